"""The shape of an assignment file. Formulas are still text here; `reading` parses them."""

from collections.abc import Iterable
from itertools import chain
from typing import Annotated, Any, Literal, TypeAlias

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PositiveInt, WithJsonSchema

from reference.families import FAMILIES
from variants.limits import Limits
from variants.variant import DefectKind, Kind

Formula: TypeAlias = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
#: One text for every language, or one for each.
Text: TypeAlias = str | dict[Literal["en", "ru"], str]
Reason: TypeAlias = Annotated[Text, Field(min_length=1)]
#: One formula, or two: left and right of the interface.
Coefficient: TypeAlias = Formula | tuple[Formula, Formula]
Positive: TypeAlias = Annotated[float, Field(gt=0, allow_inf_nan=False)]
GridName: TypeAlias = Literal[
    "nx", "nt", "h", "tau", "dx", "dt", "x", "t", "ny", "hx", "hy", "dy", "y", "eps", "omega"
]  # fmt: skip
Order: TypeAlias = Annotated[int, Field(ge=1, le=8)]


def _one_of(choices: Iterable[Iterable[str]]) -> WithJsonSchema:
    """For editors: the names that some family knows. Reading checks those of the right one."""
    names = dict.fromkeys(chain.from_iterable(choices))
    return WithJsonSchema({"enum": list(names), "type": "string"})


Closure: TypeAlias = Annotated[str, _one_of(family.closures for family in FAMILIES)]
Interface: TypeAlias = Annotated[str, _one_of(family.interfaces for family in FAMILIES)]
Start: TypeAlias = Annotated[str, _one_of(family.starts for family in FAMILIES)]


def _respelt(language: Any) -> Any:
    name = str(language).strip().lower()
    return {"cpp": "c++", "matlab": "octave"}.get(name, name)


ProgramLanguage: TypeAlias = Annotated[
    Literal["python", "c", "c++", "octave"], BeforeValidator(_respelt)
]


def _key(description: str, default: Any = None, **options: Any) -> Any:
    """A key, with the line that an editor shows for it."""
    return Field(default, description=description, **options)


class Section(BaseModel):
    """A mapping in the file. It takes no keys but its own."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class InputEntry(Section):
    """A number or a function that variants give."""

    type: str = _key("number, or function of some of x, y, t.", "number")
    meaning: Text = _key("What it is, for the sheet.", "")
    default: Formula | None = _key("Its value in variants that give none.")
    equals: Formula | None = _key("Makes it follow from other inputs: variants do not give it.")
    personal: Formula | None = _key("A rule in russian_initials or latin_initials.")
    probe: bool = _key("false: programs are never run on other values of it.", True)


class MediumEntry(Section):
    """The coefficients on one side of the interface."""

    c: Formula | None = None
    k: Formula | None = None
    b: Formula | None = None
    q: Formula | None = None
    f: Formula | None = None


class InterfaceEntry(Section):
    """Two media, and the point where they meet."""

    at: Formula = _key("Where the coefficients jump.", ...)
    left: MediumEntry = _key("The coefficients left of it.", {}, validate_default=True)
    right: MediumEntry = _key("The coefficients right of it.", {}, validate_default=True)


class RectangleEntry(Section):
    """The extent of a rectangle along each axis."""

    x: tuple[Formula, Formula]
    y: tuple[Formula, Formula]


Domain: TypeAlias = tuple[Formula, Formula] | RectangleEntry
_DOMAIN = "The two ends, such as [0, l]; or {x: [0, lx], y: [0, ly]}."


class OwnProblemEntry(Section):
    """The keys of `problem` that one variant states for itself."""

    equation: Coefficient | None = _key("As on paper, in place of c, k, b, q, f and geometry.")
    domain: Domain | None = _key(_DOMAIN)
    end_time: Formula | None = _key("Leave it out for a stationary problem.")
    geometry: Formula = _key("plane (w = 1), cylinder (w = x) or sphere (w = x^2).", "plane")
    c: Coefficient | None = _key("The capacity; 1 if left out.")
    k: Coefficient | None = _key("The conductivity; 1 if left out.")
    b: Coefficient | None = _key("The coefficient of u_x; 0 if left out.")
    q: Coefficient | None = _key("The absorption; 0 if left out.")
    f: Coefficient | None = _key("The source; 0 if left out.")
    initial: Formula | None = _key("u at t = 0.")
    initial_rate: Formula | None = _key("u_t at t = 0, for an equation with u_tt.")
    left: Formula | None = _key("The left end as on paper, such as u = 0; or periodic.")
    right: Formula | None = _key("The right end, such as -k*u_x = alpha*u; or periodic.")
    bottom: Formula | None = _key("A rectangle's side at the least y, such as u_y = 0.")
    top: Formula | None = _key("A rectangle's side at the greatest y.")
    periodic: bool = _key("true in place of the two ends.", False)
    interface: Formula | InterfaceEntry | None = _key("A point where the coefficients jump.")


class ProblemEntry(OwnProblemEntry):
    """An equation, or the coefficients of c u_t = (1/w)(w k u_x)_x + b u_x - q u + f."""

    domain: Domain = _key(_DOMAIN, ...)


class OrderEntry(Section):
    """Orders of accuracy in h and in tau."""

    space: Order = 1
    time: Order | None = None
    derivative_end: Order | None = _key("In place of `space`, where a condition has a derivative.")


class RunEntry(Section):
    """A prescribed grid, by its steps or by its numbers of intervals."""

    nx: Formula | None = None
    nt: Formula | None = None
    h: Formula | None = None
    tau: Formula | None = None
    unstable: bool = _key("The scheme is meant to blow up on this grid.", False)


class RulesEntry(Section):
    """What programs may not use."""

    own_sweep: bool = _key("Forbids library linear solvers.", False)
    allowed_functions: tuple[str, ...] | None = _key("The only library functions allowed.")


class TypedEntry(Section):
    """Difference equations in u[i,j]. An end that is left out is closed by `closure`."""

    interior: str
    left: str | None = None
    right: str | None = None


class ChoiceEntry(Section):
    """What one value of an option asks for."""

    closure: Closure | None = None
    start: Start | None = None


class PartEntry(Section):
    """One function that the student writes."""

    scheme: Formula | TypedEntry | None = _key("A name, a weight, or difference equations.")
    order: Order | OrderEntry = _key("The least orders that are accepted.", 1)
    closure: Closure | None = _key("The course's own closure of a derivative or outflow end.")
    closure_required: bool = _key("true: no other closure is accepted.", False)
    interface: Interface | None = _key("The course's own interface rows.")
    start: Start | None = _key("How a wave scheme makes its first layer.")
    options: dict[str, Annotated[dict[int, ChoiceEntry], Field(min_length=2)]] = _key(
        "Arguments that select among closures or starts.", {}
    )
    norm: Literal["fourier", "maximum"] = _key("How the course argues stability.", "fourier")
    coarsest: tuple[PositiveInt, PositiveInt] | None = _key("[nx, nt] that start the table.")
    runs: tuple[RunEntry, ...] = _key("The grids that the course prescribes.", ())
    rules: RulesEntry | None = _key("Replaces the assignment's rules for this part.")


class ModelEntry(Section):
    """A model problem with constant coefficients."""

    frozen_at: Formula = _key("The point at which the functions of x are frozen.", ...)


class TableEntry(Section):
    """What is asked of work that is handed in as a table."""

    x_probe: Formula | None = _key("The point whose profile in t is asked for.")
    t_probe: Formula | None = _key("The time whose profile in x is asked for.")


class VariantEntry(Section):
    """A value for each input and parameter, beside these keys."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Formula] = Field(init=False)

    problem: OwnProblemEntry | None = _key("Its own equation, ends or other keys of `problem`.")
    exact: Formula | None = _key("The solution in closed form.")
    accept: dict[DefectKind, Reason] = _key("Audit findings that are meant, with reasons.", {})
    model: dict[str, Formula] = _key("Inputs of the model problem, or its own frozen_at.", {})
    note: Text = _key("A remark, shown in the answer key and the student's report.", "")


