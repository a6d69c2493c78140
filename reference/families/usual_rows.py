"""The usual rows of any method, made from its family's own schemes.

They are the method with each closure and start, the same rows with their data taken at other times,
and the family's other methods. So a named or a typed scheme is judged with no code of its own.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
import sympy as sp

from reference.families.family import Family, Method
from reference.families.scaling import scaled_problem, whole_roles
from reference.message import Message, message
from reference.problems.problem import Problem
from reference.problems.symbols import t, tau
from reference.recovery.tolerances import CLEARLY
from reference.recovery.usual import Candidate, Term, UsualRows
from reference.recovery.windows import Windows
from reference.schemes.scheme import PLACE_OF, Row, Scheme, Slot, stencil
from reference.theory.freezing import principal

#: By how many steps programs take a row's data later than the method does.
DELAYS = (sp.S.Half, -sp.S.Half, sp.S.One, -sp.S.One)


@dataclass(frozen=True, eq=False)
class MethodRow(Candidate):
    """One row of a method's scheme, perhaps with its data taken at another time."""

    source: "MethodRows"
    slot: Slot
    #: The name of the method, if it is not the assigned one.
    other: Message | None = None
    delay: sp.Expr = sp.S.Zero
    #: Whether the coefficients are delayed with the data.
    whole: bool = False

    @cached_property
    def row(self) -> Row:
        return self._on(self.source.problem)

    def _on(self, problem: Problem) -> Row:
        row = _scheme(self.source.family, problem, self.source.method).row(self.slot)
        moved = row.expression if self.whole else stencil(row.expression).get(None, sp.S.Zero)
        if self.delay == 0 or not moved.has(t):
            return row
        later = moved.xreplace({t: t + self.delay * tau})
        if self.whole:
            return replace(row, expression=later)
        return replace(row, expression=row.expression.xreplace(_data_calls(moved, self.delay)))

    @property
    def other_method(self) -> Message | None:
        return self.other if PLACE_OF[self.slot] == "interior" else None

    @property
    def closure(self) -> str | None:
        return self.row.name if self.row.name in self.source.family.closures else None

    def cause(self, *, low_in_space: bool) -> Message:
        if self.delay != 0:
            return message("cause.data_late" if self.delay > 0 else "cause.data_early")
        two_point = self.closure == "two-point" and low_in_space
        return message("cause.two-point" if two_point else "cause.other")

    @cached_property
    def whole_terms(self) -> tuple[Term, ...]:
        roles = whole_roles(self.source.problem, self.slot)
        doubled = {role: self.scaled(role, sp.S(2)) for role in roles}
        return tuple(
            Term(role, sp.S.One, twice.expression - self.row.expression)
            for role, twice in doubled.items()
            if twice != self.row
        )

    def scaled(self, role: str, factor: sp.Expr) -> Row:
        problem = scaled_problem(self.source.problem, self.slot, role, factor)
        keeps_time = factor != 0 or role != "time-derivative"
        if keeps_time and _orders_of(problem) == _orders_of(self.source.problem):
            return self._on(problem)
        return self.row  # without its highest derivative the equation is of another family


def _orders_of(problem: Problem) -> tuple[int, int]:
    return problem.order_in_x, problem.order_in_t


