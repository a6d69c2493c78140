"""Seeded other values of the inputs that a program asks for.

A probe stays inside what the student had to write: the ends keep their kinds, a zero stays zero,
and a function varies only in the variables that it varied in.
"""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from reference.problems.numeric import sample
from reference.problems.problem import Data, Problem, bind, outward
from reference.problems.symbols import t, x, y
from reference.schemes.case import Case, Size
from reference.schemes.corners import corner_gap, end_operator
from variants.variant import Input, Variant

PROBES = 2
#: Draws before giving up on a probe. The later half leave the domain alone, as moving it is what
#: takes a function such as ln(x) out of its own.
ATTEMPTS = 8


@dataclass(frozen=True, eq=False)
class Cases:
    """The data that one program is run on."""

    own: Case
    probes: tuple[Case, ...]
    #: The inputs that reach the program, and those of them that the probes change.
    exposed: frozenset[str]
    varied: tuple[str, ...]


@lru_cache(maxsize=256)
def cases(variant: Variant, asked: frozenset[str], fixed: frozenset[str] = frozenset()) -> Cases:
    """The variant and its probes, for a program that takes the `asked` inputs.

    `fixed` holds "x" or "t" if the program's grid cannot be set along that axis.
    """
    exposed = _exposed(variant, asked)
    form = _form(variant, exposed)
    free = _free(variant, form, exposed, fixed)
    probes = (next(_draws(variant, form, free, index), None) for index in range(PROBES) if free)
    drawn = tuple(probe for probe in probes if probe is not None)
    return Cases(_own(variant, form), drawn, frozenset(exposed), tuple(free))


def with_one_change(variant: Variant, own: Case, probe: Case, name: str) -> Case:
    """The variant with one input taken from a probe."""
    return replace(own, data=_closed(variant, {name: probe.data[name]}), norm=probe.norm)


@lru_cache(maxsize=256)
def _own(variant: Variant, form: Problem) -> Case:
    norm = variant.family.norm(variant.problem)
    return Case(form, variant.data, norm, variant.assignment.reported_intervals)


def names_in(*formulas: sp.Expr | None) -> set[str]:
    """The inputs that they mention."""
    atoms = (a for e in formulas if e is not None for a in e.atoms(sp.Symbol, AppliedUndef))
    return {atom.name for atom in atoms} - {"x", "t"}


def _placing(form: Problem) -> set[str]:
    """The inputs that place the ends, the sides and the interface."""
    return names_in(*form.domain, *(form.y_domain or ()), form.interface)


def _exposed(variant: Variant, asked: frozenset[str]) -> set[str]:
    """The inputs asked for, and the functions that reach the program inside a derived input."""
    derived = variant.assignment.derived
    inside = {f.name for name in asked & derived.keys() for f in derived[name].atoms(AppliedUndef)}
    return (variant.data.keys() - derived.keys()) & asked | inside


def _form(variant: Variant, exposed: set[str]) -> Problem:
    """The variant's form, where a function that varies in the model problem may vary too."""
    general = {
        sp.Function(name)(0): sp.Function(name)(x)
        for name, model in (variant.model_data or {}).items()
        if name in exposed and isinstance(model, sp.Lambda) and model.expr.free_symbols
        if not variant.data[name].expr.free_symbols
    }
    return variant.form.map(lambda expression: expression.xreplace(general))


def _variables(form: Problem, name: str) -> set[sp.Symbol]:
    """Those in which a function input varies."""
    uses = (f for e in form.expressions for f in e.atoms(AppliedUndef) if f.name == name)
    return {variable for use in uses for variable in form.axes if use.has(variable)}


def _free(variant: Variant, form: Problem, exposed: set[str], fixed: frozenset[str]) -> list[str]:
    """The inputs that can be changed without guessing at what the program has written in."""
    variables = {axis.name for axis in form.axes}
    in_form = names_in(*form.expressions) - variables
    mentions = {name: names_in(variant.formulas.get(name)) - variables for name in in_form}
    shaping = set().union(*mentions.values()) - in_form  # such as a pulse's height
    written_in = in_form - exposed
    free = exposed & (in_form | shaping) - variant.assignment.unprobed
    free -= {name for name in in_form if mentions[name] & shaping & exposed}
    free -= in_form & set().union(*(mentions[name] for name in written_in))
    if "x" in fixed or form.periodic or any(_variables(form, name) for name in written_in):
        free -= _placing(form)
    if "t" in fixed:
        free -= names_in(form.end_time)
    return sorted(free)


def _closed(variant: Variant, changed: Data) -> dict[str, sp.Expr]:
    """All inputs, with those that follow from the changed ones worked out again."""
    data = {**variant.data, **changed}
    for formulas in (variant.formulas, variant.assignment.derived):
        for name, formula in formulas.items():
            if name not in changed and names_in(formula):
                data[name] = bind(formula, data)
    return data