class RangeEntry(Section):
    """Equally spaced numbers to draw from."""

    start: Formula = Field(alias="from")
    to: Formula
    step: Formula | None = _key("A tidy one is chosen if left out.")


Draw: TypeAlias = Formula | RangeEntry | list[Formula | dict[str, Formula | RangeEntry]]


class AssignmentFile(Section):
    """A Gridmark assignment."""

    format: Literal[1] = _key("The version of this file format.", 1)
    id: str = _key("Variants are named ID-1, ID-2 and so on.", ...)
    title: Text = ""
    credit: Text = _key("Where the data come from.", "")
    inputs: dict[str, str | InputEntry] = _key("What a student's function may ask for.", {})
    parameters: dict[str, str | InputEntry] = _key("Numbers of a variant that it may not.", {})
    problem: ProblemEntry
    model: ModelEntry | None = _key("A constant-coefficient model problem.")
    grid: dict[str, GridName] = _key("The course's own names for the grid.", {})
    parts: dict[str, PartEntry | None] = _key("One function each.", ..., min_length=1)
    rules: RulesEntry | None = _key("What programs may not use.")
    table: TableEntry | None = _key("The work may be handed in as a table.")
    plot_times: tuple[Formula, ...] = _key("The times at which students plot u.", ())
    points: int = _key("How many equally spaced points students report u at.", 11, ge=5, le=101)
    accuracy: Annotated[Positive, Field(lt=1)] | None = _key("Relative to max |u|, at the points.")
    show_exact: bool = _key("true: the sheet gives each variant's `exact`.", False)
    accept: dict[DefectKind, Reason] = _key("Audit findings that are meant in all variants.", {})
    steps: tuple[Text, ...] = _key("What the student does, for the sheet.", ())
    rubric: dict[Kind, Positive] = _key(
        "The weight of each check.", {"runs": 10, "grid": 50, "convergence": 40}, min_length=1
    )
    optional: tuple[Kind, ...] = _key("Checks skipped if nothing is handed in.", ("exact",))
    languages: tuple[ProgramLanguage, ...] = _key("The only languages that programs may be in.", ())
    limits: Limits = _key("What a student's program may use.", Limits())
    generate: dict[str, Draw] = _key("Ranges and choices for `gridmark generate`.", {})
    variants: dict[str, VariantEntry | None] = _key("The data of each variant.", {})
