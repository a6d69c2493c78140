"""Run one command to its end in the sandbox: a compiler, or the program that it made."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from grader.sandbox.clocks import Clock
from grader.sandbox.profiles import Profile
from grader.sandbox.supervisor import Cause, Stopped, Supervisor
from variants.limits import Limits


@dataclass(frozen=True)
class Finished:
    """What a command left behind."""

    #: What it printed, on either stream. Empty if it was stopped.
    output: bytes
    #: The limit for which it was stopped, if it was.
    stopped: Cause | None
    taken: Clock
    scratch: Path


@contextmanager
def run_command(
    profile: Profile,
    command: Sequence[str],
    files: Mapping[str, bytes],
    limits: Limits,
    allowed: Clock,
    *,
    confined: bool,
) -> Iterator[Finished]:
    """Run it in a folder that holds `files`, which lasts until the `with` block ends."""

    def read(received: bytearray, ended: bool) -> bytes | None:
        if len(received) > limits.output_kb * 1024:
            raise Stopped("output")
        return bytes(received) if ended else None

    supervisor = Supervisor(profile, files, limits, confined=confined, command=command)
    output, cause, taken = b"", None, Clock()
    try:
        try:
            output = supervisor.exchange(b"", read, allowed, taken)
        except Stopped as stop:
            cause = stop.cause
            supervisor.last_words()
        yield Finished(output, cause, taken, supervisor.scratch)
    finally:
        supervisor.close()
