"""What can be said of a wrong initial layer."""

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from reference.message import Message, message
from reference.recovery.deviation import Deviation, largest
from reference.recovery.tolerances import CLEARLY, NEGLIGIBLE, ROUNDED


def initial_multiple(inquiry: Inquiry, deviation: Deviation, *, whole: bool) -> float | None:
    """The number by which the initial layer, or else the `whole` solution, was multiplied.

    It is found on one run, and must hold on the unseen ones too: a last layer of one Fourier mode
    is some multiple of the right one whatever the fault.
    """
    seen = deviation.observation
    layer = 0 if seen.complete else -1
    values, expected = seen.values[layer, 1:-1], deviation.expected[layer, 1:-1]
    if not seen.size.nt or not expected.any():
        return None
    factor = float(values @ expected / (expected @ expected))
    unseen = [run for run in inquiry.unseen if run.case is seen.case and run is not seen]
    if abs(factor - 1) <= CLEARLY * seen.round_off or not (unseen or seen.complete):
        return None
    for run in (seen, *unseen):
        layers = slice(None if whole or not run.complete else 1)
        rest = run.values - factor * inquiry.deviation(run, deviation.scheme).expected
        if largest(rest[layers, 1:-1]) > CLEARLY * run.round_off * run.scale:
            return None
    return factor


def initial_is_wrong(deviation: Deviation) -> bool:
    """Whether a complete run's first layer differs from the initial profile."""
    return largest(deviation.field[0]) > NEGLIGIBLE + deviation.observation.round_off


def describe_initial(deviation: Deviation, multiple: float | None) -> tuple[Message, ...]:
    """The worst value of a wrong initial layer, and its factor if it has one."""
    seen, node = deviation.observation, int(np.abs(deviation.field[0]).argmax())
    value, expected = float(seen.values[0, node]), float(deviation.expected[0, node])
    worst = message("grid.initial", x=float(seen.grid.x[node]), seen=value, expected=expected)
    if multiple is None or abs(multiple - 1) <= ROUNDED:
        return (worst,)
    return worst, message("grid.initial_multiple", factor=multiple)
