"""The `problem` section as a Problem in terms of the inputs."""

import re
from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from reference.message import InputError, Message, message
from reference.problems.problem import ALL_SIDES, SIDES, End, Medium, Problem, Side
from reference.problems.symbols import t, x, y
from variants.files.file_model import (
    InterfaceEntry,
    MediumEntry,
    OwnProblemEntry,
    ProblemEntry,
    RectangleEntry,
)
from variants.files.yaml_file import YamlFile
from variants.formulas.arithmetic import substitute
from variants.formulas.derivatives import read_differential
from variants.formulas.ends import NO_FLUX, end_of, read_end
from variants.formulas.formula import parse_formula
from variants.formulas.recognition import recognised
from variants.written import Statement, Written

#: The weight w of each geometry, by every name for it.
GEOMETRIES = {
    name: x**power
    for power, names in enumerate(
        (
            "plane 0 planar slab cartesian",
            "cylinder 1 cylindrical disc disk polar",
            "sphere 2 spherical ball",
        )
    )
    for name in names.split()
}
#: The keys that `equation` stands in place of.
_COEFFICIENTS = (*MediumEntry.model_fields, "geometry")
_OUTFLOW = ("outflow", "none", "нет")


def read_formula(text: str, names: Mapping[str, sp.Expr], variables: tuple[str, ...]) -> sp.Expr:
    """A formula in the given names that may depend on these variables, and on no other."""
    in_y = "y" in variables or any(meaning.has(y) for meaning in names.values())
    axes = (x, y, t) if in_y and "y" not in names else (x, t)  # on a segment y may name an input
    value = parse_formula(text, {**names, **{axis.name: axis for axis in axes}})
    for variable in axes:
        if variable.name not in variables and value.has(variable):
            raise InputError(message("assignment.depends", text=text, variable=variable.name))
    return value


def merged(shared: ProblemEntry, own: OwnProblemEntry) -> ProblemEntry:
    """The assignment's problem with a variant's own keys, less the keys that those replace."""
    given = {key: getattr(own, key) for key in own.model_fields_set}
    replaced: list[str] = []
    if "equation" in given:
        replaced += _COEFFICIENTS
    if given.keys() & {"periodic", *SIDES} and _is_periodic(shared) != _is_periodic(own):
        replaced += ["periodic", *SIDES]
    defaults = {key: ProblemEntry.model_fields[key].default for key in replaced}
    return shared.model_copy(update=defaults | given | {"domain": own.domain or shared.domain})


def _is_periodic(entry: OwnProblemEntry) -> bool:
    return entry.periodic or "periodic" in (str(entry.left).lower(), str(entry.right).lower())


