"""Is it the assigned iteration, and does it stop when it should?

The program is stopped after one sweep and after the next, by two values of eps that are brought
together until one sweep lies between them. One that takes no eps is told by its error's shape.
"""

import math
import re
from functools import cached_property
from itertools import pairwise

import numpy as np

from grader.judging.checks.rules import check_rules
from grader.judging.plane import plan
from grader.judging.plane.reading import Reader
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.recovery.plane.run import Run, residual
from reference.recovery.plane.sweeps import (
    FAINT,
    Neighbourhoods,
    Sweep,
    sweep_between,
    sweeps_by_shape,
)
from reference.schemes.case import Case
from reference.schemes.solver import System
from reference.theory.iteration import rates_of
from variants.variant import Rules

#: The values of eps, as shares of max |u|, between which a single sweep is looked for.
STOPS = (1e-1, 3e-3, 1e-3, 3e-5, 1e-5, 1e-7)
#: Halvings of such a range. They leave 0.3% of it, less than a sweep takes off on the small grid.
BISECTIONS = 10
#: The rule for stopping is tried with this eps. A mean of the changes in place of the largest
#: leaves up to this many times eps, and passes.
LOOSE_EPS, STOPPED = 1e-4, 3
#: The credit for the right equations and method, stopped too soon.
PARTLY = 0.5
#: A count below this share of Seidel's shows over-relaxation, even from a very good start.
FEWER_SWEEPS = 0.6
#: The rates of a larger grid would take a dense eigenvalue problem of seconds.
MOST_NODES = 1200
_SMALL = plan.ODD._replace(nt=0)
_LOOP = re.compile(r"\b(?:while|for)\b")


