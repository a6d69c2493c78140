"""Rows from typed difference equations, such as `(u[i,j+1] - u[i,j])/tau = ...`."""

import math
import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import Side, outward
from reference.problems.symbols import STEP, U, t, tau, x, y
from reference.schemes.scheme import Row, Slot, stencil
from reference.theory.coefficient import NoExpansion
from reference.theory.freezing import layers
from reference.theory.taylor import stencil_series
from variants.formulas.formula import parse_relation
from variants.formulas.typed_names import indexed, letters, respelt

#: A stencil may reach this many nodes either way, and span this many layers: the symbolic
#: stability test takes seconds beyond that.
MAX_REACH, MAX_LAYERS = 3, 4
#: Terms of an equation once it is multiplied out. The courses' longest has under 50.
MAX_TERMS = 400

_USUAL_UNKNOWNS = ("u", "y", "U", "v", "T", "w")


@dataclass(frozen=True)
class Notation:
    """How the author writes the grid function, as the interior equation shows."""

    unknown: str
    #: The letters that count nodes and layers; no layer in a stationary scheme.
    node: str
    layer: str | None
    layer_first: bool
    #: The letter that counts nodes in y, on a rectangle.
    across: str | None = None

    @property
    def axes(self) -> dict[sp.Symbol, str]:
        """The letter of each variable, in the order of an offset."""
        every = {x: self.node, y: self.across, t: self.layer}
        return {axis: letter for axis, letter in every.items() if letter}


def notation_of(text: str) -> Notation:
    """The notation of an interior equation. Raises InputError if its indices disagree."""
    values = indexed(respelt(text))
    counts = Counter(name for name, _ in values)
    unknown = next(
        (name for name in (*_USUAL_UNKNOWNS, *dict(counts.most_common())) if name in counts), ""
    )
    shapes = {
        tuple(tuple(letters(index)) for index in indices)
        for name, indices in values
        if name == unknown
    }
    if len(shapes) != 1 or len(shape := shapes.pop()) > 3 or any(len(each) != 1 for each in shape):
        raise InputError(message("analyze.indices"))
    used = [each[0] for each in shape]
    if len(set(used)) < len(used):
        raise InputError(message("analyze.indices"))
    if len(used) == 1:
        return Notation(unknown, used[0], None, layer_first=False)
    if len(used) == 3:
        layer_first = used[1] == "i"
        node, across, layer = (*used[1:], used[0]) if layer_first else used
        return Notation(unknown, node, layer, layer_first, across)
    if re.search(r"\b(?:h_?y|dy|h_2)\b", respelt(text)):
        return Notation(unknown, used[0], None, layer_first=False, across=used[1])
    layer_first = used[1] == "i" or used in (["n", "j"], ["n", "m"])
    return Notation(unknown, used[layer_first], used[not layer_first], layer_first)


def read_row(
    text: str,
    slot: Slot,
    notation: Notation,
    inputs: Mapping[str, Any],
    place: sp.Expr = x,
    *,
    stage: int | None = None,
) -> Row:
    """The row at the node whose coordinate is `place`, with its newest layer counted as 1.

    The `stage` 0 of a split scheme leads from the layer n to n + 1/2, and the stage 1 on to n + 1.
    """
    text = respelt(text)
    values = indexed(text)
    counters = {
        name: sp.Dummy(name) for _, indices in values for name in letters(" ".join(indices))
    }
    arrays = {
        name: _array(name, slot, notation, counters, place, inputs.get(name), stage)
        for name, _ in values
    }
    relation = parse_relation(text, {**inputs, **counters, **arrays})
    if not isinstance(relation, sp.Eq):
        raise InputError(message("analyze.not_equation", text=text[:80]))
    expression = (relation.lhs - relation.rhs).xreplace({x: place})
    if stray := sorted(name for name, counter in counters.items() if expression.has(counter)):
        raise InputError(message("analyze.stray_index", name=stray[0]))
    newest = _checked_layers(expression, text, notation)[-1]
    shifted = notation.layer and stage is None
    return Row(slot, _later(expression, 1 - newest) if shifted else expression)


def _checked_layers(expression: sp.Expr, text: str, notation: Notation) -> range:
    """The layers of a row that is linear, small enough, and can be expanded."""
    if terms_in(expression) > MAX_TERMS:
        raise InputError(message("analyze.too_large"))
    try:
        used = {
            offset: term for offset, term in stencil(expression).items() if offset and term != 0
        }
        stencil_series(expression, 2)
    except NoExpansion:
        raise InputError(message("analyze.no_expansion")) from None
    except ValueError:
        raise InputError(message("analyze.not_linear", name=notation.unknown)) from None
    if not used:
        raise InputError(message("analyze.no_unknown", text=text[:80], name=notation.unknown))
    if len(layers(used)) > MAX_LAYERS or any(max(map(abs, at[:-1])) > MAX_REACH for at in used):
        raise InputError(message("analyze.too_wide", reach=MAX_REACH, layers=MAX_LAYERS))
    return layers(used)


