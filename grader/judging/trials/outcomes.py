"""The ways in which a run gives no observation."""

from dataclasses import dataclass
from typing import TypeAlias

from grader.languages.calls import Failure
from reference.recovery.observation import Observation

#: Values beyond this have blown up, and would overflow in the arithmetic that judges them.
BLOWN_UP = 1e100


@dataclass(frozen=True)
class Misshapen:
    """The shapes of the arrays that came back, none of which fits the grid."""

    shapes: tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class NotFinite:
    """The first value that is NaN, infinite or on its way there."""

    value: float
    node: int
    layer: int
    #: The values had grown without bound before that.
    grew: bool


Outcome: TypeAlias = Observation | Failure | Misshapen | NotFinite


def blew_up(outcome: Outcome) -> bool:
    """Whether a run ended in values too large for a float."""
    if isinstance(outcome, Failure):
        return outcome.exception in ("OverflowError", "FloatingPointError")
    return isinstance(outcome, NotFinite) and outcome.grew
