"""Shrink tau on one small grid, and see the program approach the scheme at the required order.

The rows that are read back leave out what a program may choose freely: the half layer's values on
the sides, and the layers that it does not return. Any valid choice changes the result by O(tau^p)
only, where p is the scheme's order, and a wrong one by more.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from grader.judging.plane import plan
from grader.judging.plane.counts import Counts
from grader.judging.plane.phrases import at_slot, short_place
from grader.judging.plane.reading import HALFWAY, Reader
from grader.judging.verdict import Verdict
from reference.message import message
from reference.problems.numeric import Array
from reference.problems.problem import ALL_SIDES, Side
from reference.problems.symbols import t, tau
from reference.recovery.plane.run import HOLDS, Run, residual
from reference.schemes.case import Case
from reference.schemes.scheme import Row, Scheme
from reference.schemes.solver import System
from reference.theory.safe_steps import safe_steps

#: The small grid. The steps start from this share of those that the explicit scheme needs, where
#: the half layer's error has settled to its order, and are doubled twice.
SMALL, FIRST_SHARE = Counts(5, 6), 0.5
FEWEST_STEPS, MOST_STEPS, FACTORS = 16, 400, (1, 2, 4)
#: A difference below this many times `HOLDS` of the last layer is none.
VANISHED = 5


def time_fault(reader: Reader) -> Verdict | None:
    """The verdict on a program that approaches its scheme too slowly in tau, or not at all."""
    trial = reader.trial
    if not trial.own.form.transient:
        return None
    if trial.free:
        return _on_own_grid(reader)
    for case in list(reader.evidence.runs)[:2]:
        runs = _runs(reader, case)
        if runs is None:
            return Verdict(
                "review", (message("plane.no_short_steps"),), fault=message("fault.doubt")
            )
        # A probe's initial values miss its sides' data, which costs any scheme its second order.
        enough = (trial.part.order.time if case is trial.own else 1) - HALFWAY
        order = _order_in_time(reader, runs, enough)
        if order < enough:
            return _too_slow(reader, case, runs, order)
    return None


def _runs(reader: Reader, case: Case) -> list[Run] | None:
    trial, family = reader.trial, reader.trial.variant.family
    explicit = safe_steps(family.scheme(case.form, family.explicit), case.data, SMALL.nx, SMALL.ny)
    first = int(np.clip(FIRST_SHARE * explicit, FEWEST_STEPS, MOST_STEPS))
    first = plan.with_stable_steps(trial, case, SMALL._replace(nt=first), FACTORS).nt
    outcomes = [trial.run(case, SMALL._replace(nt=first * factor)) for factor in FACTORS]
    runs = [outcome for outcome in outcomes if isinstance(outcome, Run)]
    return runs if len(runs) == len(outcomes) else None


def _order_in_time(reader: Reader, runs: list[Run], enough: float) -> float:
    """The order at which the last layer approaches the scheme's; infinite if it has arrived.

    A program with rows in space of its own approaches another limit, so only the change counts.
    """
    problem, orders = reader.trial.own.form, []
    medium = problem.media[0]
    one_way = not (medium.k.has(*problem.axes) or medium.ky.has(*problem.axes))
    same_in_space = all(each.forms for each in reader.sides.values()) and (
        bool(reader.interior.forms) or (one_way and medium.b == medium.by == 0)
    )
    for scheme, start in _references(reader, runs[0]):
        gaps = [
            (run.values[-1] - System(scheme, run.grid).solve(start)[-1])[run.judged] for run in runs
        ]
        before, after = np.abs(gaps[1:] if same_in_space else np.diff(gaps, axis=0)).max(axis=1)
        last = np.abs(runs[-1].values[-1]).max()
        if after <= VANISHED * HOLDS * last + runs[-1].slack:
            return math.inf
        orders.append(math.log2(max(before, after * HOLDS) / after))
        if orders[-1] >= enough:
            break
    return max(orders)


def _references(reader: Reader, run: Run) -> Iterator[tuple[Scheme, Array]]:
    """The scheme that was read, and then the assigned one with either direction first.

    Where the initial layer misses a side's row, these differ by O(tau), and all are right.
    """
    trial = reader.trial
    usual = islice(trial.variant.family.usual_schemes(trial.own.form, trial.part.method), 2)
    inside = [scheme for _, scheme in usual] if trial.assigned.stages else []
    for scheme in dict.fromkeys(next(reader.schemes(each)) for each in (None, *inside)):
        yield from ((scheme, start) for start in _initial_layers(run, scheme))


def _initial_layers(run: Run, scheme: Scheme) -> Iterator[Array]:
    """The program's own first layer; if it is not returned, each usual choice of its sides."""
    if not run.last_only:
        yield run.values[0]
        return
    yield run.grid.initial
    start = Run(replace(run.grid, nt=1), np.array([run.grid.initial] * 2))
    layer = run.grid.initial.copy()
    for given in (True, False):
        for side in ALL_SIDES:
            if (scheme.row(side).name == "dirichlet") == given:
                row = Row(side, scheme.row(side).expression.xreplace({t: t - tau}))
                left = residual(start, row, run.grid.line(side))
                layer[left.nodes] -= (left.values / left.own)[0]
        yield layer.copy()


def _too_slow(reader: Reader, case: Case, runs: list[Run], order: float) -> Verdict:
    trial = reader.trial
    key = "plane.never_arrives" if order < HALFWAY else "plane.slow_in_time"
    grid, required = trial.name_of(runs[0].grid), int(trial.part.order.time)
    reasons = [message(key, grid=grid, order=order, required=required)]
    if case is not trial.own:
        reasons.insert(0, message("grid.hidden", names=", ".join(trial.cases.varied)))
    sides = _slow_sides(reader, runs)
    if not sides:
        where = ("time",) if reader.interior.forms else ("interior", "time")
        return Verdict("fail", tuple(reasons), where=where, fault=message("plane.fault_in_time"))  # type: ignore[arg-type]
    reasons += [message("plane.beside_side", place=at_slot(side, runs[0].grid)) for side in sides]
    reasons += [message("plane.mend_half_layer")] if trial.assigned.stages else []
    fault = message("fault.unknown_row", place=short_place(sides[0]))
    return Verdict("fail", tuple(reasons), where=tuple(sides), fault=fault)


def _slow_sides(reader: Reader, runs: list[Run]) -> list[Side]:
    """The one or two sides beside which the interior row is approached too slowly."""
    if runs[0].last_only or not reader.interior.forms:
        return []
    row, slow = reader.interior.forms[0].scheme.row("interior"), []
    for side in ALL_SIDES:
        left = [residual(run, row, run.grid.line(side, 1)[1:-1]) for run in runs[1:]]
        before, after = (np.abs(each.values[len(each.values) // 2 :]).max() for each in left)
        visible = after * runs[-1].grid.t[-1] > runs[-1].tolerance
        if visible and before < after * 2 ** (reader.trial.part.order.time - HALFWAY):
            slow.append((after, side))
    return [side for _, side in sorted(slow, reverse=True)[:2]]


def _on_own_grid(reader: Reader) -> Verdict | None:
    """Steps that cannot be set leave only the error to go by."""
    evidence, run = reader.evidence, reader.evidence.ladder[-1]
    tried = reader.left_of(run, reader.trial.assigned.row("interior")).known
    if evidence.truth is not None and tried and reader.interior.forms:
        own, usual = evidence.errors(run, next(reader.schemes()))
        if own <= 2 * usual + run.tolerance:
            return None
    return Verdict("review", (message("plane.no_short_steps"),), fault=message("fault.doubt"))
