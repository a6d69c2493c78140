"""An assignment and its variants as the rest of the product sees them: checked and parsed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeAlias

import sympy as sp

from reference.families import Family, Method, family_of
from reference.problems.problem import Data, Problem
from reference.recovery.usual import UsualRows
from reference.schemes.scheme import Orders, Scheme
from reference.theory.iteration import ITERATIONS
from variants.limits import Limits
from variants.written import Statement

Kind: TypeAlias = Literal[
    "runs", "grid", "convergence", "accuracy", "exact", "order-claim", "stability-claim", "rules"
]

DefectKind: TypeAlias = Literal[
    "coefficient", "no-solution", "not-unique", "not-periodic", "model", "corner", "closed-form",
    "trivial", "scheme-exact", "probe-off-grid", "unstable", "order", "accuracy", "duplicate",
]  # fmt: skip

#: One text in several languages, by language code.
Translated: TypeAlias = Mapping[str, str]

#: The grid quantities that any program may ask for, and what each name stands for.
UNIVERSAL_GRID_NAMES = {
    "nx": "nx", "nt": "nt", "h": "h", "dx": "h", "tau": "tau", "dt": "tau", "x": "x", "t": "t",
}  # fmt: skip
#: Those that a rectangle adds, and those that steer an iteration on it.
RECTANGLE_GRID_NAMES = {"hx": "h", "ny": "ny", "hy": "hy", "dy": "hy", "y": "y"}
ITERATION_NAMES = {"eps": "eps", "epsilon": "eps", "tol": "eps", "omega": "omega", "w": "omega"}


@dataclass(frozen=True)
class Input:
    """Something a program may ask for: a number, or a function of the named variables."""

    name: str
    variables: tuple[str, ...] = ()
    meaning: Translated = field(default_factory=dict)


@dataclass(frozen=True)
class PrescribedRun:
    """A grid that the course prescribes. On an `unstable` one the scheme must blow up."""

    nx: int
    nt: int = 0
    unstable: bool = False


@dataclass(frozen=True)
class Rules:
    """`own_sweep` forbids library linear solvers; `allowed_functions`, if set, all other maths."""

    own_sweep: bool = False
    allowed_functions: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Choice:
    """One value of an option, and what it asks for."""

    value: int
    closure: str | None = None
    start: str | None = None

    def applied_to(self, method: Method) -> Method:
        """The method with this choice's closure and start."""
        closure, start = self.closure or method.closure, self.start or method.start
        return replace(method, closure=closure, start=start)


@dataclass(frozen=True)
class Option:
    """An argument of a function that selects among things that the student must all write."""

    name: str
    choices: tuple[Choice, ...]


@dataclass(frozen=True)
class Part:
    """One function that the student writes."""

    name: str
    #: The scheme as the course states it, with its own closure, interface and start.
    method: Method
    #: The least orders that are accepted.
    order: Orders
    #: The norm in which the course argues stability.
    norm: Literal["fourier", "maximum"] = "fourier"
    #: The first grid (nx, nt) of the course's refinement table, if it has one.
    coarsest: tuple[int, int] | None = None
    runs: tuple[PrescribedRun, ...] = ()
    rules: Rules = Rules()
    #: Whether the file names the closure, and whether no other is accepted.
    closure_named: bool = False
    closure_required: bool = False
    options: tuple[Option, ...] = ()
    #: The values of the options, in a part that `variants.options` made for them.
    arguments: tuple[tuple[str, int], ...] = ()

    @property
    def weight(self) -> sp.Expr | None:
        """The new layer's weight, if the part asks for a weighted scheme."""
        return self.method.weight

    @property
    def iterative(self) -> bool:
        """Whether it asks for an iteration, which stops when no value changes by more than eps."""
        return self.method.name in ITERATIONS

    @property
    def closure(self) -> str:
        """The name of the course's own closure."""
        return self.method.closure

    @property
    def interface(self) -> str:
        """The name of the course's own interface rows."""
        return self.method.interface

    def usual_rows(self, form: Problem) -> UsualRows:
        """The rows that programs commonly use for this part."""
        return family_of(form).usual_rows(form, self.method)

    def scheme(self, form: Problem) -> Scheme:
        """The scheme as the course states it."""
        return family_of(form).scheme(form, self.method)


