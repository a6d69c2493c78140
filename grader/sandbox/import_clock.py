"""The time that forked children spend on loading libraries, which is not the student's."""

import time

#: For all the children of one submission: many times what the slowest library takes. A program can
#: pretend to be loading one, and this is all that it gains.
_ALLOWANCE_SECONDS = 30.0


class ImportClock:
    """Told by a child when an import begins and ends, by the child's processor time."""

    def __init__(self) -> None:
        self._left = _ALLOWANCE_SECONDS
        self._excused = 0.0
        #: For an import that is under way: the child's processor time and ours when it began.
        self._began: tuple[float, float] | None = None

    @property
    def importing(self) -> bool:
        """Whether an import is under way, and still within the allowance."""
        return self._began is not None and time.monotonic() - self._began[1] < self._left

    def reset(self) -> None:
        """A new child begins, with what is left of the allowance."""
        self.note(0.0, importing=False)
        self._excused = 0.0

    def note(self, cpu_seconds: float, *, importing: bool) -> None:
        """At that reading of its clock, the child began or ended an import."""
        if self._began:
            spent = self._under_way(cpu_seconds)
            self._excused += spent
            self._left = max(self._left - max(spent, time.monotonic() - self._began[1]), 0.0)
        self._began = (cpu_seconds, time.monotonic()) if importing else None

    def charged(self, cpu_seconds: float) -> float:
        """The student's part of the child's processor time."""
        return cpu_seconds - self._excused - self._under_way(cpu_seconds)

    def _under_way(self, cpu_seconds: float) -> float:
        return min(max(cpu_seconds - self._began[0], 0.0), self._left) if self._began else 0.0
