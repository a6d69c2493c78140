"""Von Neumann's analysis: what a frozen row does to the mode lambda^j exp(i kappa x).

Everything is a polynomial in s = sin^2(kappa h/2), which runs over [0, 1], and in sin(kappa h).
On a rectangle the mode has a second wave number, with its own s_y; the row must be even in y.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy.polys.rings import sring

from reference.problems.numeric import Array, Scope, evaluator
from reference.theory.conditions import Condition, condition_of, holding, sign
from reference.theory.freezing import Stencil, layers

s = sp.Dummy("s")
s_y = sp.Dummy("s_y")
sine = sp.Dummy("sine")
factor = sp.Dummy("lambda")

#: A polynomial p + i q sin(kappa h), as the pair (p, q) of elements of a sympy ring.
Wave: TypeAlias = tuple[Any, Any]

#: The modes that as a rule decide: the saw-tooth, the constant, and the one midway.
DECIDING = (sp.S.One, sp.S.Zero, sp.S.Half)
#: Each root squares the test's number of terms. Near this bound on them, factoring takes seconds.
MAX_TERMS = 2_000_000
#: The modes on which that is verified.
MODES = np.linspace(0, 1, 33)
#: The phases in y over which the largest factor is taken.
PHASES_IN_Y = np.linspace(0, np.pi, 5)


@dataclass(frozen=True, eq=False)
class Amplification:
    """The equation of the amplification factor lambda of one frozen row."""

    row: Stencil

    @property
    def squares(self) -> tuple[sp.Symbol, ...]:
        """s, and on a rectangle s_y."""
        return (s, s_y) if any(len(offset) > 2 for offset in self.row) else (s,)

    @cached_property
    def symbols(self) -> list[sp.Expr]:
        """The coefficients of 1, lambda, lambda^2..., with no denominators."""
        return [p.as_expr() + sp.I * sine * q.as_expr() for p, q in self._waves]

    @cached_property
    def formula(self) -> sp.Expr | None:
        """lambda itself, for two layers."""
        if len(self.symbols) != 2:
            return None
        old, new = self.symbols
        unit = next(
            (term for term in sp.Add.make_args(new.subs({s: 0, s_y: 0, sine: 0})) if term), 1
        )
        return sp.expand(-old / unit) / sp.expand(new / unit)

    @cached_property
    def characteristic(self) -> sp.Expr:
        """The polynomial whose roots are the factors."""
        return sp.Add(*(sp.factor_terms(c) * factor**n for n, c in enumerate(self.symbols)))

    @cached_property
    def condition(self) -> Condition:
        """When |lambda| <= 1 for every mode."""
        terms, degree = sum(len(p) + len(q) for p, q in self._waves), len(self._waves) - 1
        if degree < 1 or terms ** (2**degree) > MAX_TERMS:
            return Condition("unknown")
        margins = [_unsettled(margin) for margin in _schur_cohn(self._waves)]
        curved = [m for m in margins if any(sp.degree(m, each) > 1 for each in self.squares)]
        values = product(DECIDING if curved else DECIDING[:2], repeat=len(self.squares))
        modes = [dict(zip(self.squares, each, strict=True)) for each in values]
        found = condition_of(margin.subs(mode) for mode in modes for margin in margins)
        if found.when == "never" or _suffices(found, curved, self.squares):
            return found
        return Condition("unknown")

    def modulus(self, scope: Scope, phases: Array) -> Array:
        """The largest |lambda| of each mode kappa h. The phases run along a new first axis."""
        if s_y not in self.squares:
            return np.asarray(np.abs(self.roots(scope, phases)).max(axis=-1))
        roots = [self.roots(scope, phases, in_y) for in_y in PHASES_IN_Y]
        return np.asarray(np.abs(roots).max(axis=(0, -1)))

    def roots(self, scope: Scope, phases: Array, in_y: float = 0.0) -> NDArray[np.complex128]:
        """Every lambda of each mode: the phases along a new first axis, the roots along a last."""
        values = {offset: evaluator(term)(scope) for offset, term in self.row.items()}
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        phases, span = phases.reshape(-1, *[1] * len(shape)), layers(self.row)
        sums = np.zeros((len(span), len(phases), *shape), dtype=complex)
        for (node, *across, layer), value in values.items():
            sums[layer - span.start] += value * np.exp(1j * (node * phases + sum(across) * in_y))
        with np.errstate(all="ignore"):
            monic = np.nan_to_num(np.moveaxis(sums[-2::-1] / sums[-1], 0, -1), nan=np.inf)
        if len(span) == 2:
            return np.asarray(-monic)
        companion = np.zeros((*monic.shape, len(span) - 1), dtype=complex)
        companion[..., 1:, :-1] = np.eye(len(span) - 2)
        companion[..., 0, :] = -np.nan_to_num(monic)
        return np.asarray(np.linalg.eigvals(companion), dtype=complex)

    @cached_property
    def _waves(self) -> list[Wave]:
        marks = {offset: sp.Dummy() for offset in self.row}
        whole = sp.together(sp.Add(*(marks[at] * term for at, term in self.row.items())))
        cleared = whole.as_numer_denom()[0]
        factors = [
            cleared.diff(mark) * sp.chebyshevt(abs(sum(at[1:-1])), 1 - 2 * s_y)  # cos(l kappa hy)
            for at, mark in marks.items()
        ]
        ring, (variable, *terms) = sring([s, *factors], field=True)
        cosine, span = 1 - 2 * variable, layers(self.row)
        waves = [(ring.zero, ring.zero)] * len(span)
        for (node, *_, layer), term in zip(self.row, terms, strict=True):
            mode = (term, ring.zero)
            for _ in range(abs(node)):
                mode = _times(mode, (cosine, ring(1 if node > 0 else -1)))
            p, q = waves[layer - span.start]
            waves[layer - span.start] = (p + mode[0], q + mode[1])
        return waves


def _times(first: Wave, second: Wave) -> Wave:
    (p, q), (u, v) = first, second
    variable = p.ring(s)
    return p * u - 4 * variable * (1 - variable) * q * v, p * v + q * u


def _schur_cohn(polynomial: list[Wave]) -> list[sp.Expr]:
    """What must not be negative for all roots to lie in the unit disc (Miller's form of it)."""
    if len(polynomial) < 2:
        return []
    mirrored = [(p, -q) for p, q in reversed(polynomial)]
    lower = []
    for own, mirror in zip(polynomial[1:], mirrored[1:], strict=True):
        kept, taken = _times(mirrored[0], own), _times(polynomial[0], mirror)
        lower.append((kept[0] - taken[0], kept[1] - taken[1]))
    if not any(p or q for p, q in lower):  # the roots are symmetric about the circle
        return _schur_cohn([(n * p, n * q) for n, (p, q) in enumerate(polynomial)][1:])
    if not lower[-1][0]:  # their product lies on the circle, and they do not all
        return [sp.S.NegativeOne]
    return [lower[-1][0].as_expr(), *_schur_cohn(lower)]


def _unsettled(margin: sp.Expr) -> sp.Expr:
    """The margin without the factors that evidently keep their sign for s in [0, 1]."""
    number, factors = sp.factor_list(margin)
    kept = sp.sign(number)
    for base, power in factors:
        if power % 2:
            stretched = base.xreplace({s: s / (1 + s), s_y: s_y / (1 + s_y)})
            kept *= sign(stretched.as_numer_denom()[0]) or base
    return kept


def _suffices(condition: Condition, margins: list[sp.Expr], squares: tuple[sp.Symbol, ...]) -> bool:
    """Whether, under the condition, the margins are negative for no mode."""
    if not margins:
        return True
    every = np.meshgrid(*[MODES[:: len(squares) ** 2]] * len(squares))
    modes = {each: values.reshape(-1, 1) for each, values in zip(squares, every, strict=True)}
    held = holding([*margins, *condition.margins], modes)
    granted = np.all(held[len(margins) :], axis=0)
    return not any((granted & ~everywhere).any() for everywhere in held[: len(margins)])
