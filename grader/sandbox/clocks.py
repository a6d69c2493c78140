"""The time that a submission may take, and how it is shared between its functions."""

from dataclasses import dataclass

from variants.limits import Limits

#: One function may spend this share of the submission's time that is left when it is first called,
#: so a slow part never leaves the next one with nothing.
_SHARE = 0.5


@dataclass
class Clock:
    """Seconds. `wall` leaves out the wait for a processor: it is the time on an idle machine."""

    cpu: float = 0.0
    wall: float = 0.0

    @property
    def run_out(self) -> bool:
        """Whether, as an allowance, it has nothing left."""
        return self.cpu <= 0 or self.wall <= 0


class Budget:
    """What is left of one submission's time."""

    def __init__(self, limits: Limits) -> None:
        self._call = Clock(limits.call_cpu_seconds, limits.call_wall_seconds)
        self._left = Clock(limits.submission_cpu_seconds, limits.submission_wall_seconds)

    def share(self) -> Clock:
        """The allowance for all the calls of one function."""
        return Clock(_SHARE * self._left.cpu, _SHARE * self._left.wall)

    def allowed(self, share: Clock) -> Clock:
        """The allowance for that function's next call."""
        clocks = (self._call, share, self._left)
        return Clock(min(clock.cpu for clock in clocks), min(clock.wall for clock in clocks))

    def charge(self, share: Clock, taken: Clock) -> None:
        """Take a call's time from the function's share and from the submission's."""
        for clock in (share, self._left):
            clock.cpu -= taken.cpu
            clock.wall -= taken.wall
