"""Von Neumann's analysis: what a frozen row does to the mode lambda^j exp(i kappa x).

Everything is a polynomial in s = sin^2(kappa h/2), which runs over [0, 1], and in sin(kappa h).
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy.polys.rings import sring

from reference.problems.numeric import Array, Scope, evaluator
from reference.theory.conditions import Condition, condition_of, holding, sign
from reference.theory.freezing import Stencil, layers

s = sp.Dummy("s")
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


@dataclass(frozen=True, eq=False)
class Amplification:
    """The equation of the amplification factor lambda of one frozen row."""

    row: Stencil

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
        unit = next((term for term in sp.Add.make_args(new.subs({s: 0, sine: 0})) if term), 1)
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
        curved = [margin for margin in margins if sp.degree(margin, s) > 1]
        modes = DECIDING if curved else DECIDING[:2]
        found = condition_of(margin.subs(s, mode) for mode in modes for margin in margins)
        if found.when == "never" or _suffices(found, curved):
            return found
        return Condition("unknown")

    def modulus(self, scope: Scope, phases: Array) -> Array:
        """The largest |lambda| of each mode kappa h. The phases run along a new first axis."""
        return np.asarray(np.abs(self.roots(scope, phases)).max(axis=-1))

    def roots(self, scope: Scope, phases: Array) -> NDArray[np.complex128]:
        """Every lambda of each mode: the phases along a new first axis, the roots along a last."""
        values = {offset: evaluator(term)(scope) for offset, term in self.row.items()}
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        phases, span = phases.reshape(-1, *[1] * len(shape)), layers(self.row)
        sums = np.zeros((len(span), len(phases), *shape), dtype=complex)
        for (node, layer), value in values.items():
            sums[layer - span.start] += value * np.exp(1j * node * phases)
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
        ring, (variable, *terms) = sring(
            [s, *(cleared.diff(mark) for mark in marks.values())], field=True
        )
        cosine, span = 1 - 2 * variable, layers(self.row)
        waves = [(ring.zero, ring.zero)] * len(span)
        for (node, layer), term in zip(self.row, terms, strict=True):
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
            kept *= sign(base.subs(s, s / (1 + s)).as_numer_denom()[0]) or base
    return kept


def _suffices(condition: Condition, margins: list[sp.Expr]) -> bool:
    """Whether, under the condition, the margins are negative for no mode."""
    held = holding([*margins, *condition.margins], {s: MODES[:, np.newaxis]})
    granted = np.all(held[len(margins) :], axis=0)
    return not any((granted & ~everywhere).any() for everywhere in held[: len(margins)])
