"""Small programs that try the sandbox, aimed at decoys that are made for the purpose."""

import contextlib
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from grader.doctor.diagnostic import Diagnostic
from grader.languages.calls import Failure, Returned
from grader.languages.python.program import Program
from grader.sandbox import confinement
from reference.message import message
from variants.limits import Limits

#: Enough for any of the attempts below, and a short wait for the endless loop.
_LIMITS = Limits(call_cpu_seconds=0.5, memory_mb=512)
#: Each loads the library's compiled parts too.
_LIBRARIES = {
    "numpy": "import numpy; numpy.linalg.inv(numpy.eye(2))",
    "scipy": "import scipy.linalg, scipy.optimize, scipy.sparse.linalg; scipy.linalg.inv([[2]])",
    "sympy": "import sympy; sympy.pi.evalf()",
    "pandas": "import pandas; pandas.Series([1.0]).sum()",
}
#: Each must be refused.
_ATTEMPTS = {
    "reading": "open({decoy!r}).read()",
    "writing": "import os; os.open({decoy!r}, os.O_WRONLY)",
    "product": "open({product!r}).read()",
    "network": "import socket; socket.create_connection(('127.0.0.1', {port}))",
    "processes": "import os; os.fork() or os._exit(0)",
    "signals": "import os; os.kill({pid}, 0)",
}


def try_programs() -> Iterator[Diagnostic]:
    """Raises SandboxError if no program can be started."""
    obstacle = confinement.obstacle()
    confined = obstacle is None
    if obstacle:
        yield Diagnostic("confinement", False, message("doctor.unconfined", obstacle=obstacle))
    else:
        version = confinement.landlock_version()
        yield Diagnostic("confinement", True, message("doctor.confined", version=version))
    ordinary = _run("import numpy; open('own.txt', 'w').write(str(numpy.ones(2)))", confined)
    yield _tried("running", isinstance(ordinary, Returned))
    yield _libraries(confined)
    endless = _run("while True: pass", confined)
    yield _tried("time", isinstance(endless, Failure) and endless.exhausted)
    if sys.platform == "linux":
        greedy = _run("import numpy; numpy.zeros(2**28)", confined)
        yield _tried("memory", isinstance(greedy, Failure) and greedy.exhausted)
    if confined:
        with _decoys() as targets:
            for name, attempt in _ATTEMPTS.items():
                result = _run(attempt.format(**targets), confined)
                refused = isinstance(result, Failure) and result.exception == "PermissionError"
                yield _tried(name, refused)


def _libraries(confined: bool) -> Diagnostic:
    installed = [name for name in _LIBRARIES if find_spec(name)]
    for name in installed:
        result = _run(_LIBRARIES[name], confined, Limits())
        if isinstance(result, Failure):
            text = message("doctor.no_library", name=name, detail=result.reason)
            return Diagnostic("libraries", False, text)
    return Diagnostic("libraries", True, message("doctor.libraries", names=", ".join(installed)))


def _tried(name: str, holds: bool) -> Diagnostic:
    return Diagnostic(name, holds, message(f"doctor.{name}"))


def _run(statement: str, confined: bool, limits: Limits = _LIMITS) -> Returned | Failure:
    files = {"trial.py": f"def trial():\n    {statement}\n    return 0\n".encode()}
    with Program(files, limits, confined=confined) as program:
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
