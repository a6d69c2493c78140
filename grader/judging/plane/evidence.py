"""The runs that a part is judged on."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from grader.judging.plane import plan
from grader.judging.plane.counts import Counts
from grader.judging.plane.trial import Outcome, PlaneTrial
from reference.problems.numeric import Array
from reference.recovery.plane.run import Run
from reference.schemes.case import Case
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System
from reference.truth import NoSolution, Solution


@dataclass(eq=False)
class Evidence:
    """The results on the variant and on its probes."""

    trial: PlaneTrial
    #: By case: the coarsest level, the odd grid, and then the finer levels.
    runs: dict[Case, list[Run]] = field(default_factory=dict)
    #: The first request of a case that gave no grid.
    failures: dict[Case, tuple[Counts, Outcome]] = field(default_factory=dict)

    def add(self, case: Case, counts: Counts) -> Run | None:
        """Run one more grid, unless an earlier one on that case failed or the grid is unfair."""
        if case in self.failures or self.trial.exhausted:
            return None
        if not plan.converges_in_theory(self.trial, case, counts):
            return None
        outcome = plan.settled(self.trial, case, counts)
        if not isinstance(outcome, Run):
            self.failures[case] = (counts, outcome)
            return None
        known = self.runs.setdefault(case, [])
        if not any(run.values is outcome.values for run in known):
            known.append(outcome)
        return outcome

    def at_level(self, case: Case, multiple: float) -> Run | None:
        """The run on one level of the ladder."""
        return self.add(case, plan.level(self.trial, case, multiple))

    @cached_property
    def ladder(self) -> list[Run]:
        """The variant's runs on finer and finer grids."""
        runs = (self.at_level(self.trial.own, multiple) for multiple in plan.levels(self.trial))
        return list({id(run.values): run for run in runs if run}.values())

    @cached_property
    def truth(self) -> Solution | None:
        """The variant's true solution, if it has one."""
        variant = self.trial.variant
        try:
            return variant.family.true_solution(variant.problem)
        except NoSolution:
            return None

    def error(self, run: Run, values: Array | None = None) -> Array:
        """A last layer on the variant, the run's own if none is given, less the true solution."""
        assert self.truth is not None
        layer = run.values[-1] if values is None else values
        error = np.zeros_like(layer)
        error[run.judged] = (layer - self.truth.at(run.grid.points).ravel())[run.judged]
        return error

    def errors(self, run: Run, scheme: Scheme) -> tuple[float, float]:
        """The largest error of the run's last layer, and that of a scheme on its grid."""
        reference = System(scheme, run.grid).solve()[-1]
        return float(np.abs(self.error(run)).max()), float(np.abs(self.error(run, reference)).max())


def gather(trial: PlaneTrial) -> Evidence:
    """Run the variant on its ladder and each probe on two small grids, the cheapest first."""
    evidence = Evidence(trial)
    for case in (trial.own, *trial.cases.probes):
        first = evidence.at_level(case, plan.levels(trial)[0])
        odd = plan.with_stable_steps(trial, case, plan.ODD)
        evidence.add(case, odd)
        if first and first.last_only and "t" not in trial.free:  # one step shows its rows
            for counts in (odd, odd._replace(nx=odd.ny + 1, ny=odd.nx + 1)):
                evidence.add(case, counts._replace(nt=1))
        if not evidence.ladder or trial.own in evidence.failures:
            break
    return evidence
