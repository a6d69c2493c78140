"""The variants of each assignment, with every input as a Python formula."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import product
from pathlib import Path

import numpy as np

from benchmarks.corpus.problems import Transient, transient

DATA = Path(__file__).parent / "data"
MATHEMATICS = ("cos", "cosh", "exp", "log", "log10", "pi", "sin", "sinh", "sqrt")
WEIGHTS = {"explicit": 0, "implicit": 1, "crank_nicolson": 0.5}
SIDES_OF_RECTANGLE = ("left", "right", "bottom", "top")
EXPLICIT = ("explicit", "upwind", "lax_wendroff")


@dataclass(frozen=True)
class Course:
    """What all the variants of one assignment share."""

    #: The least orders in h and in tau, by part. A first-order option lowers them.
    parts: Mapping[str, tuple[int, int]]
    #: The course's names for the numbers of intervals.
    counts: tuple[str, ...]
    #: The inputs that are functions, with their variables.
    functions: Mapping[str, str]
    #: The grids that the course prescribes to every student, as (nx, nt).
    grids: Sequence[tuple[int, int]] = ()
    #: Its programs are labelled against exact solutions, which all its variants have.
    closed_form: bool = False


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
    "parabolic": Course(
        {"explicit": (2, 1), "implicit": (2, 1), "crank_nicolson": (2, 2)},
        ("N", "K"),
        {"f": "x, t", "psi": "x", "phi0": "t", "phil": "t"},
        closed_form=True,
    ),
    "wave": Course(
        {"explicit": (2, 2), "implicit": (2, 1)},
        ("N", "K"),
        {"f": "x, t", "psi1": "x", "psi2": "x", "phi0": "t", "phil": "t"},
        closed_form=True,
    ),
    "transport": Course(
        {"upwind": (1, 1), "lax_wendroff": (2, 2), "implicit": (1, 1)},
        ("N", "K"),
        {"v": "x, t", "f": "x, t", "psi": "x", "phi": "t"},
        closed_form=True,
    ),
    # u_xx + u_yy + bx*u_x + by*u_y + c*u = 0 on [0, lx] by [0, ly]. On the sides, numbered as in
    # SIDES_OF_RECTANGLE, alpha*u' + beta*u = phi, with the derivative along the axis.
    "elliptic": Course(
        dict.fromkeys(("jacobi", "seidel", "sor"), (2, 0)),
        ("nx", "ny"),
        {"phi1": "y", "phi2": "y", "phi3": "x", "phi4": "x"},
        closed_form=True,
    ),
    # u_t = a*u_xx + b*u_yy + f, with the same sides.
    "plate": Course(
        {"adi": (2, 2), "fractional_steps": (2, 1)},
        ("nx", "ny", "nt"),
        {"f": "x, y, t", "psi": "x, y"}
        | {"phi1": "y, t", "phi2": "y, t", "phi3": "x, t", "phi4": "x, t"},
        closed_form=True,
    ),
}


@dataclass(frozen=True, eq=False)
class Task:
    """One variant."""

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
    def transient(self) -> Transient | None:
        """The transient problem on a segment; None for any other."""
        return transient(self.assignment, self.formulas)

    @property
    def on_rectangle(self) -> bool:
        """Whether the problem has two dimensions in space."""
        return "ly" in self.formulas

    @property
    def flux_sides(self) -> list[str]:
        """The sides of the rectangle that have a derivative in their condition."""
        sides = enumerate(SIDES_OF_RECTANGLE, start=1)
        return [side for number, side in sides if self.formulas[f"alpha{number}"] != "0"]

    @property
    def has_flux_end(self) -> bool:
        """Whether a side, or an end of a transient problem, has a derivative in its condition."""
        if self.on_rectangle:
            return bool(self.flux_sides)
        return any(end and end.flux for end in (self.transient.left, self.transient.right))

    @property
    def top_speed(self) -> float:
        """The greatest speed of a hyperbolic problem. Each takes it at a corner."""
        corners = product((0, self.length), (0, self.values["T"]))
        return max(abs(self.evaluate(self.transient.speed, x=x, t=t)) for x, t in corners)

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
        return {node: end.data for node, end in ends.items() if end and not end.flux}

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
        """The value of a formula in the inputs, at the given x or t."""
        return eval(formula, self.values, point)

    def changed(self, formulas: Mapping[str, str]) -> "Task":
        """The variant with other formulas for some inputs."""
        return replace(self, formulas={**self.formulas, **formulas})


def names_in(text: str) -> set[str]:
    """The identifiers in a piece of Python."""
    return set(re.findall(r"(?<![\w.])[A-Za-z_]\w*", text))


@cache
def tasks() -> dict[str, Task]:
    """Every variant by its id."""
    found = {}
    for assignment in COURSES:
        with (DATA / f"{assignment}.tsv").open(encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t"):
                row = {name: cell for name, cell in row.items() if cell}
                variant = row.pop("variant")
                answers = {
                    name: row.pop(name) for name in list(row) if name.startswith(("model", "exact"))
                }
                steps = {name: float(row.pop(name)) for name in ("h", "tau") if name in row}
                if assignment == "interface":
                    row |= {n: f"where(x < x0, {n}_alpha(x), {n}_beta(x))" for n in "kqf"}
                found[variant] = Task(variant, row, answers, steps)
    return found
