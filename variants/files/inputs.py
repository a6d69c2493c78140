"""The names that an assignment declares: its inputs, parameters and grid names."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

import sympy as sp

from reference.message import InputError, message
from variants.files.file_model import AssignmentFile, InputEntry, RectangleEntry, Text, VariantEntry
from variants.files.yaml_file import YamlFile
from variants.variant import (
    ITERATION_NAMES,
    RECTANGLE_GRID_NAMES,
    UNIVERSAL_GRID_NAMES,
    Input,
    Translated,
)

#: Names that mean something else in a formula or in a variant's entry.
_RESERVED = {"x", "t", "u", "U", "u_x", "pi", "frozen_at", *VariantEntry.model_fields}
_FUNCTION = re.compile(
    r"(?:function|функция)(?: of| от)?[ (]+([xyt](?:(?:,| and | и ) *[xyt])*)\)?"
)


def translated(text: Text) -> Translated:
    """The text in both languages; one that is missing borrows the other."""
    given = dict.fromkeys(("en", "ru"), text) if isinstance(text, str) else text
    first = next((words for words in given.values() if words), "")
    return {"en": given.get("en") or first, "ru": given.get("ru") or first} if first else {}


def entries(declared: Mapping[str, str | InputEntry]) -> dict[str, InputEntry]:
    """The declarations, with a bare type written out as an entry."""
    return {
        name: InputEntry(type=entry) if isinstance(entry, str) else entry
        for name, entry in declared.items()
    }


def read_inputs(file: AssignmentFile, source: YamlFile) -> tuple[dict[str, Input], ...]:
    """The inputs and the parameters."""
    inputs: dict[str, Input] = {}
    parameters: dict[str, Input] = {}
    taken = _RESERVED | set(UNIVERSAL_GRID_NAMES) | ({"theta"} if file.problem.interface else set())
    on_rectangle = isinstance(file.problem.domain, RectangleEntry)
    taken |= {*RECTANGLE_GRID_NAMES, "h_y", "u_y"} if on_rectangle else set()
    for name, entry in entries(file.inputs).items():
        with source.at("inputs", name):
            check_name(name, taken)
            inputs[name] = Input(name, _variables(entry.type), translated(entry.meaning))
            if "y" in inputs[name].variables and not on_rectangle:
                raise InputError(message("assignment.needs_rectangle"))
            if entry.equals is not None and (entry.default or entry.personal):
                raise InputError(message("assignment.derived_given", name=name))
    for name, entry in entries(file.parameters).items():
        with source.at("parameters", name):
            check_name(name, _RESERVED | set(inputs) | ({"y"} if on_rectangle else set()))
            if _variables(entry.type) or entry.equals or entry.personal:
                raise InputError(message("assignment.parameter", name=name))
            parameters[name] = Input(name, (), translated(entry.meaning))
    return inputs, parameters


def read_grid_names(file: AssignmentFile, source: YamlFile) -> dict[str, str]:
    """Each name for the grid with what it stands for, the course's own first."""
    usual = dict(UNIVERSAL_GRID_NAMES)
    if isinstance(file.problem.domain, RectangleEntry):
        usual |= RECTANGLE_GRID_NAMES | (ITERATION_NAMES if file.problem.end_time is None else {})
    for name, meaning in file.grid.items():
        with source.at("grid", name):
            check_name(name, file.inputs)
            if meaning not in usual:
                raise InputError(message("yaml.choice", seen=meaning, choices=", ".join(usual)))
    own = {name: usual[meaning] for name, meaning in file.grid.items()}
    return own | {name: of for name, of in usual.items() if name not in (*own, *file.inputs)}


def check_name(name: str, taken: Iterable[str] = ()) -> None:
    """Refuse a name that no program could use, or that is taken."""
    if not name.isidentifier() or name[0] == "_" or unicodedata.normalize("NFKC", name) != name:
        raise InputError(message("assignment.bad_name", name=name))
    if name in taken:
        raise InputError(message("assignment.taken", name=name))


def _variables(kind: str) -> tuple[str, ...]:
    words = " ".join(kind.lower().replace("х", "x").split())
    if words in ("number", "число"):
        return ()
    match = _FUNCTION.fullmatch(re.sub(r"\bу\b", "y", words))
    variables = re.findall("[xyt]", match[1]) if match else []
    if not variables or len(set(variables)) < len(variables):
        raise InputError(message("assignment.input_kind", seen=kind))
    return tuple(variables)


def symbols_of(inputs: Mapping[str, Input]) -> dict[str, sp.Expr]:
    """Each input as formulas mention it: a symbol, or a function applied to its variables."""
    return {
        name: sp.Function(name)(*sp.symbols(one.variables)) if one.variables else sp.Symbol(name)
        for name, one in inputs.items()
    }