@dataclass(frozen=True)
class TableTask:
    """The work may be handed in as a table on the prescribed grid, with these two profiles."""

    x_probe: sp.Expr | None = None
    t_probe: sp.Expr | None = None


@dataclass(frozen=True, eq=False)
class Assignment:
    """What all variants of one assignment share."""

    id: str
    title: Translated
    inputs: Mapping[str, Input]
    #: The problem in terms of all the inputs, as the file states it.
    statement: Statement
    #: Every grid name a program may ask for, the course's own first: {"I": "nx", ..., "dx": "h"}.
    grid_names: Mapping[str, str]
    rubric: Mapping[Kind, float]
    #: Checks that are skipped, not failed, when the student hands in nothing for them.
    optional: frozenset[Kind]
    #: The accuracy asked at the reported points, relative to max |u|.
    accuracy: float | None
    limits: Limits
    #: Inputs that follow from others, in terms of those: the piecewise k of two media.
    derived: Data
    #: Inputs that probes never change.
    unprobed: frozenset[str]
    credit: Translated
    #: A digest of the file's content: it changes whenever a mark could.
    digest: str
    #: The inputs that a rule takes from the student's name, and each one's rule.
    personal: Data = field(default_factory=dict)
    #: What the student does, in order, as the sheet lists it.
    steps: tuple[Translated, ...] = ()
    #: The times at which the course has students plot the solution.
    plot_times: tuple[float, ...] = ()
    #: Students report u at the ends of this many equal intervals.
    reported_intervals: int = 10
    #: The languages that programs may be in, each with a starter file. Empty if any will do.
    languages: tuple[str, ...] = ()
    #: Whether the sheet gives the solution in closed form.
    show_exact: bool = False

    @property
    def problem(self) -> Problem:
        """The problem in terms of all the inputs."""
        return self.statement.problem


@dataclass(frozen=True, eq=False)
class Variant:
    """One student's task."""

    id: str
    #: With the variant's own problem and inputs, where those differ from the shared ones.
    assignment: Assignment
    #: Each input as the file gives it, which may mention other inputs: psi = sin(pi*x/l).
    formulas: Data
    #: Each input, derived ones too, with no names left: numbers, and Lambdas of its variables.
    data: Data
    #: The assignment's problem with this variant's structure. An input that is zero is gone; so
    #: is a 1 that is an end's only coefficient; a function input is applied to 0 in place of a
    #: variable that it does not depend on: f(0, t), k(0). Probes share this form.
    form: Problem
    parts: Mapping[str, Part]
    #: The problem as the sheet prints it, and the inputs that it lists.
    statement: Statement
    shown: tuple[str, ...]
    #: The constant-coefficient model problem, concrete, and the inputs that state it.
    model: Problem | None = None
    model_data: Data | None = None
    #: The solution in closed form, where the file gives one.
    exact: sp.Expr | None = None
    table: TableTask | None = None
    note: Translated = field(default_factory=dict)
    #: The inputs that were set for this student or on the command line, as they were typed.
    personal: Mapping[str, str] = field(default_factory=dict)
    #: The kinds of audit findings that the file accepts, each with its reason.
    accepted: Mapping[DefectKind, Translated] = field(default_factory=dict)

    @cached_property
    def problem(self) -> Problem:
        """The concrete problem."""
        return self.form.bind(self.data)

    @property
    def family(self) -> Family:
        """The family that the variant's equation belongs to."""
        return family_of(self.form)

    def scheme(self, part: str) -> Scheme:
        """The course's own scheme for a part, on the form: run it with `data`."""
        return self.parts[part].scheme(self.form)
