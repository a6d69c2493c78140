"""From formulas that mention one another to data with no names left."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from graphlib import CycleError, TopologicalSorter
from typing import TypeAlias

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.problem import Data
from variants.files.problem_reading import read_formula
from variants.formulas.arithmetic import substitute
from variants.variant import Input

#: Gives an InputError the place where the named value was written.
Locate: TypeAlias = Callable[[str], AbstractContextManager[None]]


def read_value(text: str, declared: Input, names: Mapping[str, sp.Expr]) -> sp.Expr:
    """A number's formula, or a Lambda of the function's variables."""
    value = read_formula(text, names, declared.variables)
    return sp.Lambda(sp.symbols(declared.variables), value) if declared.variables else value


def mentioned(value: sp.Basic) -> set[str]:
    """The names of the symbols and input functions in a formula."""
    return {node.name for node in value.atoms(sp.Symbol, AppliedUndef)}


def resolve(formulas: Data, locate: Locate) -> dict[str, sp.Expr]:
    """Each formula with the others put in. Raises InputError if they form a circle."""
    needs = {name: sorted(mentioned(value) & set(formulas)) for name, value in formulas.items()}
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1]
        with locate(cycle[0]):
            raise InputError(message("assignment.cycle", names=" → ".join(cycle))) from None
    data: dict[str, sp.Expr] = {}
    for name in order:
        with locate(name):
            data[name] = evaluated(name, formulas[name], data)
    return {name: data[name] for name in formulas}


def evaluated(name: str, formula: sp.Expr, data: Data) -> sp.Expr:
    """The formula with the data put in. An error names it by `name`."""
    try:
        return substitute(formula, data)
    except InputError as error:
        raise InputError(message("assignment.value", name=name, reason=error.reason)) from None
