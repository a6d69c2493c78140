"""An assignment file, read: what its variants share, and the text of each variant."""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import Problem
from variants.files.file_model import AssignmentFile, PartEntry, VariantEntry
from variants.files.inputs import (
    check_name,
    entries,
    read_grid_names,
    read_inputs,
    symbols_of,
    translated,
)
from variants.files.methods import scheme_name, typed_entry, unknown_scheme, weight_text
from variants.files.personal import NAME_NUMBERS
from variants.files.problem_reading import read_formula
from variants.files.rectangle import check_rectangle_keys, read_problem
from variants.files.values import mentioned, read_value
from variants.files.yaml_file import YamlFile
from variants.formulas.formula import parse_formula
from variants.variant import UNIVERSAL_GRID_NAMES, Assignment, Input

#: Asked when the rubric has `accuracy` and the file names none: the courses' own figure.
DEFAULT_ACCURACY = 1e-4

#: Ids become parts of file names and addresses.
_ID = re.compile(r"[^\W_](?:[\w.-]{0,58}[^\W_])?")


@dataclass(frozen=True, eq=False)
class Reading:
    """An assignment together with its file."""

    source: YamlFile
    file: AssignmentFile
    assignment: Assignment
    #: Numbers that each variant sets, but that programs cannot ask for.
    parameters: Mapping[str, Input]
    #: Each variant's key in the file, by its id.
    keys: Mapping[str, str]

    @property
    def settable(self) -> dict[str, Input]:
        """The inputs and parameters that a variant gives."""
        inputs, derived = self.assignment.inputs, self.assignment.derived
        return {name: inputs[name] for name in inputs if name not in derived} | {**self.parameters}

    @property
    def defaults(self) -> dict[str, str]:
        """The text of each default value."""
        declared = entries(self.file.inputs | self.file.parameters)
        return {name: one.default for name, one in declared.items() if one.default is not None}

    @property
    def names(self) -> dict[str, sp.Expr]:
        """What a formula may mention."""
        return symbols_of({**self.assignment.inputs, **self.parameters})

    def entry(self, variant_id: str) -> VariantEntry:
        """A variant as the file has it."""
        return self.file.variants[self.keys[variant_id]] or VariantEntry()


def read_assignment(content: bytes, name: str) -> Reading:
    """Read what the variants share. Raises InputError, with the line that is wrong."""
    source = YamlFile.read(content, name)
    file = source.validate(AssignmentFile)
    with source.at("id"):
        check_id(file.id)
    inputs, parameters = read_inputs(file, source)
    names, declared = symbols_of(inputs), entries(file.inputs)
    derived, personal = {}, {}
    for key, entry in declared.items():
        if entry.equals is not None:
            with source.at("inputs", key, "equals"):
                derived[key] = read_value(entry.equals, inputs[key], names)
        if entry.personal is not None:
            with source.at("inputs", key, "personal"):
                personal[key] = parse_formula(entry.personal, NAME_NUMBERS)
    statement = read_problem(file.problem, names, frozenset(derived), source)
    if statement.problem.planar:
        check_rectangle_keys(file, source)
    in_weights = _check_parts(file, source, statement.problem, inputs | parameters) & set(inputs)
    with source.at("plot_times"):
        plot_times = tuple(float(parse_formula(text, {})) for text in file.plot_times)
    assignment = Assignment(
        id=file.id,
        title=translated(file.title) or translated(file.id),
        inputs=inputs,
        statement=statement,
        grid_names=read_grid_names(file, source),
        rubric=file.rubric,
        optional=frozenset(file.optional) & frozenset(file.rubric),
        accuracy=file.accuracy or (DEFAULT_ACCURACY if "accuracy" in file.rubric else None),
        limits=file.limits,
        languages=tuple(dict.fromkeys(file.languages)),
        derived=derived,
        unprobed=frozenset(in_weights | {key for key in declared if not declared[key].probe}),
        credit=translated(file.credit),
        digest=hashlib.sha256(json.dumps(source.root.plain()).encode()).hexdigest(),
        personal=personal,
        steps=tuple(filter(None, map(translated, file.steps))),
        plot_times=plot_times,
        reported_intervals=file.points - 1,
        show_exact=file.show_exact,
    )
    return Reading(source, file, assignment, parameters, _variant_keys(file, source))


def loose(id_: str) -> str:
    """An id without what people vary when they type it.

    >>> loose(" Heat 03 ") == loose("heat_3") == loose("heat-3") == loose("heat3")
    True
    """
    words = re.findall(r"[0-9]+|[^\W_0-9]+", id_.casefold())
    return "-".join(word.lstrip("0") or "0" for word in words)


def check_id(text: str) -> None:
    """Refuse an id that could not be part of a file name or an address."""
    if not _ID.fullmatch(text):
        raise InputError(message("assignment.bad_id", seen=text))


def _check_parts(
    file: AssignmentFile, source: YamlFile, problem: Problem, declared: Mapping[str, Input]
) -> set[str]:
    """Check the names of parts and options, and give the names that the parts' weights mention."""
    found: set[str] = set()
    for name, given in file.parts.items():
        entry = given or PartEntry()
        for option in entry.options:
            with source.at("parts", name, "options", option):
                check_name(option, [*declared, *file.grid, *UNIVERSAL_GRID_NAMES])
        with source.at("parts", name, "scheme"):
            check_name(name, ("exact",))
            if problem.transient and not (scheme_name(name, entry) or typed_entry(entry)):
                try:
                    found |= mentioned(read_formula(weight_text(entry), symbols_of(declared), ()))
                except InputError:
                    raise unknown_scheme(weight_text(entry), problem) from None
    return found


def _variant_keys(file: AssignmentFile, source: YamlFile) -> dict[str, str]:
    keys: dict[str, str] = {}
    seen: dict[str, str] = {}
    for key in file.variants:
        with source.at("variants", key):
            check_id(key)
            variant_id = f"{file.id}-{key.removeprefix(f'{file.id}-')}"
            if (first := seen.setdefault(loose(variant_id), key)) != key:
                line = source.line(("variants", first))
                raise InputError(message("yaml.repeated", key=key, first=line))
            keys[variant_id] = key
    return keys