class Iteration:
    """What the runs show of a program's iteration. Its rows are known to be right."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.trial = reader, reader.trial
        self.scheme = next(reader.schemes())
        self.method = self.trial.part.method.name

    def verdict(self) -> Verdict:
        """A pass says how the method was told, or that it could not be."""
        for case in self.reader.evidence.runs:
            if sweep := self._single_sweep(case):
                named = self._named(sweep, "plane.by_sweeps")
                return named if named.status != "pass" else self._stops_soon() or named
        if self._is_solved_exactly:
            return self._without_iterates()
        return self._by_shape()

    def _stopped(self, case: Case, eps: float) -> Run | None:
        outcome = self.trial.run(case, _SMALL, eps)
        return outcome if isinstance(outcome, Run) else None

    def _single_sweep(self, case: Case) -> Sweep | None:
        if "eps" not in self.trial.takes or not plan.converges_in_theory(self.trial, case, _SMALL):
            return None
        size = plan.size_of_solution(self.trial, case)
        ranges = [(size * high, size * low) for high, low in pairwise(STOPS)]
        found = (self._between(case, *each) for each in (*ranges[1:], ranges[0]))
        return next(filter(None, found), None)

    def _between(self, case: Case, high: float, low: float) -> Sweep | None:
        """Several of Jacobi's sweeps can look like one with a factor, so that is taken last."""
        before, after, sweep = self._stopped(case, high), self._stopped(case, low), None
        if not before or not after or before.same_as(after):
            return None
        near = Neighbourhoods(before, self.scheme.row("interior"))
        for _ in range(BISECTIONS):
            sweep = sweep_between(before, after, near)
            if sweep and (sweep.fresh or sweep.omega == 1):
                return sweep
            middle = math.sqrt(high * low)
            if not (between := self._stopped(case, middle)):
                return None
            high, low, after = (
                (middle, low, after) if between.same_as(before) else (high, middle, between)
            )
        return sweep

    def _named(self, sweep: Sweep, how: str) -> Verdict:
        used, assigned = _name_of(sweep), message(f"plane.method_{self.method}")
        if _kind_of(sweep) == self.method and sweep.afterwards:
            return Verdict("review", (message("plane.afterwards"),), fault=message("fault.doubt"))
        if _kind_of(sweep) == self.method:
            return Verdict("pass", (message(how, method=used),))
        if 0 < sweep.fresh < 1 and self.method != "jacobi":
            return Verdict("review", (message("plane.partly_fresh"),), fault=message("fault.doubt"))
        reasons = (
            message("plane.other_method", used=used, assigned=assigned),
            message(f"plane.is_{self.method}"),
        )
        kind = message(f"plane.method_{_kind_of(sweep)}")
        fault = message("plane.fault_method", used=kind, assigned=assigned)
        return Verdict("fail", reasons, where=("interior",), fault=fault)

    def _stops_soon(self) -> Verdict | None:
        trial, finest = self.trial, self.reader.evidence.ladder[-1]
        eps = LOOSE_EPS * plan.size_of_solution(trial, trial.own)
        run = trial.run(trial.own, plan.level(trial, trial.own, plan.levels(trial)[-1]), eps)
        if not isinstance(run, Run) or run.same_as(finest):  # its limit on the sweeps stopped both
            return None
        left = float(residual(run, self.scheme.row("interior"), run.inner(1)).misses.max())
        if left <= STOPPED * eps * max(run.scale, 1):
            return None
        reason = message("plane.stops_soon", grid=trial.name_of(run.grid), eps=eps, left=left)
        fault = message("plane.fault_stops_soon")
        return Verdict("fail", (reason,), PARTLY, where=("interior",), fault=fault)

    @cached_property
    def _is_solved_exactly(self) -> bool:
        """Whether every result meets its rows to round-off, even with the largest eps."""
        runs = [run for each in self.reader.evidence.runs.values() for run in each]
        runs += filter(None, [self._stopped(self.trial.own, STOPS[0] * runs[0].scale)])
        row = self.scheme.row("interior")
        return all(residual(r, row, r.inner(1)).misses.max() <= FAINT / 10 * r.scale for r in runs)

    def _without_iterates(self) -> Verdict:
        trial, counts = self.trial, _SMALL
        calls = trial.traced(counts, plan.suitable_eps(trial, trial.own, counts))
        library = check_rules(calls, Rules(own_sweep=True))
        assigned = message(f"plane.method_{self.method}")
        fault = message(
            "plane.fault_method", used=message("plane.method_direct"), assigned=assigned
        )
        if library.status == "fail":
            reasons = (message("plane.direct", assigned=assigned), library.reasons[0])
            return Verdict("fail", reasons, where=("interior",), fault=fault)
        if self._may_start_at_solution():
            if _LOOP.search("\n".join(trial.function.code)):
                return Verdict("pass", (message("plane.starts_at_solution"),))
        elif "eps" in trial.takes:
            return Verdict(
                "fail",
                (message("plane.direct", assigned=assigned),),
                where=("interior",),
                fault=fault,
            )
        return Verdict("review", (message("plane.method_untold"),), fault=message("fault.doubt"))

    def _may_start_at_solution(self) -> bool:
        """Whether interpolating between the sides, the usual start, gives the solution itself."""
        for runs in self.reader.evidence.runs.values():
            layer = runs[0].grid.unfolded(runs[0].values[0])
            mixed = np.diff(np.diff(layer[1:-1, 1:-1], 2, axis=0), 2, axis=1)
            bends = [np.diff(layer[1:-1], 2, axis=1), np.diff(layer[:, 1:-1], 2, axis=0)]
            straight = [np.abs(each).max() for each in (*bends, mixed) if each.size]
            if min(straight) > runs[0].tolerance:
                return False
        return True

    def _by_shape(self) -> Verdict:
        """The finest grid comes first: on it a fixed omega is most likely below the best one."""
        known = all(reading.forms for reading in self.reader.readings)
        for run in reversed(self.reader.evidence.ladder) if known else ():
            near = Neighbourhoods(run, self.scheme.row("interior"))
            for scheme in self.reader.schemes():
                system = System(scheme, run.grid)
                sweeps = sweeps_by_shape(run, system.solve()[0], near)
                if sweeps and (len(sweeps) == 1 or self.method != "sor"):
                    return self._named(sweeps[0], "plane.by_shape")
                if self.method == "sor" and _is_faster_than_seidel(run, system):
                    return Verdict("pass", (message("plane.by_count", count=run.count or 0),))
        return Verdict("review", (message("plane.method_untold"),), fault=message("fault.doubt"))


def _is_faster_than_seidel(run: Run, system: System) -> bool:
    if run.count is None or system.size > MOST_NODES:
        return False
    left = np.abs(run.values[0] - system.solve()[0])[run.judged].max() / run.scale
    needed = rates_of(system).sweeps("seidel", max(left, FAINT))
    return needed is not None and run.count < FEWER_SWEEPS * needed


def _kind_of(sweep: Sweep) -> str:
    """One of `ITERATIONS`, or the name of what is none of them."""
    if not sweep.fresh:
        return "jacobi" if sweep.omega == 1 else "weighted_jacobi"
    if sweep.fresh != 1:
        return "mixed"
    return "seidel" if sweep.omega == 1 else "sor" if sweep.omega > 1 else "under_relaxation"


def _name_of(sweep: Sweep) -> Message:
    name = message(f"plane.method_{_kind_of(sweep)}")
    return name if sweep.omega == 1 else message("plane.with_omega", method=name, omega=sweep.omega)
