"""A part's `scheme`: a name, a weight, or typed difference equations."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.families import FAMILIES, Method, family_of
from reference.message import InputError, message
from reference.problems.problem import SIDES, Problem
from reference.problems.symbols import U
from reference.schemes.scheme import Row
from variants.files.file_model import PartEntry, TypedEntry
from variants.formulas.typed_names import STEPS, indexed, respelt
from variants.formulas.typed_rows import notation_of, read_row, without_ghost

#: A row that is run may reach this many nodes either way: one node beside an end is filled in.
MAX_REACH = 2

_OTHER_NAMES = {
    "forward-euler": "explicit", "backward-euler": "implicit", "явная": "explicit",
    "неявная": "implicit", "crank-nicholson": "crank-nicolson", "крест": "cross",
    "уголок": "upwind", "чехарда": "leapfrog", "du-fort-frankel": "dufort-frankel",
    "adi": "peaceman-rachford", "alternating-directions": "peaceman-rachford",
    "liebmann": "jacobi", "gauss-seidel": "seidel", "over-relaxation": "sor",
}  # fmt: skip


def scheme_name(part: str, entry: PartEntry) -> str | None:
    """The name that some family knows the scheme by. A part named after it need not repeat it."""
    if isinstance(entry.scheme, TypedEntry):
        return None
    key = re.sub(r"[\s_–—]+", "-", (entry.scheme or part).lower())
    key = _OTHER_NAMES.get(key, key)
    return key if any(key in family.methods for family in FAMILIES) else None


def typed_entry(entry: PartEntry) -> TypedEntry | None:
    """The difference equations, if the scheme is typed."""
    if isinstance(entry.scheme, str):
        return TypedEntry(interior=entry.scheme) if indexed(respelt(entry.scheme)) else None
    return entry.scheme


def weight_text(entry: PartEntry) -> str:
    """The formula of a scheme that is neither named nor typed."""
    return re.sub(
        r"^(sigma|σ|weight)\s*=", "", entry.scheme if isinstance(entry.scheme, str) else ""
    )


def unknown_scheme(seen: str, problem: Problem) -> InputError:
    """The refusal of a scheme, with those that the problem's family has."""
    family = family_of(problem)
    key = "assignment.scheme_or_weight" if family.weighted else "assignment.scheme_name"
    key = "assignment.scheme_on_rectangle" if problem.planar else key
    return InputError(message(key, seen=seen, known=", ".join(family.methods)))


def read_method(
    part: str,
    entry: PartEntry,
    form: Problem,
    number: Callable[[str], sp.Expr],
    typed: tuple[Row, ...],
) -> Method:
    """`number` evaluates a formula in the variant's data; `typed` are the part's typed rows."""
    family = family_of(form)
    if typed:
        method = replace(family.explicit, name="typed", weight=None, typed=typed)
    elif form.transient or (form.planar and (entry.scheme or scheme_name(part, entry))):
        method = _named(part, entry, form, number)
    else:
        method = replace(family.explicit, weight=None)
    check_choice(entry.closure, family.closures)
    check_choice(entry.interface, family.interfaces)
    check_choice(entry.start, family.starts)
    return replace(
        method,
        closure=entry.closure or method.closure,
        interface=entry.interface or method.interface,
        start=entry.start or method.start,
    )


def check_choice(seen: str | None, choices: Collection[str]) -> None:
    """Refuse a closure, interface or start that the equation's family lacks."""
    if seen is not None and seen not in choices:
        if not choices:
            raise InputError(message("assignment.no_such_choice", seen=seen))
        raise InputError(message("yaml.choice", seen=seen, choices=", ".join(choices)))


def _named(part: str, entry: PartEntry, form: Problem, number: Callable[[str], sp.Expr]) -> Method:
    family, name = family_of(form), scheme_name(part, entry)
    if name is not None and name in family.methods:
        return family.methods[name]
    if name is not None or family.weighted is None:
        raise unknown_scheme(name or weight_text(entry), form)
    weight = number(weight_text(entry))
    if not 0 <= float(weight) <= 1:
        raise unknown_scheme(str(weight), form)
    return replace(family.weighted, weight=weight)


def typed_rows(
    entry: TypedEntry, problem: Problem, names: Mapping[str, sp.Expr]
) -> tuple[Row, ...]:
    """The rows in terms of the inputs, checked to be ones that can be run on the problem."""
    notation, known = notation_of(entry.interior), {**STEPS, **names}
    if notation.across:
        raise InputError(message("assignment.needs_rectangle"))
    if (notation.layer is not None) != problem.transient:
        raise InputError(message("assignment.typed_layers"))
    if problem.interface is not None:
        raise InputError(message("assignment.typed_interface"))
    rows = [read_row(entry.interior, "interior", notation, known)]
    for side in SIDES:
        if text := getattr(entry, side):
            if problem.periodic:
                raise InputError(message("assignment.periodic_ends"))
            edge = problem.position(side)
            rows.append(
                without_ghost(read_row(text, side, notation, known, edge), side, rows[0], edge)
            )
    for row in rows:
        _check_row(row, names)
    return tuple(rows)


def _check_row(row: Row, names: Mapping[str, sp.Expr]) -> None:
    if any(abs(node) > MAX_REACH or layer < -1 for node, layer in row.offsets):
        raise InputError(message("analyze.too_wide", reach=MAX_REACH, layers=3))
    for call in row.expression.atoms(AppliedUndef):
        declared = names.get(call.name)
        fits = isinstance(declared, AppliedUndef) and len(declared.args) == len(call.args)
        if call.func != U and not fits:
            raise InputError(message("assignment.typed_input", name=call.name))
