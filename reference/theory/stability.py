"""The stability of a scheme's interior rows, as formulas."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import sympy as sp

from reference.problems.problem import Problem
from reference.schemes.scheme import PLACE_OF, Row, Scheme
from reference.theory.conditions import Condition, condition_of
from reference.theory.fourier import Amplification
from reference.theory.freezing import Stencil, frozen, layers, principal


@dataclass(frozen=True, eq=False)
class RowStability:
    """One interior row, frozen at a point x. Its conditions must hold at every x."""

    problem: Problem
    row: Row
    #: The interior rows of a split scheme's stages, of which `row` is the sum.
    stages: tuple[Row, ...] = ()

    @cached_property
    def amplification(self) -> Amplification:
        """That of the principal part, which decides stability as the grid is refined."""
        return Amplification(principal(self.problem, self.row))

    @property
    def fourier(self) -> Condition:
        """When no mode grows."""
        return self.amplification.condition

    @cached_property
    def complete(self) -> Amplification | None:
        """The amplification with the lower-order terms too, if diffusion on a segment has any."""
        if self.problem.w != 1 or self.problem.pace == 1 or self.problem.planar:
            return None
        whole, main = frozen(self.row), self.amplification.row
        if all(sp.expand(term - main.get(offset, 0)) == 0 for offset, term in whole.items()):
            return None
        return Amplification(whole)

    @cached_property
    def maximum_principle(self) -> Condition:
        """When the largest value cannot grow, in any stage."""
        if not self.stages:
            return maximum_principle(self.amplification.row)
        each = (principal(self.problem, stage) for stage in self.stages)
        return maximum_principle(*each)

    @property
    def varies(self) -> bool:
        """Whether the coefficients depend on the point."""
        return any(term.has(*self.problem.axes) for term in self.amplification.row.values())


@lru_cache(maxsize=1024)
def row_stability(problem: Problem, row: Row, stages: tuple[Row, ...] = ()) -> RowStability:
    """Cached, so that each condition is derived once."""
    return RowStability(problem, row, stages)


def interior_stability(scheme: Scheme) -> list[RowStability]:
    """One for each medium."""
    rows = [row for row in scheme.rows if PLACE_OF[row.slot] == "interior"]
    stages = tuple(stage[0] for stage in scheme.stages)
    return [row_stability(scheme.problem, row, stages) for row in rows]


def maximum_principle(*rows: Stencil) -> Condition:
    """When, in each row, the new value is a mean of the others with no negative weight."""
    margins = []
    for row in rows:
        own = next((at for at in row if not any(at[:-1]) and at[-1] == layers(row)[-1]), None)
        if own is None:
            return Condition("never")
        margins += [-term * row[own] for offset, term in row.items() if offset != own]
    return condition_of(margins)
