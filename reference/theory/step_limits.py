"""The stability of a scheme with its data on one grid, as numbers."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import sympy as sp

from reference.problems.numeric import Array, evaluator, sample
from reference.problems.problem import SIDES, Data, Medium
from reference.problems.symbols import t
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme, Slot, stencil
from reference.schemes.solver import System
from reference.theory.freezing import layers, principal_scheme
from reference.theory.stability import interior_stability
from reference.theory.waves import damping_and_speed

#: |lambda| up to this much above 1 is round-off in an eigenvalue that is 1.
ROUND_OFF = 1e-9
#: The same for several layers, whose double roots are found to half the digits only.
DOUBLE_ROOT = 1e-6
#: A mode whose |lambda| is this near to 1, a few units of round-off, neither grows nor decays.
NEUTRAL = 1e-14
#: Steps are tried from 4^-4 to 4^6 times the natural one; beyond that a limit counts as none.
RUNGS = range(-4, 7)
#: Halvings of a bracket's logarithm, which leave a limit right to about 1e-5.
BISECTIONS = 16
#: The modes that are tried, from the constant to the saw-tooth.
PHASES = np.linspace(0, np.pi, 33)
#: The ends change a limit in earnest when they lower it by more than this share.
SLIGHT = 0.03
#: A speed that depends on t is looked at this many times.
MOMENTS = 17

_STEP = sp.Symbol("one step")


def largest_step(holds: Callable[[float], bool], natural: float) -> float:
    """The step at which a property is first lost: 0 if it never holds, infinite if always."""
    tried = [natural * 4.0**power for power in RUNGS]
    lost = next((step for step in tried if not holds(step)), math.inf)
    if lost in (tried[0], math.inf):
        return 0.0 if lost == tried[0] else lost
    kept = lost / 4
    for _ in range(BISECTIONS):
        middle = math.sqrt(kept * lost)
        kept, lost = (middle, lost) if holds(middle) else (kept, middle)
    return kept


@dataclass(frozen=True, eq=False)
class StepLimits:
    """The largest time steps that are stable in one sense or another, on a grid in space."""

    scheme: Scheme
    grid: Grid

    @cached_property
    def diffusivity(self) -> Array:
        """k/c at the nodes; zero for a hyperbolic equation."""
        if self.scheme.problem.order_in_t == 2:
            return np.zeros(self.grid.nx + 1)
        return self.at_nodes(lambda medium: medium.k / medium.c)

    @cached_property
    def moments(self) -> Array:
        """The times at which coefficients are frozen, as a column."""
        problem = self.scheme.problem
        count = MOMENTS if any(medium.b.has(t) for medium in problem.media) else 1
        return np.linspace(0, self.grid.number(problem.end_time or sp.S.Zero), count)[:, np.newaxis]

    @cached_property
    def fastest(self) -> tuple[float, float, float]:
        """A hyperbolic equation's largest speed, with its sign, and the x and t where it has it."""
        medium = self.scheme.problem.media[0]
        speed = -medium.b / medium.c if medium.m == 0 else sp.sqrt(medium.k / medium.m)
        values = sample(speed, self.grid.inputs, x=self.grid.x, t=self.moments)
        moment, node = np.unravel_index(np.abs(values).argmax(), values.shape)
        return float(values[moment, node]), float(self.grid.x[node]), float(self.moments[moment, 0])

    def at_nodes(self, coefficient: Callable[[Medium], sp.Expr]) -> Array:
        """A function of the medium at each node."""
        grid, media = self.grid, self.scheme.problem.media
        values = [sample(coefficient(each), grid.inputs, **grid.coordinates, t=0) for each in media]
        if len(media) == 1:
            return values[0]
        return np.where(np.arange(grid.nx + 1) <= grid.cut[0], values[0], values[-1])

    @cached_property
    def defined(self) -> bool:
        """Whether the data give the rows finite coefficients, and leave the equation its k."""
        diffusive = self.scheme.problem.pace == 2
        if diffusive and not (np.isfinite(self.diffusivity).all() and self.diffusivity.any()):
            return False
        with np.errstate(all="ignore"):
            return all(
                np.isfinite(
                    evaluator(term)({**self.grid.scope(row.slot), "tau": self.natural})
                ).all()
                for row in self.scheme.rows
                for offset, term in stencil(row.expression).items()
                if offset
            )

    @cached_property
    def natural(self) -> float:
        """The time in which heat or a wave crosses a cell; failing that, h itself."""
        pace = self.scheme.problem.pace
        rate = float(np.nanmax(np.abs(self.diffusivity))) if pace == 2 else abs(self.fastest[0])
        return self.grid.h**pace / rate if 0 < rate < math.inf else self.grid.h

    def scope(self, slot: Slot, step: float) -> dict[str, Any]:
        """For a frozen row: at its nodes, and at those that bound them."""
        nodes = self.grid.nodes[slot]
        span = self.grid.x[max(nodes[0] - 1, 0) : nodes[-1] + 2] if len(nodes) else self.grid.x
        points = self.grid.coordinates if self.grid.ny else {"x": span}
        return {**self.grid.scope(slot), **points, "t": self.moments, "tau": np.float64(step)}

    def moduli(self, step: float, phases: Array = PHASES) -> Array:
        """The largest |lambda| of each mode, at the worst point."""
        each = [
            row.amplification.modulus(self.scope(row.row.slot, step), phases)
            for row in interior_stability(self.scheme)
        ]
        return np.max([found.reshape(len(phases), -1).max(axis=1) for found in each], axis=0)  # type: ignore[no-any-return]

    @cached_property
    def fourier(self) -> float:
        """Von Neumann's limit, frozen at the worst point."""
        slack = ROUND_OFF if self.two_layers else DOUBLE_ROOT
        return largest_step(lambda step: self.moduli(step).max() <= 1 + slack, self.natural)

    @cached_property
    def interior_monotone(self) -> float:
        """The maximum principle's limit for the interior, frozen at the worst point."""

        def holds(step: float) -> bool:
            return all(
                np.all(evaluator(margin)(self.scope(row.row.slot, step)) >= 0)
                for row in rows
                for margin in row.maximum_principle.margins
            )

        rows = interior_stability(self.scheme)
        never = any(row.maximum_principle.when == "never" for row in rows)
        return 0.0 if never else largest_step(holds, self.natural)

    @cached_property
    def monotone(self) -> float:
        """Up to this step no row, the ends included, gives its own old value a negative weight."""

        def holds(step: float) -> bool:
            table = self.system(step).coefficients
            own = (0,) * len(self.grid.coordinates)
            new, old = (table.get((*own, layer), np.zeros((1, 1)))[0] for layer in (1, 0))
            return bool(np.all(new * old <= 0))

        return largest_step(holds, self.natural)

    @cached_property
    def two_layers(self) -> bool:
        """Whether one small matrix takes a layer to the next: two layers, on a segment."""
        if self.grid.ny:
            return False
        used = [{at: 1 for at in stencil(row.expression) if at} for row in self.scheme.rows]
        return all(set(layers(row)) <= {0, 1} for row in used)

    def system(self, step: float, scheme: Scheme | None = None) -> System:
        """The equations of one step."""
        problem = replace(self.scheme.problem, end_time=_STEP)
        data = {**self.grid.data, _STEP.name: sp.Float(step)}
        return System(scheme or self.scheme, replace(self.grid, problem=problem, data=data, nt=1))

    def spectral_radius(self, step: float, scheme: Scheme | None = None) -> float:
        """That of the matrix which takes one layer to the next, with the ends."""
        system = self.system(step, scheme)
        try:
            matrix = np.linalg.solve(system.matrix(1), system.matrix(0))
            return float(np.abs(np.linalg.eigvals(matrix)).max())
        except np.linalg.LinAlgError:
            return math.inf

    @cached_property
    def matrix(self) -> float:
        """The limit of the real step matrix: 0 where the problem's own solutions grow."""
        return self._matrix_limit(self.scheme)

    @cached_property
    def decisive(self) -> float:
        """Von Neumann's limit, unless the ends lower it by a share that no refinement removes."""
        enough = self.fourier * (1 - SLIGHT)
        if not self.two_layers or self.matrix >= enough:
            return self.fourier
        lasting = max(self.matrix, self._matrix_limit(principal_scheme(self.scheme)))
        return self.fourier if lasting >= enough else lasting

    def _matrix_limit(self, scheme: Scheme) -> float:
        return largest_step(
            lambda step: self.spectral_radius(step, scheme) <= 1 + ROUND_OFF, self.natural
        )

    def grid_diffusion(self, step: float, phases: Array) -> tuple[Array, Array]:
        """kappa^2, and the rate -ln|lambda|/tau at which the scheme damps that mode.

        Both are taken where k/c is largest, and the rate is divided by k/c: the equation's own
        is then kappa^2.
        """
        worst = int(np.nanargmax(self.diffusivity))
        rows = interior_stability(self.scheme)
        row = rows[-1 if len(rows) > 1 and worst > self.grid.cut[0] else 0]
        scope = {**self.scope(row.row.slot, step), "x": self.grid.x[worst], "t": 0.0}
        with np.errstate(divide="ignore"):
            decay = -np.log(row.amplification.modulus(scope, phases))
        rate = np.where(np.abs(decay) < NEUTRAL, 0.0, decay / step)
        return (phases / self.grid.h) ** 2, rate / self.diffusivity[worst]

    def waves(self, step: float, phases: Array) -> tuple[Array, Array]:
        """|lambda| and the relative phase speed of each mode, where the speed is largest."""
        speed, point, moment = self.fastest
        scope = {**self.scope("interior", step), "x": point, "t": moment}
        amplification = interior_stability(self.scheme)[0].amplification
        return damping_and_speed(amplification, scope, speed * step / self.grid.h, phases)

    def dominance(self, step: float) -> dict[Slot, float | None]:
        """For each row that the sweep solves, the least (|b| - |a| - |c|)/|b| over its nodes.

        A third value in an end row is first eliminated with the next row. None stands for a row
        that stays wider than three points.
        """
        transient = self.scheme.problem.transient
        system = self.system(step) if transient else System(self.scheme, self.grid)
        matrix, size = system.matrix(1 if transient else 0), system.size
        margins: dict[Slot, float | None] = {}
        for row in self.scheme.rows:
            found = []
            for node in self.grid.nodes_of(row.slot):
                line = matrix[node]
                if row.slot in SIDES:
                    near, far = (1, 2) if node == 0 else (node - 1, node - 2)
                    if line[far] and matrix[near, far]:
                        line = line - line[far] / matrix[near, far] * matrix[near]
                sizes = np.abs(line)
                band = sizes[np.arange(node - 1, node + 2) % size].sum()
                narrow = sizes.sum() - band <= ROUND_OFF * band and sizes[node]
                found.append(2 - band / sizes[node] if narrow else math.nan)
            least = float(np.min(found, initial=1))
            margins[row.slot] = None if math.isnan(least) else round(least, 12) + 0.0
        return margins


def step_limits(scheme: Scheme, data: Data, nx: int) -> StepLimits:
    """Cached, so that a batch finds each limit once."""
    return _step_limits(scheme, tuple(data.items()), nx)


@lru_cache(maxsize=1024)
def _step_limits(scheme: Scheme, data: tuple[tuple[str, sp.Expr], ...], nx: int) -> StepLimits:
    return StepLimits(scheme, Grid(scheme.problem, dict(data), nx))
