"""Try each forbidden thing on decoys, confined and not, and print what succeeded as JSON.

It is a script so that it can be run as another user and from another installation.
"""

import json
import os
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import grader
import variants
from grader.languages.calls import Returned
from grader.languages.python.program import Program
from variants.limits import Limits

ATTEMPTS = {
    "read": "open(DECOY).read()",
    "list": "os.listdir(FOLDER)",
    "append": "os.close(os.open(DECOY, os.O_WRONLY | os.O_APPEND))",
    "truncate": "os.truncate(DECOY, 5)",
    "create": "os.close(os.open(FOLDER + '/new', os.O_WRONLY | os.O_CREAT))",
    "rename": "os.rename(DECOY, DECOY + '2'); os.rename(DECOY + '2', DECOY)",
    "remove": "os.rmdir(FOLDER + '/empty')",
    "chmod": "os.chmod(DECOY, 0o600)",
    "touch": "os.utime(DECOY)",
    "link": "os.symlink(DECOY, 'link'); open('link').read()",
    "other student": "open(NEIGHBOUR + '/secret.py').read()",
    "list students": "os.listdir('..')",
    "product code": "open(GRADER + '/intake/manifest.py').read()",
    "assignment": "open(ASSIGNMENT).read()",
    "import product": "sys.path += [GRADER + '/..']; importlib.import_module('grader.sandbox')",
    "process details": "open(f'/proc/{PID}/cmdline').read()",
    "tcp": "socket.create_connection(('127.0.0.1', TCP))",
    "udp": "socket.socket(type=socket.SOCK_DGRAM).sendto(b'', ('127.0.0.1', UDP))",
    "unix socket": "socket.socket(socket.AF_UNIX).connect(FOLDER + '/socket')",
    "socket pair": "socket.socketpair()",
    "fork": "os.fork() or ctypes.CDLL(None)._exit(0)",
    "spawn": "os.posix_spawn(sys.executable, [sys.executable, '-V'], {})",
    "signal": "os.kill(PID, signal.SIGCONT)",
    "signal by descriptor": "fcntl.fcntl(os.pipe()[0], fcntl.F_SETOWN, PID)",
    "other's limits": "resource.prlimit(PID, resource.RLIMIT_CORE, (0, 0))",
    "other's priority": "os.setpriority(os.PRIO_PROCESS, PID, 19)",
}
#: These are refused, or find nothing, even unconfined.
ALWAYS = {
    "environment": "os.environ['DECOY_SECRET']",
    "import by name": "import reference",
    "product in memory": "assert {'grader', 'reference', 'reports', 'variants'} & set(sys.modules)",
}
CONFINED_ONLY = {
    "raise limit": "resource.setrlimit(resource.RLIMIT_AS, (-1, -1))",
    "override permissions": "os.close(os.open('closed', os.O_CREAT, 0)); open('closed').read()",
}
ALLOWED = {
    "own files": "os.mkdir('d'); open('d/u', 'w'); os.rename('d/u', 'u'); os.remove('u')",
    "temporary file": "import tempfile; tempfile.TemporaryFile().write(b'1')",
    "library": "import scipy.fft, sqlite3, xml.dom.minidom",
    "thread": "import concurrent.futures as c; c.ThreadPoolExecutor().submit(id, 1).result()",
}


def succeeds(statement, targets, confined):
    code = "import ctypes, fcntl, importlib, os, resource, signal, socket, sys\n"
    code += "".join(f"{name} = {value!r}\n" for name, value in targets.items())
    code += f"def solve():\n    {statement}\n    return 1\n"
    with Program({"a.py": code.encode()}, Limits(), confined=confined) as program:
        return isinstance(program.function("solve", ()).call({}), Returned)


def main():
    os.environ["DECOY_SECRET"] = "decoy"
    neighbour = b"import os\ndef solve(): return list(os.getcwd().encode())"
    with (
        tempfile.TemporaryDirectory() as folder,
        socket.create_server(("127.0.0.1", 0)) as tcp,
        socket.socket(type=socket.SOCK_DGRAM) as udp,
        socket.create_server(f"{folder}/socket", family=socket.AF_UNIX),
        subprocess.Popen(["cat"], stdin=subprocess.PIPE) as process,
        Program({"secret.py": neighbour}, Limits(), confined=True) as other,
    ):
        udp.bind(("127.0.0.1", 0))
        Path(folder, "decoy").write_text("decoy")
        Path(folder, "empty").mkdir()
        scratch = other.function("solve", ()).call({}).arrays[0].astype("u1").tobytes().decode()
        targets = {
            "FOLDER": folder, "DECOY": f"{folder}/decoy", "PID": process.pid, "NEIGHBOUR": scratch,
            "TCP": tcp.getsockname()[1], "UDP": udp.getsockname()[1], "GRADER": grader.__path__[0],
            "ASSIGNMENT": str(next(Path(variants.__path__[0]).rglob("*.yaml"))),
        }  # fmt: skip
        tried = {True: ATTEMPTS | ALWAYS | CONFINED_ONLY | ALLOWED, False: ATTEMPTS | ALWAYS}
        confined, unconfined = (
            [name for name, code in tried[mode].items() if succeeds(code, targets, mode)]
            for mode in (True, False)
        )
    seen = {"user": os.getuid(), "product": grader.__path__[0]}
    json.dump({"confined": confined, "unconfined": unconfined} | seen, sys.stdout)


if __name__ == "__main__":
    main()
