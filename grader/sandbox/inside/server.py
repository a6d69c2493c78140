"""The fork server: it holds its guest, knows no problem and no answer, and forks on request."""

import contextlib
import ctypes
import gc
import importlib
import json
import math
import os
import resource
import signal
import socket
import struct
import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

from . import scratch
from .imports import announce_imports

_PR_SET_PDEATHSIG = 1
_LONGEST_ORDER = 65536
#: Enough for any import; it also bounds the space that deleted but open files can hold.
_OPEN_FILES = 64
#: The parent stops a child at its limit. The kernel does so this much later if the parent cannot.
_SPARE_CPU_SECONDS = 5
_MB = 2**20


def main(settings: dict[str, Any], guest: ModuleType) -> None:
    """Serve until the parent closes its end or dies, then leave no process and no file behind."""
    root, children = Path(settings["root"]), set[int]()
    libc = ctypes.CDLL(None, use_errno=True)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    try:
        sizes = os.open("/proc/self/statm", os.O_RDONLY)  # while it still may
        enclose: Callable[[Path], None] | None = None
        if settings["confined"]:
            from .landlock import Confinement

            enclose = Confinement(libc, root, settings).enclose
        guest.prepare()
        control = socket.socket(fileno=0)
        while True:
            gc.freeze()  # or each child's collector would copy every page of the server
            text, descriptors, _, _ = socket.recv_fds(control, _LONGEST_ORDER, 2)
            if not text:
                break
            order = json.loads(text)
            if "import" in order:
                with contextlib.suppress(Exception):
                    importlib.import_module(order["import"])
            elif "release" in order:
                _end({order["release"]} & children)
                children.discard(order["release"])
                scratch.remove(Path(order["scratch"]))
            elif pid := os.fork():
                children.add(pid)
            else:
                pages = int(os.pread(sizes, _LONGEST_ORDER, 0).split()[0])
                order["limits"]["loaded_bytes"] = pages * resource.getpagesize()
                _become_child(libc, order, descriptors, enclose, guest)
            for descriptor in descriptors:
                os.close(descriptor)
    finally:
        _end(children)
        scratch.remove(root)
    os._exit(0)


def _end(children: set[int]) -> None:
    for pid in children:
        os.kill(pid, signal.SIGKILL)
        with contextlib.suppress(OSError):  # what a compiler or an unconfined program started
            os.killpg(pid, signal.SIGKILL)
        os.waitpid(pid, 0)


def _become_child(
    libc: ctypes.CDLL,
    order: dict[str, Any],
    descriptors: list[int],
    enclose: Callable[[Path], None] | None,
    guest: ModuleType,
) -> NoReturn:
    try:
        libc.prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL), None, None, None)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        os.setpgid(0, 0)
        channel, stacks = descriptors
        for target, source in enumerate((channel, channel, stacks)):
            os.dup2(source, target)
        os.closerange(3, _OPEN_FILES)
        os.chdir(order["scratch"])
        _set_limits(order["limits"])
        if enclose:
            enclose(Path(order["scratch"]))
        os.write(1, struct.pack("i", os.getpid()))  # before any of the student's code has run
        if order["command"]:
            guest.serve(order["command"])
        else:
            announce_imports()
            guest.serve()
    except Exception as error:
        os.write(2, repr(error).encode())
    finally:
        os._exit(1)


def _set_limits(limits: dict[str, Any]) -> None:
    for kind, most in (
        (resource.RLIMIT_AS, limits["loaded_bytes"] + limits["memory_mb"] * _MB),
        (resource.RLIMIT_CPU, math.ceil(limits["submission_cpu_seconds"]) + _SPARE_CPU_SECONDS),
        (resource.RLIMIT_FSIZE, limits["file_mb"] * _MB),
        (resource.RLIMIT_NOFILE, _OPEN_FILES),
        (resource.RLIMIT_CORE, 0),
    ):
        ceiling = resource.getrlimit(kind)[1]
        allowed = most if ceiling == resource.RLIM_INFINITY else min(most, ceiling)
        resource.setrlimit(kind, (allowed, allowed))
