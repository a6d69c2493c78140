"""What the supervisor needs of a child process, however it was started."""

from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

#: How often a running child is looked at. It bounds how far past a limit it can go.
TICK_SECONDS = 0.02
#: The dump of a stack, a hundred frames for each thread, fits in a pipe's buffer of this size.
STACK_BYTES = 65536


@dataclass(frozen=True)
class Activity:
    """What a child is doing at one moment."""

    #: It is waiting for something other than a processor or the disk.
    asleep: bool = False
    threads: int = 1
    #: The size of the files that it has deleted and still holds open.
    hidden_bytes: int = 0


class Child(Protocol):
    """A running process with a channel to it and a folder of its own."""

    scratch: Path

    def send(self, data: memoryview) -> int:
        """How many bytes were taken within a tick."""

    def receive(self) -> bytes | None:
        """None if nothing came within a tick; empty once the child has closed its end."""

    def cpu_seconds(self) -> float:
        """The processor time that it has used, but for loading Python's libraries."""

    def activity(self) -> Activity:
        """What it is doing."""

    def last_words(self) -> str:
        """Make it dump its stack if it still runs, and give what it has dumped."""

    def close(self) -> None:
        """End it and remove its scratch folder."""
