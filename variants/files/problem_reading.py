"""The `problem` section as a Problem in terms of the inputs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import SIDES, End, Medium, Problem, Side
from reference.problems.symbols import t, x
from variants.files.file_model import InterfaceEntry, MediumEntry, ProblemEntry
from variants.files.yaml_file import YamlFile
from variants.formulas.arithmetic import substitute
from variants.formulas.ends import NO_FLUX, read_end
from variants.formulas.formula import parse_formula

GEOMETRIES = {
    name: power
    for power, names in enumerate(
        (
            "plane 0 planar slab cartesian",
            "cylinder 1 cylindrical disc disk polar",
            "sphere 2 spherical ball",
        )
    )
    for name in names.split()
}


def read_formula(text: str, names: Mapping[str, sp.Expr], variables: tuple[str, ...]) -> sp.Expr:
    """A formula in the given names that may depend on these of x and t, and no other."""
    value = parse_formula(text, {**names, "x": x, "t": t})
    for variable in (x, t):
        if variable.name not in variables and value.has(variable):
            raise InputError(message("assignment.depends", text=text, variable=variable.name))
    return value


@dataclass(frozen=True)
class ProblemReader:
    entry: ProblemEntry
    names: Mapping[str, sp.Expr]
    #: The inputs that follow from others.
    derived: frozenset[str]
    source: YamlFile

    def problem(self) -> Problem:
        entry = self.entry
        start, stop = (self.formula(text, (), "domain") for text in entry.domain)
        if entry.geometry.lower() not in GEOMETRIES:
            reason = message("yaml.choice", seen=entry.geometry, choices="plane, cylinder, sphere")
            raise self.source.error(("problem", "geometry"), reason)
        problem = Problem((start, stop), (), w=x ** GEOMETRIES[entry.geometry.lower()])
        problem = self.with_ends(self.with_media(problem))
        return self.with_time(problem)

    @property
    def time(self) -> tuple[str, ...]:
        return () if self.entry.end_time is None else ("t",)

    def formula(self, text: str, variables: tuple[str, ...], *path: str) -> sp.Expr:
        with self.source.at("problem", *path):
            return read_formula(text, self.names, variables)

    def refuse(self, key: str, *path: str) -> InputError:
        return self.source.error(("problem", *path), message(f"assignment.{key}"))

    def with_time(self, problem: Problem) -> Problem:
        end_time, initial = self.entry.end_time, self.entry.initial
        if end_time is None:
            if initial is not None:
                raise self.refuse("needs_end_time", "initial")
            return problem
        if initial is None:
            raise self.refuse("needs_initial", "end_time")
        initial = re.sub(r"^u\s*(\(\s*x\s*[,;]\s*0\s*\))?\s*=", "", initial)
        with self.source.at("problem", "initial"):
            at_start = substitute(self.formula(initial, ("x", "t"), "initial"), {"t": sp.S.Zero})
        return replace(problem, end_time=self.formula(end_time, (), "end_time"), initial=at_start)

    def with_media(self, problem: Problem) -> Problem:
        interface = self.entry.interface
        if interface is None:
            return replace(problem, media=(self.medium("left"),))
        media = (self.medium("left"), self.medium("right"))
        if media[0] == media[1]:
            raise self.refuse("same_media", "interface")
        point = interface if isinstance(interface, str) else interface.at
        return replace(problem, media=media, interface=self.formula(point, (), "interface", "at"))

    def medium(self, side: Side) -> Medium:
        interface = self.entry.interface
        own = getattr(interface, side) if isinstance(interface, InterfaceEntry) else MediumEntry()
        coefficients = {}
        for name in MediumEntry.model_fields:
            text, path = getattr(own, name), ["interface", side, name]
            if text is None:
                text, path = getattr(self.entry, name), [name]
            if isinstance(text, tuple):
                if interface is None:
                    raise self.refuse("needs_interface", name)
                text = text[SIDES.index(side)]
            if text is not None:
                variables = ("x", *self.time) if name == "f" else ("x",)
                coefficients[name] = self.formula(text, variables, *path)
        return Medium(**coefficients)

    def with_ends(self, problem: Problem) -> Problem:
        texts = {getattr(self.entry, side) for side in SIDES} - {None}
        periodic = {text for text in texts if text.lower() == "periodic"}
        if not (periodic or self.entry.periodic):
            return replace(
                problem, left=self.end(problem, "left"), right=self.end(problem, "right")
            )
        if texts != periodic or problem.w != 1:
            raise self.refuse("periodic_ends", "left")
        return problem

    def end(self, problem: Problem, side: Side) -> End:
        text, position = getattr(self.entry, side), problem.position(side)
        centre = problem.has_pole(side)
        if text is None:
            if centre:
                return NO_FLUX
            raise self.source.error(("problem",), message("assignment.needs_end", side=side))
        names = dict(self.names) | {"t": t}
        k = problem.medium(side).k
        if "k" not in names or "k" in self.derived:  # k at this end, whatever it is called
            names["k"] = sp.Lambda(x, k) if k.has(x) else k
        with self.source.at("problem", side):
            end = read_end(text, side, position, names)
            if not self.time and sp.Tuple(end.gamma, end.delta, end.g).has(t):
                raise InputError(message("assignment.depends", text=text, variable="t"))
            if centre and not (end.kind == "neumann" and end.g.is_zero):
                raise InputError(message("assignment.centre"))
        return NO_FLUX if centre else end
