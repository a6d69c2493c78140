"""This process's fork servers (Linux): one for each profile, shared by its threads."""

import collections
import contextlib
import json
import multiprocessing.util
import os
import socket
import subprocess
import sys
import tempfile
import threading
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from grader.sandbox import launching
from grader.sandbox.profiles import Profile

#: macOS has fork, but its system libraries are not safe to use after one.
CAN_FORK = sys.platform == "linux"


class ForkServer:
    """A small process that forks a child for each order."""

    def __init__(self, profile: Profile, confined: bool) -> None:
        #: Holds the children's scratch folders. The server removes it when this process ends.
        self.root = Path(tempfile.mkdtemp(prefix="gridmark-")).resolve()
        self.imports = collections.Counter[str]()
        self._control, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        with theirs:
            # In a session of its own it outlives Ctrl-C, and so can clear up.
            self._process = subprocess.Popen(
                launching.command("server", profile, root=str(self.root), confined=confined),
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                cwd=self.root,
                env=launching.environment(),
                start_new_session=True,
            )
        # Unlike atexit, this also runs at the end of a pool's worker.
        multiprocessing.util.Finalize(None, self.stop, exitpriority=0)

    @property
    def running(self) -> bool:
        """False once it has ended."""
        return self._process.poll() is None

    def order(self, order: dict[str, Any], descriptors: Sequence[int] = ()) -> None:
        """Each order is one datagram and has no answer, so threads need no lock."""
        text = json.dumps(order).encode()
        if descriptors:
            socket.send_fds(self._control, [text], descriptors)
        else:
            with contextlib.suppress(OSError):  # a server that is gone has no children to release
                self._control.send(text)

    def disown(self) -> None:
        """Let go of a server that belongs to another process."""
        self._control.close()

    def stop(self) -> None:
        """Wait while it ends its children and removes their folders."""
        self._control.close()
        self._process.wait()


_servers: dict[tuple[Profile, bool], ForkServer] = {}
_lock = threading.Lock()


def fork_server(profile: Profile, confined: bool) -> ForkServer:
    """The server of a profile, which is started on first use."""
    key = (profile, confined)
    with _lock:
        if key not in _servers or not _servers[key].running:
            _servers[key] = ForkServer(profile, confined)
        return _servers[key]


def warm_up(profile: Profile, confined: bool) -> None:
    """Start a fork server without waiting for it."""
    if CAN_FORK:
        fork_server(profile, confined)


def note_imports(profile: Profile, confined: bool, libraries: Collection[str]) -> None:
    """The second child to import a slow library is the last that has to wait for it."""
    if server := _servers.get((profile, confined)):
        server.imports.update(libraries)
        for name in sorted(libraries):
            if server.imports[name] == 2:
                server.order({"import": name})


def _forget_servers() -> None:
    """A forked worker starts its own, and must not keep its parent's alive."""
    global _lock
    _lock = threading.Lock()
    while _servers:
        _servers.popitem()[1].disown()


if sys.platform == "linux":
    os.register_at_fork(after_in_child=_forget_servers)
