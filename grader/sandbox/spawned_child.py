"""A child that is started afresh, with time limits and no confinement (macOS, Windows)."""

import contextlib
import os
import queue
import subprocess
import threading
import time
from collections.abc import Mapping, Sequence

from grader.sandbox import launching
from grader.sandbox.child import TICK_SECONDS, Activity
from grader.sandbox.heartbeat import Heartbeat
from grader.sandbox.inside.scratch import remove
from grader.sandbox.profiles import Profile
from grader.sandbox.scratch import make_scratch

_CHUNK_BYTES = 2**16
#: Chunks read ahead of the session. A child that writes more than is asked for then blocks.
_CHUNKS_AHEAD = 64
#: For a child at its limit to notice that itself and dump its stack. Only the line depends on it.
_DUMP_SECONDS = 2


class SpawnedChild:
    """See `Child` for its methods."""

    def __init__(
        self, profile: Profile, files: Mapping[str, bytes], command: Sequence[str]
    ) -> None:
        self.scratch = make_scratch(files, None, command)
        environment = launching.environment(home=self.scratch)
        if command:  # a compiled program finds its compiler's DLLs on the PATH
            command = [str(self.scratch / command[0]), *command[1:]]
            environment["PATH"] = os.environ.get("PATH", os.defpath)
        self._process = subprocess.Popen(
            command or launching.command("spawned", profile),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT if command else subprocess.PIPE,
            cwd=self.scratch,
            env=environment,
        )
        self._heartbeat = Heartbeat(self._process.stderr)
        # Windows cannot wait on a pipe with a time limit, so threads do the waiting.
        self._outgoing, self._incoming = queue.Queue[bytes](), queue.Queue[bytes](_CHUNKS_AHEAD)
        self._closed = False
        for job in (self._read, self._write):
            threading.Thread(target=job, daemon=True).start()
        if not command and not self._incoming.get():
            reason = self.last_words()
            self.close()
            raise launching.SandboxError(f"the program's process did not start: {reason}")

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while not self._closed:
                chunk = os.read(pipe.fileno(), _CHUNK_BYTES)
                while self._incoming.full() and not self._closed:
                    time.sleep(TICK_SECONDS)
                with contextlib.suppress(queue.Full):
                    self._incoming.put_nowait(chunk)
                if not chunk:
                    break

    def _write(self) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as pipe:
            while data := self._outgoing.get():
                pipe.write(data)
                pipe.flush()

    def send(self, data: memoryview) -> int:
        self._outgoing.put(bytes(data))
        return len(data)

    def receive(self) -> bytes | None:
        try:
            return self._incoming.get(timeout=TICK_SECONDS)
        except queue.Empty:
            return None

    def cpu_seconds(self) -> float:
        return self._heartbeat.cpu_seconds()

    def activity(self) -> Activity:
        return Activity(asleep=self._heartbeat.asleep)

    def last_words(self) -> str:
        return self._heartbeat.words(_DUMP_SECONDS)

    def close(self) -> None:
        self._closed = True
        self._outgoing.put(b"")
        self._process.kill()
        self._process.wait()
        remove(self.scratch)
