"""Plain observations of values that were never computed, stored or copied."""

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.phrases import at_place, point, worst_value
from grader.judging.verdict import Verdict
from reference.message import message
from reference.problems.problem import SIDES, Side
from reference.recovery.deviation import Deviation, largest
from reference.recovery.observation import CONDITIONING, Observation
from reference.recovery.tolerances import CLEARLY, GROSS, NEGLIGIBLE, ROUNDED
from reference.schemes.corners import corner_conventions
from reference.schemes.scheme import Place

#: A wrong corner is this many times further off than the rest of the first two layers. A corner
#: made from two wrong neighbours by the three-point formula is off by (4 + 1)/3 times as much.
STANDS_OUT = 4

#: The nodes that a loop with a wrong bound leaves out.
OUTER_NODES: tuple[tuple[int, Side], ...] = ((0, "left"), (-1, "right"), (1, "left"), (-2, "right"))


def dead_layers(inquiry: Inquiry) -> Verdict | None:
    """From some layer on the interior is zero or stands still, while the solution moves."""
    for seen in inquiry.observations:
        deviation = inquiry.deviation(seen)
        if (first := _first_dead_layer(deviation)) is None:
            continue
        on_course = np.abs(deviation.field).max(axis=1) <= GROSS
        one_array = first <= 2 and on_course[-1]  # every layer is the last one
        if not (one_array or on_course[:first].all()):
            continue  # a wrong scheme may come to rest by itself
        kind = "frozen" if seen.values[-1, 1:-1].any() else "zero"
        when = "last" if first == seen.size.nt else "all" if one_array or first == 1 else "later"
        grid = inquiry.trial.name_of(seen.size)
        what = message(f"grid.layers_{kind}", grid=grid, first=first, last=seen.size.nt)
        never_moves = kind == "frozen" and when != "last" and not one_array
        return Verdict(
            "fail",
            (what, message(f"grid.layers_{when}")),
            where=("time", "interior") if never_moves else ("time",),
            fault=message(f"fault.layers_{when}"),
        )
    return None


def _first_dead_layer(deviation: Deviation) -> int | None:
    seen = deviation.observation
    if not (seen.size.nt and seen.complete):
        return None
    values, expected = seen.values[:, 1:-1], deviation.expected[:, 1:-1]
    dead = ~values[1:].any(axis=1) | (values[1:] == values[:-1]).all(axis=1)
    if not dead[-1]:
        return None
    first = int(np.flatnonzero(~dead).max(initial=-1)) + 2
    if dead[1 : first - 1].any():
        return None  # layers that repeat all along are no sign of a loop that stopped
    noise = CLEARLY * seen.round_off * seen.scale
    abrupt = first == 1 or largest(values[first - 1] - values[first - 2]) > noise
    moves = largest(expected[first:] - expected[first - 1]) > noise
    return first if abrupt and moves else None


def unset_node(inquiry: Inquiry) -> Verdict | None:
    """On every grid, a node at an end stays zero or keeps its initial value, and should not."""
    for case in inquiry.cases:
        runs = inquiry.evidence.observations[case]
        for node, side in OUTER_NODES if runs else ():
            kinds = {_unset(seen, node) for seen in runs}
            if len(kinds) > 1 or None in kinds:
                continue
            if missed := _missed([inquiry.deviation(seen) for seen in runs], node):
                return _unset_verdict(inquiry, missed, node, side, f"node_{kinds.pop()}")
    return None


def _unset(seen: Observation, node: int) -> str | None:
    """How a node is left unset while the middle of the grid is computed, if it is."""
    layers = seen.values[min(seen.size.nt, 1) :] if seen.complete else seen.values[-1:]
    if not layers[:, 2:-2].any():
        return None
    if not layers[:, node].any():
        return "zero"
    if not seen.size.nt:
        return None
    # Beside values that have blown up, any change would look like none.
    changes = np.abs(layers - seen.grid.initial) > CONDITIONING * largest(seen.grid.initial)
    given = not np.isnan(layers[:, node]).any()
    return "frozen" if given and changes[:, 2:-2].any() and not changes[:, node].any() else None


