"""Which accepted scheme gives a table's values, or else which of its rows they break."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
import sympy as sp

from grader.languages.tables.page import Region
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES
from reference.schemes.case import Case, Size
from reference.schemes.grid import Grid
from reference.schemes.scheme import PLACE_OF, Row, Scheme, Slot, stencil
from reference.schemes.solver import System
from reference.theory.truncation import interface_truncation, row_truncation
from variants.variant import Variant

#: Round-off in double precision, as a share of max |u|, on the grids that fit in a file.
ROUND_OFF = 1e-9
#: The same for each interval squared, which is what counts on a very fine stationary grid.
ROUND_OFF_GROWTH = 1e-15


@dataclass(frozen=True, eq=False)
class Observed:
    """A region on its grid. Data that the table leaves out altogether are filled in."""

    region: Region
    grid: Grid

    @cached_property
    def given(self) -> Array:
        """Initial and Dirichlet values, NaN elsewhere. At a corner, the end's."""
        grid, problem = self.grid, self.grid.problem
        given = np.full((grid.nt + 1, grid.nx + 1), np.nan)
        if grid.nt:
            given[0] = grid.initial
        for side, node in () if problem.periodic else zip(SIDES, (0, -1), strict=True):
            if (end := problem.end(side)).kind == "dirichlet":
                given[:, node] = sample(end.g / end.delta, grid.inputs, t=grid.t)
        return given

    @cached_property
    def values(self) -> Array:
        """A corner that holds the initial value, the end's, their mean or nothing is right."""
        values = self.region.values.copy()
        if not self.grid.nt:
            return values
        for line in (np.s_[0, :], np.s_[1:, 0], np.s_[1:, -1]):
            if np.isnan(values[line]).all():
                values[line] = self.given[line]
        ends = values[0, [0, -1]]
        values[0, [0, -1]] = np.where(np.isnan(ends), self.given[0, [0, -1]], ends)
        return values

    @cached_property
    def unlike_data(self) -> float:
        """From 0 to 1: how ill the first layer and the ends agree with what is given."""
        given = ~np.isnan(self.given)
        given[0, [0, -1]] = False
        off = np.abs(self.values - self.given)[given] / (np.abs(self.given[given]).max() or 1)
        return float(np.sqrt(np.fmin(off, 1)).mean())

    @cached_property
    def size(self) -> float:
        """max |u|, unmoved by a few wild cells."""
        known = np.abs(self.values[np.isfinite(self.values)])
        return float(np.quantile(known, 0.95, method="lower")) if known.any() else 1.0

    @cached_property
    def tolerance(self) -> Array:
        round_off = max(ROUND_OFF, ROUND_OFF_GROWTH * self.grid.nx**2)
        rounding = np.where(np.isnan(self.region.values), 0, self.region.rounding)
        return np.asarray(rounding + round_off * np.fmax(self.size, np.abs(self.values)))

    @cached_property
    def starts(self) -> list[Array | None]:
        """The initial layers that a program may march from: they differ at the corners."""
        if not self.grid.nt:
            return [None]
        initial, ends = self.grid.initial, self.given[0]
        options = np.array([initial, ends, (initial + ends) / 2])
        nearest = np.abs(options - self.values[0]).argmin(axis=0)
        shown = options[nearest, np.arange(len(initial))]
        return [
            shown,
            *(o for o in options[:2] if not np.allclose(o, shown, rtol=ROUND_OFF, atol=0)),
        ]

    def strain(self, row: Row) -> Array:
        """A row's residual at its nodes, by step, over the most that rounding could leave."""
        system = System(Scheme(self.grid.problem, (row,)), self.grid)
        steps, nodes = max(self.grid.nt, 1), self.grid.nodes[row.slot]
        with np.errstate(all="ignore"):
            noise = sum(
                np.abs(table)
                * np.roll(self.tolerance[o[1] : o[1] + steps, : system.size], -o[0], 1)
                for o, table in system.coefficients.items()
                if o is not None
            )
            strain = np.abs(system.residual(np.nan_to_num(self.values))) / noise
        return np.nan_to_num(strain[:, nodes], nan=np.inf, posinf=np.inf)


