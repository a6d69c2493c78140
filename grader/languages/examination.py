"""What `gridmark doctor` tries: small programs, aimed at decoys that are made for the purpose."""

import contextlib
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.languages.calls import Failure, Returned
from grader.languages.python.program import Program
from grader.sandbox import confinement
from grader.sandbox.launching import SandboxError
from reference.message import Message, message
from reports.render import pdf
from variants.limits import Limits

#: Enough for any of the attempts below, and a short wait for the endless loop.
_LIMITS = Limits(call_cpu_seconds=0.5, memory_mb=512)
#: Each must be refused.
_ATTEMPTS = {
    "reading": "open({decoy!r}).read()",
    "writing": "open({decoy!r}, 'a').write('changed')",
    "product": "open({product!r}).read()",
    "network": "import socket; socket.create_connection(('127.0.0.1', {port}))",
    "processes": "import os; os.fork() or os._exit(0)",
    "signals": "import os; os.kill({pid}, 0)",
}


@dataclass(frozen=True)
class Finding:
    name: str
    holds: bool
    text: Message


def examine() -> list[Finding]:
    try:
        findings = list(_try_programs())
    except SandboxError as error:
        findings = [Finding("running", False, message("doctor.cannot_start", detail=str(error)))]
    trouble = pdf.unavailable()
    made = trouble is None and pdf.to_pdf("<p>Gridmark</p>").startswith(b"%PDF")
    return [*findings, Finding("pdf", made, trouble or message("doctor.pdf"))]


def _try_programs() -> Iterator[Finding]:
    obstacle = confinement.obstacle()
    confined = obstacle is None
    if obstacle:
        yield Finding("confinement", False, message("doctor.unconfined", obstacle=obstacle))
    else:
        version = confinement.landlock_version()
        yield Finding("confinement", True, message("doctor.confined", version=version))
    ordinary = _run("import numpy; open('own.txt', 'w').write(str(numpy.ones(2)))", confined)
    yield _finding("running", isinstance(ordinary, Returned))
    endless = _run("while True: pass", confined)
    yield _finding("time", isinstance(endless, Failure) and endless.exhausted)
    if sys.platform == "linux":
        greedy = _run("import numpy; numpy.zeros(2**28)", confined)
        yield _finding("memory", isinstance(greedy, Failure) and greedy.exhausted)
    if confined:
        with _decoys() as targets:
            for name, attempt in _ATTEMPTS.items():
                result = _run(attempt.format(**targets), confined)
                refused = isinstance(result, Failure) and result.exception == "PermissionError"
                yield _finding(name, refused)


def _finding(name: str, holds: bool) -> Finding:
    return Finding(name, holds, message(f"doctor.{name}"))


def _run(statement: str, confined: bool) -> Returned | Failure:
    files = {"trial.py": f"def trial():\n    {statement}\n    return 0\n".encode()}
    with Program(files, _LIMITS, confined=confined) as program:
        function = program.function("trial", ())
        return function if isinstance(function, Failure) else function.call({})


@contextlib.contextmanager
def _decoys() -> Iterator[dict[str, object]]:
    waiting = [sys.executable, "-I", "-S", "-c", "import sys; sys.stdin.read()"]
    with (
        tempfile.TemporaryDirectory() as folder,
        socket.create_server(("127.0.0.1", 0)) as listener,
        subprocess.Popen(waiting, stdin=subprocess.PIPE) as process,
    ):
        decoy = Path(folder, "decoy.txt")
        decoy.write_text("decoy")
        port = listener.getsockname()[1]
        yield {"decoy": str(decoy), "product": __file__, "port": port, "pid": process.pid}
