"""Draw one set of values from the `generate` section."""

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

import sympy as sp

from reference.message import InputError, message
from variants.files.file_model import Draw, RangeEntry
from variants.files.inputs import check_name
from variants.files.problem_reading import read_formula
from variants.files.reading import Reading
from variants.files.values import evaluated, mentioned, resolve
from variants.formulas.formula import parse_formula

#: Starts the key of an input of the model problem.
MODEL = "model."
#: A range with no step of its own gets the roundest one that gives it this many values or more.
FEWEST_VALUES = 8


@dataclass(frozen=True, eq=False)
class Recipe:
    """Keys are inputs, parameters, `exact`, `model.NAME`, or working names for the others' use."""

    reading: Reading

    def check(self) -> None:
        """Read every choice now, so that a slip is found whether or not it would be drawn."""
        reading = self.reading
        if not reading.file.generate:
            raise InputError(message("variants.no_recipe", file=reading.source.name))
        for path, name, option in self._options():
            with reading.source.at("generate", *path):
                if name in self.working_names:
                    space = map(str, reading.assignment.problem.extents)
                    check_name(name, (*space, "t", "pi", "note", "model"))
                elif name != "exact" and name.removeprefix(MODEL) not in reading.settable:
                    raise InputError(message("variants.not_drawable", name=name))
                _value(self, option) if isinstance(option, str) else _steps(option)

    def draw(self, chance: random.Random) -> dict[str, sp.Expr]:
        """Formulas in x, t and the inputs: the working names are gone."""
        drawn: dict[str, sp.Expr] = {}
        for key, draw in self.reading.file.generate.items():
            option = draw[_index(chance, len(draw))] if isinstance(draw, list) and draw else draw
            for name, one in _members(key, option).items():
                if isinstance(one, str):
                    drawn[name] = _value(self, one)
                else:
                    start, step, count = _steps(one)
                    drawn[name] = start + step * _index(chance, count)
        source = self.reading.source
        working = {name: drawn.pop(name) for name in self.working_names if name in drawn}
        working = resolve(working, lambda name: source.at("generate", name))
        formulas = {name: evaluated(name, value, working) for name, value in drawn.items()}
        for name, formula in formulas.items():
            if undrawn := mentioned(formula) & set(self.working_names):
                raise source.error(
                    ("generate", name), message("variants.undrawn", name=min(undrawn))
                )
        return formulas

    @cached_property
    def working_names(self) -> list[str]:
        """The keys that are no inputs, and serve only the other keys' formulas."""
        own = {*self.reading.names, "exact"}
        names = dict.fromkeys(name for _, name, _ in self._options())
        return [name for name in names if name not in own and not name.startswith(MODEL)]

    def _options(self) -> Iterator[tuple[tuple[str | int, ...], str, str | RangeEntry]]:
        for key, draw in self.reading.file.generate.items():
            for place, option in enumerate(draw if isinstance(draw, list) else [draw]):
                for name, one in _members(key, option).items():
                    yield (key, place, name), name, one


def _members(
    key: str, option: Draw | dict[str, str | RangeEntry]
) -> Mapping[str, str | RangeEntry]:
    """A choice may be a group, which sets several names together."""
    if isinstance(option, list):  # an empty one
        return {key: ""}
    return option if isinstance(option, dict) else {key: option}


def _index(chance: random.Random, count: int) -> int:
    """`random()` is the one method whose sequence Python promises to keep."""
    return int(chance.random() * count)


@lru_cache(maxsize=4096)
def _value(recipe: Recipe, text: str) -> sp.Expr:
    working = {name: sp.Symbol(name) for name in recipe.working_names}
    space = (axis.name for axis in recipe.reading.assignment.problem.extents)
    return read_formula(text, recipe.reading.names | working, (*space, "t"))


@lru_cache(maxsize=1024)
def _steps(entry: RangeEntry) -> tuple[sp.Expr, sp.Expr, int]:
    """The first value of a range, its step, and how many values it has."""
    start, stop = parse_formula(entry.start, {}), parse_formula(entry.to, {})
    step = None if entry.step is None else parse_formula(entry.step, {})
    if not float(start) < float(stop) or (step is not None and float(step) <= 0):
        raise InputError(message("variants.range"))
    if step is None:
        widest = (stop - start) / (FEWEST_VALUES - 1)
        decade = sp.Integer(10) ** math.floor(math.log10(widest))
        step = max(
            decade * factor for factor in (1, 2, 5) if factor == 1 or decade * factor <= widest
        )
        start = sp.ceiling(start / step) * step
    return start, step, int(sp.floor((stop - start) / step)) + 1