def _missed(deviations: list[Deviation], node: int) -> Deviation | None:
    """A run on which the scheme's value at an unset node is clearly another.

    An inner node that holds about the end's value only moves that end by h, which first order
    allows. So it counts only if it is far off on the finest grid too.
    """
    if node not in (0, -1):
        finest = max(deviations, key=lambda each: each.observation.size)
        return finest if largest(finest.field[:, node]) > GROSS else None
    for each in deviations:
        if largest(each.field[:, node]) > max(CLEARLY * each.observation.round_off, NEGLIGIBLE):
            return each
    return None


def _unset_verdict(
    inquiry: Inquiry, deviation: Deviation, node: int, side: Side, key: str
) -> Verdict:
    seen = deviation.observation
    layer = int(np.nanargmax(np.abs(deviation.field[:, node])))
    place = at_place(inquiry.task.problem, side)
    which = "" if node in (0, -1) else "next_"
    when = "layers" if seen.size.nt and seen.complete else "grids"
    reasons = (
        message(f"grid.{which}{key}", place=place, when=message(f"grid.on_all_{when}")),
        worst_value(inquiry.trial, deviation, (layer, node)),
        message("grid.node_advice"),
    )
    return Verdict("fail", reasons, where=(side,), fault=message(f"fault.{key}"))


def wrong_given_value(inquiry: Inquiry) -> Verdict | None:
    """An end whose value the problem gives holds another, even if that one tends to it."""
    for side, node in zip(SIDES, (0, -1), strict=True):
        deviations = map(inquiry.deviation, inquiry.observations)
        for deviation in deviations if inquiry.task.gives_value(side) else ():
            off = np.nan_to_num(np.abs(deviation.field[:, node]))
            off[: 2 * inquiry.task.best.three_layer] = 0  # a start may make its own end values
            if off.max() > ROUNDED + deviation.observation.round_off:
                place = at_place(inquiry.task.problem, side)
                reasons = (
                    message("grid.unknown_row", place=place),
                    worst_value(inquiry.trial, deviation, (int(off.argmax()), node)),
                    message("grid.given_value" if off.size > 1 else "grid.given_exactly"),
                )
                fault = message("fault.unknown_row", place=place)
                return Verdict("fail", reasons, where=(side,), fault=fault)
    return None


def unequal_ends(inquiry: Inquiry) -> Verdict | None:
    """The two ends of a periodic grid are one point, so they must hold one value."""
    for seen in inquiry.observations if inquiry.task.problem.periodic else ():
        first, last = map(float, seen.values[-1, [0, -1]])
        if abs(first - last) > (ROUNDED + seen.round_off) * seen.scale:
            grid = inquiry.trial.name_of(seen.size)
            reason = message("grid.unequal_ends", grid=grid, first=first, last=last)
            fault = message("fault.unequal_ends")
            return Verdict("fail", (reason,), where=("left", "right"), fault=fault)
    return None


def stray_corner(inquiry: Inquiry) -> Verdict | None:
    """An end of the initial layer is wrong. A zero that nothing is computed from is just unset."""
    for case in inquiry.cases:
        seen = max(inquiry.evidence.observations[case], key=lambda o: o.size.nx, default=None)
        if seen is None or not (seen.size.nt and seen.complete):
            continue
        start, following = np.abs(inquiry.deviation(seen).field[:2]).max(axis=1)
        starts = np.array(corner_conventions(seen.grid))
        for side, node in zip(SIDES, (0, seen.size.nx), strict=True):
            value = float(seen.values[0, node])
            off = np.abs(starts[:, node] - value).min() / seen.scale
            stands_out = off > CLEARLY * ROUNDED + seen.rounding + STANDS_OUT * start
            if stands_out and (value != 0 or following > NEGLIGIBLE + seen.round_off):
                at, expected = point(seen.grid, 0, node), float(starts[0, node])
                reason = message("grid.corner", point=at, seen=value, expected=expected)
                where: tuple[Place, ...] = ("initial", side)
                return Verdict("fail", (reason,), where=where, fault=message("fault.corner"))
    return None


def open_seam(inquiry: Inquiry) -> Verdict | None:
    """A periodic solution is right, but for its last value."""
    for seen in inquiry.observations if inquiry.task.problem.periodic else ():
        off, allowed = np.abs(inquiry.deviation(seen).field[-1]), NEGLIGIBLE + seen.round_off
        first, last = map(float, seen.values[-1, [0, -1]])
        if np.nanmax(off[:-1]) <= allowed < abs(last - first) / seen.scale:
            reason = message("grid.seam", first=first, last=last)
            return Verdict("fail", (reason,), where=("right",), fault=message("fault.seam"))
    return None
