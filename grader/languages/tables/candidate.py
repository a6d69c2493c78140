"""A region taken as values on a grid, and the measures by which it is told what it is."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from grader.languages.tables.given import given_values
from grader.languages.tables.page import BLANK, Region
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System

#: Round-off in double precision, as a share of max |u|, on the grids that fit in a file.
ROUND_OFF = 1e-9

_Item = TypeVar("_Item")


@dataclass(frozen=True, eq=False)
class Candidate:
    """Numbers that may be a solution of the case."""

    region: Region
    case: Case

    @property
    def size(self) -> Size:
        layers, nodes = self.region.places.shape
        return Size(nodes - 1, layers - 1)

    @property
    def grid(self) -> Grid:
        return self.case.grid(self.size)

    @cached_property
    def given(self) -> Array:
        """The initial and Dirichlet values, NaN elsewhere."""
        return given_values(self.grid)

    @cached_property
    def values(self) -> Array:
        """With the given lines and corners that the table leaves out. Other gaps are NaN."""
        values = self.region.values.copy()
        first = min(self.size.nt, 1)
        for line in (np.s_[0, :], np.s_[first:, 0], np.s_[first:, -1], np.s_[0, 0], np.s_[0, -1]):
            if np.isnan(values[line]).all():
                values[line] = self.given[line]
        if self.grid.problem.periodic and np.isnan(values[first:, -1]).all():
            values[:, -1] = values[:, 0]
        return values

    @cached_property
    def rounding(self) -> Array:
        """Half a unit of each value's last digit. Values that were filled in are no better."""
        written = ~np.isnan(self.region.values)
        return np.where(written, self.region.rounding, np.median(self.region.rounding[written]))

    @cached_property
    def scale(self) -> float:
        """max |u|, unmoved by a few wild cells."""
        known = np.abs(self.values[np.isfinite(self.values)])
        return float(np.quantile(known, 0.95, method="lower")) or 1.0

    @property
    def complete(self) -> bool:
        return not np.isnan(self.values).any()

    @cached_property
    def unlike_data(self) -> float:
        """From 0 to 1: how ill the first layer and the ends agree with what is given."""
        given = ~np.isnan(self.given)
        given[0, [0, -1]] = False
        data = self.given[given]
        return unlikeness(self.values[given], data, np.abs(data).max() or self.scale)

    def strain(self, scheme: Scheme) -> Array:
        """The residual of the scheme's interior row, over the most that rounding could leave."""
        system = System(Scheme(self.grid.problem, (scheme.row("interior"),)), self.grid)
        tolerance, steps = self.rounding + ROUND_OFF * self.scale, np.arange(max(self.size.nt, 1))
        with np.errstate(all="ignore"):
            noise = sum(
                np.abs(table) * np.roll(tolerance[steps + offset[1], : system.size], -offset[0], 1)
                for offset, table in system.coefficients.items()
                if offset is not None
            )
            strain = (np.abs(system.residual(self.values)) / noise)[:, self.grid.nodes["interior"]]
        return np.asarray(strain[np.isfinite(strain)])

    def overlaps(self, other: "Candidate") -> bool:
        """The two are readings of some of the same cells."""
        cells = self.region.places[self.region.places != BLANK]
        same_page = other.region.page is self.region.page
        return same_page and bool(np.isin(cells, other.region.places).any())

    def repeats(self, other: "Candidate") -> bool:
        """The two hold the same values, as far as their digits go."""
        if self.size != other.size:
            return False
        allowed = self.rounding + other.rounding + ROUND_OFF * self.scale
        return not (np.abs(self.values - other.values) > allowed).any()


def unlikeness(values: Array, expected: Array, scale: float) -> float:
    """The mean of sqrt(|values - expected| / scale), each at most 1, and 1 for a gap.

    The root makes many small differences weigh more than a few large ones.

    >>> unlikeness(np.array([1.0, 2.0]), np.array([1.0, 3.0]), scale=4)
    0.25
    """
    with np.errstate(all="ignore"):
        return float(np.sqrt(np.fmin(np.abs(values - expected) / scale, 1)).mean())


def narrowed(items: Sequence[_Item], *tests: Callable[[_Item], bool]) -> list[_Item]:
    """Those that pass each test in turn. A test that none passes decides nothing.

    >>> narrowed([1, 2, 3, 4], lambda n: n > 9, lambda n: n % 2 == 0)
    [2, 4]
    """
    kept = list(items)
    for test in tests:
        if len(kept) > 1:
            kept = [item for item in kept if test(item)] or kept
    return kept