@dataclass(frozen=True, eq=False)
class Fit:
    observed: Observed
    scheme: Scheme
    #: The scheme's solution.
    expected: Array

    @cached_property
    def errors(self) -> Array:
        with np.errstate(all="ignore"):
            errors = np.abs(self.observed.values - self.expected)
        return np.nan_to_num(errors, nan=np.inf, posinf=np.inf)

    @cached_property
    def wrong(self) -> Array:
        return np.asarray(~(self.errors <= self.observed.tolerance))

    @cached_property
    def misfit(self) -> float:
        """From 0 to 1. The root makes many small differences weigh more than a few large ones."""
        beyond = np.fmax(self.errors - self.observed.tolerance, 0)
        spread = np.ptp(np.nan_to_num(self.expected)) or self.observed.size
        return float(np.sqrt(np.fmin(beyond / spread, 1)).mean())


@lru_cache(maxsize=64)
def case_of(variant: Variant) -> Case:
    return Case(variant.form, variant.data)


def observe(region: Region, variant: Variant) -> Observed:
    layers, nodes = region.places.shape
    return Observed(region, case_of(variant).grid(Size(nodes - 1, layers - 1)))


def fit_of(observed: Observed, scheme: Scheme) -> Fit:
    system, fits = System(scheme, observed.grid), []
    for start in observed.starts:
        expected = system.solve(start)
        if start is not None:
            expected[0] = observed.starts[0]
        fits.append(Fit(observed, scheme, expected))
        if not fits[-1].wrong.any():
            break
    return min(fits, key=lambda fit: fit.misfit)


def best_fit(observed: Observed, variant: Variant, part: str) -> Fit:
    """The accepted scheme that is nearest to the table; by default, the course's own."""
    fit = _nearest(observed, variant, part)
    if fit.wrong.any() and observed.grid.interface_on_node:
        other = replace(observed, grid=replace(observed.grid, node_is_after=True))
        return min(fit, _nearest(other, variant, part), key=lambda fit: fit.misfit)
    return fit


def listed_rows(variant: Variant, part: str, slot: Slot) -> list[tuple[Row, sp.Expr]]:
    """The usual two-layer rows for a slot, right or wrong for the part, each with its weight."""
    found = variant.parts[part].usual_rows(variant.form).candidates(slot)
    rows = {each.row: each.rows.weight for each in reversed(found)}  # type: ignore[attr-defined]
    return [
        (row, weight)
        for row, weight in reversed(rows.items())
        if all(offset is None or offset[1] >= 0 for offset in stencil(row.expression))
    ]


def _nearest(observed: Observed, variant: Variant, part: str) -> Fit:
    """Change one place at a time, to rows that the values satisfy as far as their digits show."""
    fit = fit_of(observed, variant.scheme(part))
    if not fit.wrong.any():
        return fit
    # The two rows at the interface come as a pair.
    slots = [row.slot for row in fit.scheme.rows if row.slot != "after"]
    groups: list[list[Slot]] = [[s, "after"] if s == "before" else [s] for s in slots]
    choices = [_satisfied(observed, variant, part, group) for group in groups]
    likeliest = [row for options in choices if options for row in options[0]]
    other = fit_of(observed, fit.scheme.with_rows(*likeliest))
    fit = other if not all(choices) else min(fit, other, key=lambda fit: fit.misfit)
    for options in choices * 2 if all(choices) else ():
        for rows in options:
            if fit.wrong.any() and not set(rows) <= set(fit.scheme.rows):
                other = fit_of(observed, fit.scheme.with_rows(*rows))
                fit = min(fit, other, key=lambda fit: fit.misfit)
    return fit


def _satisfied(
    observed: Observed, variant: Variant, part: str, slots: list[Slot]
) -> list[tuple[Row, ...]]:
    """The accepted rows for these slots that the values satisfy, the best first."""
    own = variant.scheme(part).row(slots[0])
    if own.name == "dirichlet":
        return [(own,)] if observed.strain(own).max() <= 1 else []
    strains = {}
    for option in zip(*(listed_rows(variant, part, slot) for slot in slots), strict=True):
        rows = tuple(row for row, _ in option)
        if PLACE_OF[slots[0]] == "interior" and variant.parts[part].weight not in (
            None,
            option[0][1],
        ):
            continue
        strain = np.concatenate([observed.strain(row).ravel() for row in rows])
        if strain.max(initial=0) <= 1 and _accepted(rows, variant, part):
            strains[rows] = strain.sum()
    return sorted(strains, key=strains.__getitem__)


def _accepted(rows: tuple[Row, ...], variant: Variant, part: str) -> bool:
    if len(rows) == 2:
        orders = interface_truncation(variant.form, *rows).orders
    else:
        orders = row_truncation(variant.form, rows[0]).orders
    return orders.reach(variant.parts[part].order)