def _data_calls(data: sp.Expr, delay: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    """Each function of t in a row's data, and its later value."""
    calls = [call for call in data.atoms(sp.Function) if call.has(t)] or [t]
    return {call: call.xreplace({t: t + delay * tau}) for call in calls}


@lru_cache(maxsize=2048)
def _scheme(family: Family, problem: Problem, method: Method) -> Scheme:
    return family.scheme(problem, method)


@dataclass(frozen=True)
class MethodRows(UsualRows):
    """What judging knows of a method, from nothing but `Family.scheme`."""

    family: Family
    problem: Problem
    method: Method

    @staticmethod
    def plain(family: Family, method: Method) -> Method:
        """The method with the family's most accurate closure and start, whichever it had."""
        return replace(method, closure=family.explicit.closure, start=family.explicit.start)

    @property
    def name(self) -> Message:
        named = (name for name, each in self.family.methods.items() if each == self.method)
        return message(f"scheme.{next(named, 'typed')}")

    @property
    def definition(self) -> Message:
        return message("grid.assigned_on_sheet")

    @property
    def best(self) -> Scheme:
        return self._scheme_of(self.forms[0])

    @property
    def explicit(self) -> Scheme:
        return self._scheme_of(self.family.explicit)

    @property
    def forms(self) -> tuple[Method, ...]:
        """The methods that count as this one, the most accurate first."""
        return (self.method,)

    def candidates(self, slot: Slot) -> Sequence[MethodRow]:
        return _candidates(self, slot)

    def schemes(self) -> Sequence[Scheme]:
        return list(dict.fromkeys(map(self._scheme_of, self.with_closures())))

    def starts(self, scheme: Scheme) -> Sequence[tuple[Row, ...]]:
        """Each start of the family, its best first, or else a step of each two-layer method.

        At an end the start takes its own row, or the scheme's if that has only two layers.
        """
        if not scheme.start:
            return ()
        names = sorted(self.family.starts, key=lambda name: name != self.method.start)
        named = [replace(self.method, start=name) for name in names]
        found = [self._scheme_of(method).start for method in named or [self.method]]
        if not named:
            others = map(self._scheme_of, self.family.methods.values())
            found += [other.rows for other in others if not other.three_layer]
        ends = [
            row for row in scheme.rows if row.slot in self.problem.sides and not row.three_layer
        ]
        closed = (Scheme(self.problem, rows).with_rows(*ends).rows for rows in found)
        return list(dict.fromkeys((*closed, *found)))

    def combinations(self) -> Iterator[tuple[Candidate, ...]]:
        """Each form of the method with one closure at both ends."""
        for method in self.with_closures():
            source = replace(self, method=method)
            yield tuple(MethodRow(source, row.slot) for row in self.best.rows)

    def other_methods(self) -> Sequence["MethodRows"]:
        return [other for other in self.named_methods() if not self.is_like(other)]

    def measured_method(self, interior: Windows) -> UsualRows | None:
        """The named method whose row leaves clearly the least of the values unexplained."""

        def unexplained(candidate: MethodRow) -> float:
            row = candidate.row.expression
            return float(np.median(np.abs(interior.values(row)) / interior.size(row)))

        rows = self.candidates("interior")
        own = min(unexplained(each) for each in rows if not each.other)
        nearest = min((each for each in rows if each.other), key=unexplained, default=None)
        return nearest.source if nearest and CLEARLY * unexplained(nearest) < own else None

    def with_closures(self) -> list[Method]:
        """Each form of the method with each closure, the family's usual one first."""
        closures = dict.fromkeys((self.family.explicit.closure, *self.family.closures))
        return [replace(form, closure=closure) for form in self.forms for closure in closures]

    def named_methods(self) -> list["MethodRows"]:
        """Each method that an assignment of this family may name, once."""
        return [replace(self, method=each) for each in dict.fromkeys(self.family.methods.values())]

    def is_like(self, other: "MethodRows") -> bool:
        """Whether another method differs from this one only in its lower-order terms and data."""
        return any(
            _same_principal_part(self.problem, self._scheme_of(form), self._scheme_of(other.method))
            for form in self.forms
        )

    def _scheme_of(self, method: Method) -> Scheme:
        return _scheme(self.family, self.problem, method)


@lru_cache(maxsize=1024)
def _same_principal_part(problem: Problem, one: Scheme, other: Scheme) -> bool:
    rows = one.row("interior"), other.row("interior")
    if rows[0] == rows[1] or set(rows[0].offsets) != set(rows[1].offsets):
        return rows[0] == rows[1]
    first, second = (principal(problem, row) for row in rows)
    if first.keys() != second.keys():
        return False
    return (
        len({sp.cancel(first[offset] / second[offset]) for offset in first if second[offset] != 0})
        == 1
    )


@lru_cache(maxsize=512)
def _candidates(usual: MethodRows, slot: Slot) -> list[MethodRow]:
    """The method's own rows, then those with delayed data, then other methods'."""
    interior = PLACE_OF[slot] == "interior"
    own = [replace(usual, method=m) for m in (usual.forms if interior else usual.with_closures())]
    own += [other for other in usual.named_methods() if interior and usual.is_like(other)]
    found = [MethodRow(source, slot) for source in own]
    found += [
        replace(each, delay=delay, whole=whole)
        for each in found
        for whole in (False, True)
        for delay in (DELAYS if each.row.expression.has(t) else ())
    ]
    others = usual.other_methods() if slot == "interior" else ()
    found += [MethodRow(other, slot, other.name) for other in others]
    by_row: dict[Row, MethodRow] = {}
    for each in found:
        by_row.setdefault(each.row, each)
    return list(by_row.values())
