"""Which files of a kit hold the functions to write, in each language of the assignment."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from variants.variant import Variant

#: What a starter's functions say until they are written.
UNWRITTEN = "not written yet"
#: Names of parts and inputs that are words of C, C++ or Octave. Gridmark ignores a last `_`.
_RESERVED = frozenset({"explicit", "new", "class", "end", "switch", "case", "default", "int", "do"})


@dataclass(frozen=True)
class Starter:
    """A file of a kit, with what its template needs beside the kit's common context."""

    name: str
    template: str
    context: dict[str, object] = field(default_factory=dict)

    @classmethod
    def plain(cls, name: str) -> "Starter":
        """A file whose template has the same name."""
        return cls(name, f"{name}.jinja")


def starters(variant: Variant) -> Iterator[Starter]:
    """Those of the languages that the assignment lists, or else Python's."""
    common = {"spelt": _spelt, "unwritten": UNWRITTEN}
    for language in variant.assignment.languages or ("python",):
        if language == "python":
            yield Starter.plain("solver.py")
        elif language == "octave":
            needs_exact = "exact" in variant.assignment.rubric.keys() - variant.assignment.optional
            for name in [*variant.parts, *["exact"] * needs_exact]:
                yield Starter(f"{_spelt(name)}.m", "solver.m.jinja", {**common, "name": name})
        else:
            in_cpp = language == "c++"
            typed = {"declared": partial(_declared, variant, in_cpp), "in_cpp": in_cpp}
            yield Starter("solver.cpp" if in_cpp else "solver.c", "solver.c.jinja", common | typed)


def _spelt(name: str) -> str:
    return f"{name}_" if name in _RESERVED else name


def _declared(variant: Variant, in_cpp: bool, name: str) -> str:
    """A parameter with its type. What is no input is a count or an option."""
    given = variant.assignment.inputs.get(name)
    if given is None or not given.variables:
        return f"{'double' if given else 'int'} {_spelt(name)}"
    takes = ", ".join(f"double {variable}" for variable in given.variables)
    if in_cpp:
        return f"std::function<double({takes})> {_spelt(name)}"
    return f"double (*{_spelt(name)})({takes})"
