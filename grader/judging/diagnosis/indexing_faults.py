"""Faults in counting and copying. They may cost no order, but the grid is not the one asked for."""

import numpy as np

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.locating import largest_effect
from grader.judging.diagnosis.phrases import course_name, on_grid, point, worst_value
from grader.judging.verdict import Verdict
from reference.message import message
from reference.problems.problem import SIDES
from reference.recovery.decay import NEGLIGIBLE
from reference.recovery.missteps import find_misstep, first_dead_layer, steps_taken
from reference.schemes.corners import corner_conventions
from reference.schemes.ladders import NODES_BESIDE_INTERFACE
from reference.schemes.scheme import Place

#: A corner this far from every convention, relative to the solution, on the finest grid too, is
#: not an approximation of anything.
STRAY_CORNER = 0.02
#: And it is this many times further off than the rest of its layer.
STANDS_OUT = 4

#: Layers this near to the scheme's were on course; a wrong scheme can come to rest by itself.
ON_COURSE = 0.05

#: Neighbouring values this near to each other, beside the solution's size, were set equal.
TIED = 1e-13

#: On a grid where a program leaves its scheme, it may differ from it this many times as much as two
#: accepted schemes do, or by this share of the solution, before that counts as a fault.
OTHER_CONVENTION = 10
GROSS = 1e-3


def dead_layers(inquiry: Inquiry) -> Verdict | None:
    """The time loop stops early, or the layers are not stored."""
    for seen in inquiry.observations:
        if not (seen.size.nt and seen.complete):
            continue
        first = first_dead_layer(seen, inquiry.deviation(seen).expected)
        if first is None:
            continue
        on_course = np.abs(inquiry.deviation(seen).field).max(axis=1) <= ON_COURSE
        aliased = first <= 2 and on_course[-1]
        if not (aliased or on_course[:first].all()):
            continue
        kind = "frozen" if seen.values[-1, 1:-1].any() else "zero"
        when = "last" if first == seen.size.nt else "all" if aliased or first == 1 else "later"
        grid = on_grid(inquiry.trial.variant.assignment, seen.size)
        what = message(f"grid.layers_{kind}", grid=grid, first=first, last=seen.size.nt)
        inert = kind == "frozen" and when != "last" and not aliased
        return Verdict(
            "fail",
            (what, message(f"grid.layers_{when}")),
            where=("time", "interior") if inert else ("time",),
            fault=message(f"fault.layers_{when}"),
        )
    return None


def miscounted_steps(inquiry: Inquiry) -> Verdict | None:
    """The last layer is right, but for another time."""
    for seen in (
        (*inquiry.observations, *inquiry.evidence.seeds) if not inquiry.trial.free_t else ()
    ):
        if (taken := steps_taken(seen, inquiry.baseline)) is not None:
            grid = on_grid(inquiry.trial.variant.assignment, seen.size)
            time, end = taken * seen.grid.tau, float(seen.grid.t[-1])
            what = message("grid.steps", grid=grid, taken=taken, time=time, end=end)
            kind = {-1: "short", 1: "long"}.get(taken - seen.size.nt, "early")
            reasons = (what, message(f"grid.steps_{kind}"))
            return Verdict("fail", reasons, where=("time",), fault=message(f"fault.steps_{kind}"))
    return None


def misfitting_step(inquiry: Inquiry) -> Verdict | None:
    """The step is the length over the number of nodes, say, instead of intervals."""
    slip = find_misstep(inquiry.reading)
    if slip is None:
        return None
    step, count, extra = ("h", "nx", slip.extra_x) if slip.extra_x else ("tau", "nt", slip.extra_t)
    count = course_name(inquiry.trial.variant.assignment, count)
    used = f"{count} {'+' if extra > 0 else '-'} 1"
    return Verdict(
        "fail",
        (message(f"grid.step_{step}", used=used, count=count),),
        where=("interior", "right") if slip.extra_x else ("time",),
        fault=message("fault.nodes_for_intervals"),
    )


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
            if off > STRAY_CORNER + STANDS_OUT * start and (value != 0 or following > NEGLIGIBLE):
                at, expected = point(seen.grid, 0, node), float(starts[0, node])
                reason = message("grid.corner", point=at, seen=value, expected=expected)
                where: tuple[Place, ...] = ("initial", side)
                return Verdict("fail", (reason,), where=where, fault=message("fault.corner"))
    return None


def open_seam(inquiry: Inquiry) -> Verdict | None:
    """A periodic solution is right, but for its last value."""
    for seen in inquiry.observations if inquiry.task.problem.periodic else ():
        off = np.abs(inquiry.deviation(seen).field[-1])
        if np.nanmax(off[:-1]) <= NEGLIGIBLE < off[-1]:
            first, last = map(float, seen.values[-1, [0, -1]])
            reason = message("grid.seam", first=first, last=last)
            return Verdict("fail", (reason,), where=("right",), fault=message("fault.seam"))
    return None


def misplaced_interface(inquiry: Inquiry) -> Verdict | None:
    """Two neighbouring values are tied, as at the interface, but far from it."""
    for case in inquiry.cases if inquiry.task.problem.interface is not None else ():
        whole = [seen for seen in inquiry.evidence.observations[case] if seen.complete]
        ties = [np.flatnonzero(np.abs(np.diff(o.values[-1])) <= TIED * o.scale) for o in whole]
        if len(whole) < 2 or any(len(tie) != 1 for tie in ties):
            continue
        seen, [node] = max(zip(whole, ties, strict=True), key=lambda pair: pair[0].size.nx)
        apart = min(abs(node - seen.grid.cut[0]), node, seen.size.nx - node)
        if apart > NODES_BESIDE_INTERFACE and not inquiry.reading.accepted("before"):
            given = seen.grid.number(case.form.interface)
            reason = message("grid.interface_at", seen=float(seen.grid.x[node]), expected=given)
            return Verdict(
                "fail", (reason,), where=("interface",), fault=message("fault.interface_at")
            )
    return None


def some_grids_only(inquiry: Inquiry) -> Verdict | None:
    """The program is an accepted scheme on most grids, and far from it on a few."""
    for case in inquiry.cases:
        deviations = [inquiry.deviation(seen) for seen in inquiry.evidence.observations[case]]
        off = [d for d in deviations if not d.exact]
        if not off or 2 * len(off) > len(deviations):
            continue
        right = [d.observation for d in deviations if d.exact]
        spread = max(inquiry.deviation(o, inquiry.task.best).size * o.size.nx for o in right)
        worst = max(off, key=lambda d: d.size * d.observation.size.nx)
        if worst.size > max(OTHER_CONVENTION * spread / worst.observation.size.nx, GROSS):
            assignment = inquiry.trial.variant.assignment
            what = message("grid.some_grids", right=on_grid(assignment, right[0].size))
            return Verdict(
                "fail",
                (what, worst_value(assignment, worst), message("grid.some_grids_advice")),
                where=(largest_effect(worst),),
                fault=message("fault.some_grids"),
            )
    return None
