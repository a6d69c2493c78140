"""Which lines of numbers are the real problem's solution, among the model's and the errors."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.languages.tables.candidate import Candidate, narrowed, unlikeness
from grader.languages.tables.page import Page
from grader.languages.tables.regions import profiles
from grader.languages.tables.titles import named_role
from reference.problems.numeric import Array
from reference.problems.problem import Problem
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System
from reference.truth import NoSolution
from variants.variant import Variant

#: A line belongs to the one of two problems that it fits this many times better.
CLEARLY = 4
#: Within this share of max |u| lie the runs of one program on different grids: a first-order
#: scheme on ten intervals is off by up to a tenth or two.
SAME_SOLUTION = 0.25
#: A line below this share of max |u| is a difference of two solutions.
DIFFERENCE = 0.02
#: The `unlikeness` of a line that is typically off by half of max |u|.
UNRELATED = 0.7


@dataclass(frozen=True, eq=False)
class Lines:
    """The lines of a submission's pages, sorted by what they are."""

    pages: Sequence[Page]
    case: Case
    variant: Variant
    part: str

    @cached_property
    def all(self) -> list[Candidate]:
        """Each line that runs over the whole interval, the nearest to the solution first."""
        regions = (line for page in self.pages for line in profiles(page, self.case))
        return sorted((Candidate(region, self.case) for region in regions), key=self._distance)

    @cached_property
    def of_model(self) -> list[Candidate]:
        return [line for line in self.all if self._is_models(line)]

    def of_real_problem(self) -> list[Candidate]:
        """The runs of the student's solution, the fullest first, and then any rival solutions."""
        lines = [line for line in self.all if line not in self.of_model and self._is_related(line)]
        if self.of_model:  # its analytic solution and its differences are no attempts at the real
            lines = [line for line in lines if self._is_real(line) or not self._is_aside(line)]
        lines = narrowed(lines, lambda line: not self._is_aside(line), self._is_real)
        runs = [line for line in lines if self.same_solution(line, lines[0])]
        runs.sort(key=lambda line: (not line.complete, -line.size.nx))
        return runs + [line for line in lines if line not in runs and self._solves_real(line)]

    def same_solution(self, line: Candidate, other: Candidate) -> bool:
        """The two differ by no more than runs on different grids do."""
        apart = np.abs(self._at_points(line) - self._at_points(other))
        return not (apart > SAME_SOLUTION * other.scale).any()

    @cached_property
    def _x(self) -> Array:
        return self.case.grid(Size(self.case.reported_intervals)).x

    @cached_property
    def _true(self) -> Array | None:
        return self._solution_of(self.variant.problem)

    @cached_property
    def _model(self) -> Array | None:
        """None also where the two problems have one solution, to the accuracy asked."""
        model = self._solution_of(self.variant.model) if self.variant.model else None
        if model is None or self._true is None:
            return model
        accuracy = CLEARLY * (self.variant.assignment.accuracy or 0) * np.abs(self._true).max()
        return None if np.allclose(model, self._true, atol=accuracy + 1e-12) else model

    def _solution_of(self, problem: Problem) -> Array | None:
        try:
            return self.variant.family.true_solution(problem).at(self._x)
        except NoSolution:
            return None

    def _at_points(self, line: Candidate) -> Array:
        return np.asarray(np.interp(self._x, line.grid.x, line.values[0]))

    def _error(self, line: Candidate, solution: Array | None) -> float:
        if solution is None:
            return np.inf
        return float(np.nan_to_num(np.abs(self._at_points(line) - solution)).max())

    def _distance(self, line: Candidate) -> float:
        if self._true is None:
            return self._residual(line, self.case)
        return unlikeness(self._at_points(line), self._true, np.abs(self._true).max() or 1)

    def _residual(self, line: Candidate, case: Case) -> float:
        """The typical residual of the interior row at the report's points, where digits suffice."""
        grid = case.grid(Size(len(self._x) - 1))
        row = self.variant.parts[self.part].scheme(case.form).row("interior")
        residual = System(Scheme(case.form, (row,)), grid).residual(self._at_points(line)[None])
        return float(np.median(np.nan_to_num(np.abs(residual[0, grid.nodes["interior"]]))))

    @cached_property
    def _model_case(self) -> Case | None:
        return Case(self.variant.model, {}) if self.variant.model else None

    def _solves_real(self, line: Candidate) -> bool:
        model = self._model_case
        if model is None:
            return False
        return CLEARLY * self._residual(line, self.case) < self._residual(line, model)

    def _is_models(self, line: Candidate) -> bool:
        if self._model is None or self._model_case is None:
            return False
        to_model, to_real = (self._error(line, each) for each in (self._model, self._true))
        if self._true is not None and CLEARLY * to_real < to_model:
            return False
        if named_role(line.region) == "model":
            return not self._solves_real(line)
        if self._true is not None and CLEARLY * to_model < to_real:
            return not self._solves_real(line)
        return CLEARLY * self._residual(line, self._model_case) < self._residual(line, self.case)

    def _is_real(self, line: Candidate) -> bool:
        if named_role(line.region) == "real" or self._solves_real(line):
            return True
        size = 0 if self._true is None else np.abs(self._true).max()
        return bool(CLEARLY * self._error(line, self._true) < SAME_SOLUTION * size)

    def _is_related(self, line: Candidate) -> bool:
        """Beside an axis of x, or else like the solution: a log of errors is neither."""
        near = self._true is None or self._distance(line) < UNRELATED
        return line.region.has_axes or near or self._is_real(line)

    def _is_aside(self, line: Candidate) -> bool:
        """A difference, or what the student calls a draft, an error or a formula's values."""
        known = [np.abs(each).max() for each in (self._true, self._model) if each is not None]
        if line.scale < DIFFERENCE * min(known, default=0) and not self._solves_real(line):
            return True
        return named_role(line.region) == "other"
