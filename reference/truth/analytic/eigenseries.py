"""Separation of variables on a slab with constant coefficients.

    u = lift(x, t) + sum of A_n exp(-lambda_n t) X_n(x),    X_n = sin(mu_n (x - a)/l + phi_n)

The lift meets the equation and the ends; the sum makes up the initial data.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import sympy as sp

from reference.problems import symbols
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, Problem
from reference.truth.analytic.model import closed_form
from reference.truth.mesh import gauss, kinks, merged, spread

#: Halvings that bring a root's bracket of width pi down to neighbouring floats.
BISECTIONS = 60
#: Gauss points on each half wave of the last eigenfunction.
POINTS_PER_HALF_WAVE = 16


@dataclass(frozen=True, eq=False)
class Spectrum:
    """The first `count` eigenfunctions."""

    start: float
    length: float
    #: k/c and q/c.
    diffusivity: float
    loss: float
    #: gamma and delta of each end, none negative.
    ends: tuple[tuple[float, float], ...]
    count: int

    def _phase(self, end: int, roots: Array) -> Array:
        gamma, delta = self.ends[end]
        if not delta:
            return np.full_like(roots, np.pi / 2)
        return np.arctan2(gamma * roots / self.length, delta)

    @cached_property
    def roots(self) -> Array:
        """mu_n: the root of mu + phi_left(mu) + phi_right(mu) = n pi in [(n-1) pi, n pi]."""
        turns = np.pi * np.arange(1, self.count + 1)
        low, high = turns - np.pi, turns
        for _ in range(BISECTIONS):
            middle = (low + high) / 2
            short = middle + self._phase(0, middle) + self._phase(1, middle) < turns
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        return np.asarray(high, dtype=float)

    @cached_property
    def phases(self) -> Array:
        """phi_n."""
        return self._phase(0, self.roots)

    def rate(self, roots: Array) -> Array:
        """lambda for each mu."""
        return self.diffusivity * (roots / self.length) ** 2 + self.loss

    def functions(self, x: Array) -> Array:
        """X_n, by n and point."""
        angles = np.outer(self.roots, (x - self.start) / self.length)
        return np.sin(angles + self.phases[:, np.newaxis])

    def coefficients(self, x: Array, weights: Array, values: Array) -> Array:
        """Those of a function that is known at the points of a quadrature rule (last axis)."""
        functions = self.functions(x)
        return (values * weights) @ functions.T / (functions**2 @ weights)


@dataclass(frozen=True, eq=False)
class EigenSeries:
    """A solution as a lift plus a series of eigenfunctions."""

    spectrum: Spectrum
    lift: sp.Expr
    #: A_n.
    amplitudes: Array
    #: For N = 0, 1, ...: the root mean square of what N terms leave of the initial data.
    leftovers: Array

    def terms(self, t: float) -> Array:
        """A_n exp(-lambda_n t)."""
        return self.amplitudes * np.exp(-self.spectrum.rate(self.spectrum.roots) * t)

    def at(self, x: Array, t: float, terms: int) -> Array:
        """u at the points and one time, from so many terms."""
        return (
            sample(self.lift, x=x, t=t) + self.terms(t)[:terms] @ self.spectrum.functions(x)[:terms]
        )

    def remainder(self, t: float, terms: int) -> float:
        """A bound on |u - the sum of that many terms| at every x, for t > 0 and terms < count.

        |X_n| <= 1 and its mean square is at least 1/2, so by Cauchy-Schwarz the rest is
        at most leftover * sqrt(2 * sum of exp(-2 lambda_n t)). As mu_n >= (n - 1) pi, that sum lies
        below its first term and a geometric series.
        """
        roots = np.r_[self.spectrum.roots[terms], np.pi * (terms + 1), np.pi * (terms + 2)]
        first, second, third = 2 * t * self.spectrum.rate(roots)
        total = np.exp(-first) - np.exp(-second) / np.expm1(second - third)
        return float(self.leftovers[terms] * np.sqrt(2 * total))


def spectrum(problem: Problem, count: int) -> Spectrum | None:
    """None unless the problem is a transient one on a uniform slab whose ends only absorb."""
    if (
        problem.order_in_t != 1
        or len(problem.sides) < 2
        or problem.w != 1
        or len(problem.media) > 1
    ):
        return None
    medium, ends = problem.media[0], [problem.end(side) for side in SIDES]
    constants = [medium.k, medium.c, medium.q, *(p for e in ends for p in (e.gamma, e.delta))]
    if not medium.b.is_zero or any(constant.free_symbols for constant in constants):
        return None
    k, c, q, *pairs = (float(sample(constant)) for constant in constants)
    if min(k, c) <= 0 or pairs[0] * pairs[1] < 0 or pairs[2] * pairs[3] < 0:
        return None
    start, stop = (float(sample(end)) for end in problem.domain)
    sizes = ((abs(pairs[0]), abs(pairs[1])), (abs(pairs[2]), abs(pairs[3])))
    return Spectrum(start, stop - start, k / c, q / c, sizes, count)


def eigenseries(problem: Problem, count: int) -> EigenSeries | None:
    """The first terms, where there is a spectrum and the data are polynomials in t."""
    modes = spectrum(problem, count)
    if modes is None or (lift := _lift(problem)) is None:
        return None
    stop = modes.start + modes.length
    edges = np.linspace(modes.start, stop, count + 1)
    edges = merged(edges, kinks([problem.initial], symbols.x, modes.start, stop))
    points, weights = gauss(POINTS_PER_HALF_WAVE)
    x, weights = spread(edges, points).ravel(), np.outer(np.diff(edges) / 2, weights).ravel()
    initial = sample(problem.initial - lift, x=x, t=0)
    amplitudes = modes.coefficients(x, weights, initial)
    sums = np.cumsum(amplitudes[:, np.newaxis] * modes.functions(x), axis=0)
    leftovers = np.sqrt(np.vstack([initial, initial - sums]) ** 2 @ weights / modes.length)
    return EigenSeries(modes, lift, amplitudes, leftovers)


def _lift(problem: Problem) -> sp.Expr | None:
    """The sum of p_m(x) t^m. Each p_m solves a stationary problem, the highest first."""
    t, medium, left, right = symbols.t, problem.media[0], problem.end("left"), problem.end("right")
    data = [medium.f, left.g, right.g]
    if not all(part.is_polynomial(t) for part in data):
        return None
    polynomials = [sp.Poly(part, t) for part in data]
    lift = higher = sp.S.Zero
    for power in range(max(0, *(p.degree() for p in polynomials)), -1, -1):
        f, g_left, g_right = (p.coeff_monomial(t**power) for p in polynomials)
        f -= (power + 1) * medium.c * higher
        if f.is_zero and g_left.is_zero and g_right.is_zero:
            higher = sp.S.Zero
            continue
        ends = replace(left, g=g_left), replace(right, g=g_right)
        found = closed_form(Problem(problem.domain, (replace(medium, f=f),), *ends))
        if found is None:
            return None
        higher = found.expression
        lift += higher * t**power
    return lift