def _draws(variant: Variant, form: Problem, free: list[str], index: int) -> Iterator[Case]:
    for attempt in range(ATTEMPTS):
        draw = random.Random(f"{variant.id}/{index}/{attempt}")
        still = _placing(form) if 2 * attempt >= ATTEMPTS else set()
        numbers = [n for n in free if not isinstance(variant.data[n], sp.Lambda) and n not in still]
        changed = {name: _number(variant, form, name, draw) for name in numbers}
        moved = Case(form, _closed(variant, changed))
        start = next((n for n in free if n in names_in(form.initial) and _variables(form, n)), None)
        for name in free:
            if isinstance(variant.data[name], sp.Lambda):
                given = variant.assignment.inputs[name]
                changed[name] = _function(moved, given, draw, keep_start=start is None)
        if start is not None and not (form.periodic or form.planar):
            changed[start] = _compatible(Case(form, _closed(variant, changed)), start)
        if _sound(probe := replace(_own(variant, form), data=_closed(variant, changed))):
            yield replace(probe, norm=variant.family.norm(form.bind(probe.data)))


def _short(value: float) -> sp.Expr:
    return sp.Rational(f"{value:.3g}")


def _number(variant: Variant, form: Problem, name: str, draw: random.Random) -> sp.Expr:
    value = float(variant.data[name])
    axis = y if name in names_in(*(form.y_domain or ())) else x
    start, stop = (float(end) for end in variant.problem.extents[axis])
    change = draw.uniform(0.15, 0.3)
    if name in names_in(form.interface):  # towards the middle, and off every likely node
        value += change * math.copysign((stop - start) / 2, (start + stop) / 2 - value)
        return sp.Float(value)
    if name in names_in(
        *form.extents[axis]
    ):  # wider and shorter, so that explicit runs get no dearer
        return _short(value + change * (stop - start) * (0.2 if value <= start else 1))
    if name in names_in(form.end_time):
        return _short(value * (1 - 2 * change))
    shaping = name not in names_in(*form.expressions)
    return _short(value * (1 + draw.choice((-1, 1)) * change * (0.4 if shaping else 1)))


def _function(case: Case, given: Input, draw: random.Random, *, keep_start: bool) -> sp.Lambda:
    """The function, rescaled and with a smooth positive wave added: a coefficient stays positive.

    With `keep_start`, end data keep their value at t = 0, to agree with the initial profile.
    """
    variables, varies = sp.symbols(given.variables), _variables(case.form, given.name)
    old = case.data[given.name](*variables)
    grid = case.grid(Size(16, 16 if case.form.transient else 0))
    values = np.abs(sample(old, None, **grid.coordinates, t=grid.t[:, np.newaxis]))
    height = _short(draw.uniform(0.2, 0.4) * (np.nanmedian(values) or np.nanmax(values) or 1))
    factor, wave = _short(1 + draw.choice((-1, 1)) * draw.uniform(0.15, 0.3)), sp.S.One
    for variable, nodes in ((x, grid.x), (y, grid.y), (t, grid.t)):
        if variable in varies:
            rate = _short(draw.uniform(1.5, 3) / np.ptp(nodes))
            if variable == x and case.form.periodic:
                rate = 2 * sp.pi / bind(case.form.domain[1] - case.form.domain[0], case.data)
            if varies == {t} and keep_start:
                return sp.Lambda(variables, old + height * sp.sin(rate * t))
            wave *= sp.Rational(3, 2) + sp.sin(rate * variable + _short(draw.uniform(0, 6)))
    return sp.Lambda(variables, factor * old + (height * wave if varies else 0))


def _compatible(case: Case, name: str) -> sp.Lambda:
    """The initial profile's input, corrected so that the profile meets both end conditions."""
    problem, old = case.form.bind(case.data), case.data[name]
    start, stop = problem.domain
    correction = sp.S.Zero
    for side in problem.sides:
        end, edge = problem.end(side), problem.position(side)
        depth = (x - edge) * -outward(side) / (stop - start)
        bump = (1 - depth) ** 2 * (1 + 2 * depth if end.kind == "dirichlet" else depth)
        correction -= sp.Float(corner_gap(problem, side) / end_operator(problem, side, bump)) * bump
    return sp.Lambda(x, old(x) + correction)


def _sound(probe: Case) -> bool:
    """Whether the data are finite, and k and c positive where the equation has them."""
    grid = probe.grid(Size(64, 8 if probe.form.transient else 0))
    points = {**grid.coordinates, "t": grid.t[:, None]}
    parts = (sample(e, grid.inputs, **points) for e in probe.form.expressions)
    positive = all(
        (probe.coefficient(name, 64) > 0).all()
        for name in "kc"
        if getattr(probe.form.media[0], name) != 0
    )
    return positive and all(np.isfinite(values).all() for values in parts)