def without_ghost(end: Row, side: Side, interior: Row, edge: sp.Expr) -> Row:
    """An end row that reaches one node outside: the interior row there, that node eliminated."""
    normal, terms = outward(side), stencil(end.expression)
    outside = [offset for offset in terms if offset and offset[0] * normal > 0]
    if not outside:
        return end
    inner = [offset for offset in stencil(interior.expression) if offset]
    if len(outside) > 1 or any(node * normal > 1 for node, _ in (*outside, *inner)):
        raise InputError(message("analyze.ghosts"))
    (ghost,) = outside
    value = -end.expression.xreplace({U(*ghost): sp.S.Zero}) / terms[ghost]
    ghosts = {U(*at): _later(value, at[1] - ghost[1]) for at in inner if at[0] == normal}
    row = interior.expression.xreplace(ghosts)
    return Row(side, row.xreplace({x: edge}))


def terms_in(expression: sp.Expr) -> float:
    """A bound on the number of terms after multiplying out, in denominators and arguments too."""
    sizes = [terms_in(part) for part in expression.args]
    if expression.is_Add:
        return sum(sizes)
    if expression.is_Pow and expression.exp.is_Rational:
        return float(min(sizes[0], MAX_TERMS + 1) ** min(max(abs(float(expression.exp)), 1), 20))
    return math.prod(sizes) if expression.is_Mul or max(sizes, default=1) > MAX_TERMS else 1


def _later(expression: sp.Expr, steps: int) -> sp.Expr:
    moved = {value: U(*value.args[:-1], value.args[-1] + steps) for value in expression.atoms(U)}
    return expression.xreplace({**moved, t: t + steps * tau})


def _array(
    name: str,
    slot: Slot,
    notation: Notation,
    counters: Mapping[str, sp.Expr],
    place: sp.Expr,
    declared: Any,
    stage: int | None,
) -> Callable[..., sp.Expr]:
    """What name[...] means: the grid function's value, or an input's at that node and layer."""

    def value(*indices: sp.Expr) -> sp.Expr:
        rotated = notation.layer_first and len(indices) == len(notation.axes)
        ordered = (*indices[1:], indices[0]) if rotated else indices
        shifts = _shifts(ordered, notation, counters)
        if slot == "right" and ordered[0].is_number:
            raise InputError(message("analyze.right_index", name=name))
        if name == notation.unknown:
            return _grid_value(shifts, notation, stage)
        axes = list(notation.axes)[: len(shifts)]
        if len(shifts) == 1:  # its letter says what it is a function of
            axes = [a for a, i in notation.axes.items() if ordered[0].has(counters.get(i, U))] or [
                x
            ]
        start = {x: place, y: y, t: t}
        point = {a: start[a] + shift * STEP[a] for a, shift in zip(axes, shifts, strict=False)}
        if isinstance(declared, AppliedUndef):
            return declared.xreplace(point)
        return sp.Function(name)(*point.values())

    return value


def _grid_value(shifts: list[sp.Expr], notation: Notation, stage: int | None) -> sp.Expr:
    if stage is not None:
        shifts = [*shifts[:-1], 2 * shifts[-1] - stage]
        if shifts[-1] not in (0, 1):
            raise InputError(message("analyze.stage_layers"))
    if len(shifts) != len(notation.axes) or not all(shift.is_Integer for shift in shifts):
        key = "analyze.indices_on_rectangle" if notation.across else "analyze.indices"
        raise InputError(message(key))
    return U(*shifts) if notation.layer else U(*shifts, 0)


def _shifts(
    indices: tuple[sp.Expr, ...], notation: Notation, counters: Mapping[str, sp.Expr]
) -> list[sp.Expr]:
    """How far each index is from its letter: 1 for i + 1."""
    shifts = [index.xreplace(dict.fromkeys(counters.values(), sp.S.Zero)) for index in indices]
    plain = all((i - s).is_Dummy or i == s for i, s in zip(indices, shifts, strict=True))
    if not plain or not all(s.is_Rational for s in shifts) or len(shifts) > len(notation.axes):
        raise InputError(message("analyze.indices"))
    return shifts