@dataclass(frozen=True)
class ProblemReader:
    """Reads one `problem` section on a segment, and says at which line it is wrong."""

    entry: ProblemEntry
    names: Mapping[str, sp.Expr]
    #: The inputs that follow from others.
    derived: frozenset[str]
    source: YamlFile
    #: Where the section stands in the file.
    path: tuple[str, ...] = ("problem",)

    def statement(self) -> Statement:
        """The problem, with its equation and ends as they were typed. Raises InputError."""
        assert not isinstance(self.entry.domain, RectangleEntry)
        for side in ALL_SIDES[2:]:
            if getattr(self.entry, side) is not None:
                raise self._refusal("needs_rectangle", side)
        start, stop = (self._formula(text, (), "domain") for text in self.entry.domain)
        problem = self._with_time(self._with_media(Problem((start, stop), ())))
        if _is_periodic(self.entry):
            self._check_periodic(problem)
            return Statement(problem, self._equations, {})
        ends = {side: self._end(problem, side) for side in self._sides(problem)}
        left, right = (ends[side][0] if side in ends else None for side in SIDES)
        problem = replace(problem, left=left, right=right, upstream=next(iter(ends)))
        typed = {str(side): written for side, (_, written) in ends.items() if written}
        return Statement(problem, self._equations, typed)

    @property
    def _space(self) -> tuple[str, ...]:
        return ("x", "y") if isinstance(self.entry.domain, RectangleEntry) else ("x",)

    @property
    def _time(self) -> tuple[str, ...]:
        return () if self.entry.end_time is None else ("t",)

    def _at(self, *path: str) -> AbstractContextManager[None]:
        return self.source.at(*self.path, *path)

    def _formula(self, text: str, variables: tuple[str, ...], *path: str) -> sp.Expr:
        with self._at(*path):
            return read_formula(text, self.names, variables)

    def _refusal(self, reason: str | Message, *path: str) -> InputError:
        said = message(f"assignment.{reason}") if isinstance(reason, str) else reason
        return self.source.error((*self.path, *path), said)

    def _with_time(self, problem: Problem) -> Problem:
        end_time, initial, rate = self.entry.end_time, self.entry.initial, self.entry.initial_rate
        if (problem.order_in_t == 2) != (rate is not None):
            key = "needs_initial_rate" if rate is None else "stray_initial_rate"
            raise self._refusal(key, "equation" if rate is None else "initial_rate")
        if end_time is None:
            if initial is not None:
                raise self._refusal("needs_end_time", "initial")
            return problem
        if initial is None:
            raise self._refusal("needs_initial", "end_time")
        return replace(
            problem,
            initial=self._at_start(initial, "u", "initial"),
            initial_rate=None if rate is None else self._at_start(rate, "u_t", "initial_rate"),
            end_time=self._formula(end_time, (), "end_time"),
        )

    def _at_start(self, text: str, unknown: str, key: str) -> sp.Expr:
        text = re.sub(rf"^{unknown}\s*(\(\s*x\s*(,\s*y\s*)?[,;]\s*0\s*\))?\s*=", "", text)
        with self._at(key):
            return substitute(self._formula(text, (*self._space, "t"), key), {"t": sp.S.Zero})

    def _with_media(self, problem: Problem) -> Problem:
        interface = self.entry.interface
        media, w = self._typed_media() if self._equations else self._given_media()
        if interface is None:
            return replace(problem, media=media, w=w)
        if media[0] == media[-1]:
            raise self._refusal("same_media", "interface")
        if any(medium.m != 0 or medium.k == 0 for medium in media) and self._equations:
            raise self._refusal("interface_family", "interface")
        point = interface if isinstance(interface, str) else interface.at
        at = self._formula(point, (), "interface", "at")
        return replace(problem, media=media, w=w, interface=at)

    @cached_property
    def _equations(self) -> tuple[Written, ...]:
        typed = self.entry.equation
        if typed is None:
            return ()
        for key in _COEFFICIENTS:
            if getattr(self.entry, key) != ProblemEntry.model_fields[key].default:
                raise self._refusal(message("assignment.equation_twice", key=key), key)
        if isinstance(typed, tuple) and self.entry.interface is None:
            raise self._refusal("needs_interface", "equation")
        with self._at("equation"):
            names = {**self.names, **{name: sp.Symbol(name) for name in (*self._space, "t")}}
            texts = (typed,) if isinstance(typed, str) else typed
            return tuple(read_differential(text, names) for text in texts)

    def _typed_media(self) -> tuple[tuple[Medium, ...], sp.Expr]:
        with self._at("equation"):
            media, weights = zip(*map(recognised, self._equations), strict=True)
        if len(set(weights)) > 1:
            raise self._refusal("two_weights", "equation")
        if any((each.c != 0 or each.m != 0) != bool(self._time) for each in media):
            raise self._refusal(
                "equation_steady" if self._time else "equation_transient", "equation"
            )
        if self._time:
            return media, weights[0]
        if any(each.f.has(t) for each in media):
            raise self._refusal("equation_transient", "equation")
        return tuple(replace(each, c=sp.S.One) for each in media), weights[0]

    def _given_media(self) -> tuple[tuple[Medium, ...], sp.Expr]:
        geometry = self.entry.geometry
        if geometry.lower() not in GEOMETRIES:
            reason = message("yaml.choice", seen=geometry, choices="plane, cylinder, sphere")
            raise self._refusal(reason, "geometry")
        sides = SIDES[:1] if self.entry.interface is None else SIDES
        return tuple(map(self._medium, sides)), GEOMETRIES[geometry.lower()]

    def _medium(self, side: Side) -> Medium:
        interface = self.entry.interface
        own = getattr(interface, side) if isinstance(interface, InterfaceEntry) else MediumEntry()
        coefficients = {}
        for name in MediumEntry.model_fields:
            text, path = getattr(own, name), ["interface", side, name]
            if text is None:
                text, path = getattr(self.entry, name), [name]
            if isinstance(text, tuple):
                if interface is None:
                    raise self._refusal("needs_interface", name)
                text = text[SIDES.index(side)]
            if text is not None:
                variables = (*self._space, *self._time) if name == "f" else self._space
                coefficients[name] = self._formula(text, variables, *path)
        return Medium(**coefficients)

    def _check_periodic(self, problem: Problem) -> None:
        texts = {str(getattr(self.entry, side)).lower() for side in SIDES}
        if texts - {"none", "periodic"} or problem.w != 1:
            raise self._refusal("periodic_ends", "left")

    def _sides(self, problem: Problem) -> list[Side]:
        """The ends that take a condition: both, or a transport equation's inflow end."""
        if problem.order_in_x == 2 or not self._equations:
            return list(SIDES)
        given = [s for s in SIDES if str(getattr(self.entry, s)).lower() not in _OUTFLOW]
        if len(given) != 1:
            raise self._refusal("one_inflow", "equation")
        return given

    def _end(self, problem: Problem, side: Side) -> tuple[End, Written | None]:
        text, position = getattr(self.entry, side), problem.position(side)
        if text is None:
            if problem.has_pole(side):
                return NO_FLUX, None
            raise self._refusal(message("assignment.needs_end", side=side))
        names = dict(self.names) | {"t": t}
        k = problem.medium(side).k
        if "k" not in names or "k" in self.derived:  # k at this end, whatever it is called
            names["k"] = sp.Lambda(x, k) if k.has(x) else k
        with self._at(side):
            written = read_end(text, side, position, names)
            end = end_of(written, side)
            if not self._time and sp.Tuple(end.gamma, end.delta, end.g).has(t):
                raise InputError(message("assignment.depends", text=text, variable="t"))
        if problem.has_pole(side) and not (end.kind == "neumann" and end.g.is_zero):
            pole = message("assignment.pole", position=str(position))
            raise self._refusal(pole if self._equations else "centre", side)
        if problem.order_in_x == 1 and self._equations and end.kind != "dirichlet":
            raise self._refusal("one_inflow", side)
        return (NO_FLUX, None) if problem.has_pole(side) else (end, written)
