"""The 66 variants, with every input as a Python formula."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path

import numpy as np

DATA = Path(__file__).parent / "data"
MATHEMATICS = ("cos", "cosh", "exp", "log", "log10", "pi", "sin", "sinh", "sqrt")
WEIGHTS = {"explicit": 0, "implicit": 1, "crank_nicolson": 0.5}


@dataclass(frozen=True)
class Course:
    #: The least orders in h and in tau, by part.
    parts: Mapping[str, tuple[int, int]]
    #: The course's names for the numbers of intervals.
    counts: tuple[str, ...]
    #: The inputs that are functions, with their variables.
    functions: Mapping[str, str]
    #: The grids that the course prescribes to every student, as (nx, nt).
    grids: Sequence[tuple[int, int]] = ()


SIDES = [f"{name}_{side}" for side in ("alpha", "beta") for name in "kqf"]
DOUBLING = [(10 * 2**level, 0) for level in range(8)]
COURSES = {
    "robin": Course({"solve": (1, 0)}, ("L",), dict.fromkeys("kqf", "x"), DOUBLING),
    "periodic": Course({"solve": (2, 0)}, ("L",), dict.fromkeys("kqf", "x"), DOUBLING),
    "interface": Course({"solve": (1, 0)}, ("L",), dict.fromkeys([*SIDES, *"kqf"], "x"), DOUBLING),
    "heat": Course(
        {"explicit": (1, 1), "implicit": (1, 1), "crank_nicolson": (1, 2)},
        ("N", "M"),
        {"f": "x, t", "u0": "x", "g0": "t", "g1": "t"},
    ),
    "rod": Course(
        {"implicit": (2, 1), "crank_nicolson": (2, 2)},
        ("I", "K"),
        {"psi": "x"},
        [(4, 10), (8, 20), (8, 40), (16, 40), (16, 160)],
    ),
    "pulse": Course(
        {"explicit": (2, 1), "crank_nicolson": (2, 2)},
        ("N", "M"),
        {"u0": "x"},
        [(100, 100), (100, 200)],
    ),
    "slab": Course({"implicit": (2, 1)}, ("m", "n"), {"f": "x", "phi": "t", "psi": "t"}),
}


@dataclass(frozen=True)
class End:
    """`u = data`, or for a `flux` end `du/dn = data - leak*u` along the outward normal."""

    data: str
    flux: bool = False
    leak: str = "0"


@dataclass(frozen=True)
class Conduction:
    """`u_t = diffusivity*u_xx + source`, as formulas in the inputs, x and t."""

    diffusivity: str
    #: The input that gives the initial data, and the data themselves.
    profile: str
    initial: str
    left: End
    right: End
    source: str = "0"
    start: str = "0"
    length: str = "l"


@dataclass(frozen=True, eq=False)
class Task:
    id: str
    #: The inputs.
    formulas: Mapping[str, str]
    #: The closed form or the model problem, where the variant has one.
    answers: Mapping[str, str]
    #: The steps h and tau, where the variant prescribes them.
    steps: Mapping[str, float] = field(default_factory=dict)

    @property
    def assignment(self) -> str:
        return self.id.rpartition("-")[0]

    @property
    def course(self) -> Course:
        return COURSES[self.assignment]

    @cached_property
    def transient(self) -> Conduction | None:
        """The transient problem; None for a stationary one."""
        match self.assignment:
            case "heat":
                ends = (End(f"g{n}(t)", self.formulas[f"gamma{n}"] != "0") for n in "01")
                return Conduction("a**2", "u0", "u0(x)", *ends, source="f(x, t)")
            case "rod":
                cooled = End("alpha * u_env / k", flux=True, leak="alpha / k")
                return Conduction("k / c", "psi", "u_env + psi(x)", End("u_env"), cooled)
            case "pulse":
                return Conduction("1", "u0", "u0(x)", End("0"), End("0"))
            case "slab":
                ends = End("phi(t)"), End("psi(t)")
                return Conduction("lam", "f", "f(x)", *ends, start="a", length="(b - a)")
        return None

    @property
    def length(self) -> float:
        """The length of the segment."""
        return self.evaluate(self.transient.length) if self.transient else 1

    @property
    def end_values(self) -> dict[int, str]:
        """The formula of u at each Dirichlet end, by its node: 0 or -1."""
        if self.transient is None:
            return {0: "u0", -1: "u1"} if self.assignment == "interface" else {}
        ends = {0: self.transient.left, -1: self.transient.right}
        return {node: end.data for node, end in ends.items() if not end.flux}

    @cached_property
    def values(self) -> dict:
        """The inputs as numbers, and as functions of floats or arrays."""
        scope = {name: getattr(np, name) for name in (*MATHEMATICS, "where")}
        for name, formula in self.formulas.items():
            variables = self.course.functions.get(name)
            if variables:
                scope[name] = eval(f"lambda {variables}: {formula} + 0.0 * {variables[0]}", scope)
            else:
                scope[name] = float(eval(formula, scope))
        return scope

    def evaluate(self, formula: str, **point):
        return eval(formula, self.values, point)

    def changed(self, formulas: Mapping[str, str]) -> "Task":
        return replace(self, formulas={**self.formulas, **formulas})


def names_in(text: str) -> set[str]:
    return set(re.findall(r"(?<![\w.])[A-Za-z_]\w*", text))


@cache
def tasks() -> dict[str, Task]:
    found = {}
    for assignment in COURSES:
        with (DATA / f"{assignment}.tsv").open(encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t"):
                variant = row.pop("variant")
                answers = {
                    name: row.pop(name) for name in list(row) if name.startswith(("model", "exact"))
                }
                steps = {name: float(row.pop(name)) for name in ("h", "tau") if name in row}
                if assignment == "interface":
                    row |= {n: f"where(x < x0, {n}_alpha(x), {n}_beta(x))" for n in "kqf"}
                found[variant] = Task(variant, row, answers, steps)
    return found
