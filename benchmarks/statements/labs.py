"""Statements about the parabolic, wave and transport labs: methods, closures and starts."""

from collections.abc import Callable

import numpy as np

from benchmarks.corpus.course import Task, names_in
from benchmarks.corpus.execution import all_layers, nodes
from benchmarks.corpus.labelling.weight import response_to_bump
from benchmarks.statements.rows import MARGIN
from benchmarks.statements.subject import Subject
from reference.message import Message

#: A row that holds leaves less than this share of what a change of its weights would.
SAME_METHOD = 0.005
#: The closures of the corpus, as (nodes, order).
KINDS = {"two-point": (2, "first"), "three-point": (3, "second"), "balance": (2, "second")}
#: The weights of the new and of the oldest layer in each named scheme.
LAYER_WEIGHTS = {
    "explicit": (0, 0), "implicit": (1, 0), "crank-nicolson": (0.5, 0),
    "cross": (0, 0), "implicit-wave": (1, 0),
}  # fmt: skip


def is_equation(place: str, task: Task) -> bool:
    """Whether a row at this place stands for the equation, and not for an end's condition."""
    if place == "interior" or task.assignment == "periodic":
        return True
    return task.assignment == "transport" and getattr(task.transient, place) is None


def lab_role(term: str, place: str, task: Task) -> str | None:
    """The role of one term of a printed row, by the inputs in it. None for data."""
    names = names_in(term)
    if "y" not in names:
        return "source" if is_equation(place, task) else None
    if not is_equation(place, task):
        if names & {"tau", "b", "c", "d"}:
            return "half-cell"
        return "derivative" if "h" in names and not names & {"beta", "delta"} else "robin-term"
    speed = {"a", "v"} if task.assignment == "transport" else {"b"}
    roles = {"advection": speed, "reaction": {"c"}, "damping": {"d"}, "conduction": {"h"}}
    return next((role for role, own in roles.items() if names & own), "time-derivative")


def lab_terms(task: Task, p: float, s: float, value: Callable[[str], float]) -> dict[str, float]:
    """The terms of a lab's equation for u = exp(p*x + s*t), scaled to 1 at the point."""
    problem = task.transient
    if task.assignment == "transport":
        advection = -value(problem.speed) * p
        return {"time-derivative": -s, "advection": advection, "source": value(problem.source)}
    b, c, d = (task.values.get(name, 0) for name in "bcd")
    return {
        "time-derivative": -(s**2) if problem.speed else -s,
        "damping": -d * s,
        "conduction": value(problem.diffusivity) * p**2,
        "advection": b * p,
        "reaction": c,
        "source": value(problem.source),
    }


def uses_scheme(subject: Subject, used: Message) -> bool | None:
    """The row of the named scheme holds for the program's response to a bump in its data."""
    task, name = subject.task, used.key.removeprefix("scheme.")
    nx, nt = subject.program.style.own_grid or subject.grid(task)
    u = response_to_bump(subject.program, subject.part, nx, nt, all_layers)[:5]
    h, tau = task.length / nx, task.values["T"] / nt
    if task.assignment == "transport":
        speed = task.evaluate(task.transient.speed, x=nodes(task, nx)[1:-1], t=tau / 2)
        residuals = _transport_residuals(u[0], u[1], speed * tau / h + np.zeros(nx - 1))
        return min(residuals, key=residuals.get) == name
    weight = used.values.get("weight")
    stated = LAYER_WEIGHTS.get(name, (weight, weight if task.transient.speed else 0))
    return None if stated[0] is None else _weights_fit(subject, u, h, tau, *stated)


def uses_assigned_scheme(subject: Subject) -> bool | None:
    """The same for the scheme that the part asks for."""
    names = {
        ("wave", "explicit"): "cross",
        ("wave", "implicit"): "implicit-wave",
        ("transport", "implicit"): "implicit-upwind",
    }
    name = names.get((subject.task.assignment, subject.part), subject.part.replace("_", "-"))
    return uses_scheme(subject, Message(f"scheme.{name}"))


def _transport_residuals(old: np.ndarray, new: np.ndarray, courant: np.ndarray) -> dict[str, float]:
    """What each textbook scheme leaves of one step, by its name."""
    change, bend, central = (new - old)[1:-1], np.diff(old, 2), (old[2:] - old[:-2]) / 2
    viscosities = {"upwind": np.abs(courant), "lax-wendroff": courant**2, "lax-friedrichs": 1}
    found = {n: change + courant * central - v * bend / 2 for n, v in viscosities.items()}
    new_slope = (new[2:] - new[:-2]) / 2 - np.sign(courant) * np.diff(new, 2) / 2
    found["implicit-upwind"] = change + courant * new_slope
    return {name: float(np.abs(rest[MARGIN:-MARGIN]).max()) for name, rest in found.items()}


def _weights_fit(
    subject: Subject, u: np.ndarray, h: float, tau: float, new: float, oldest: float
) -> bool:
    """The row with these weights holds, its lower terms weighted alike."""
    task = subject.task
    b, c, d = (task.values.get(name, 0) for name in "bcd")
    k = task.evaluate(task.transient.diffusivity)
    space = k * np.diff(u, 2) / h**2 + b * (u[:, 2:] - u[:, :-2]) / (2 * h) + c * u[:, 1:-1]
    blended = new * space[3] + (1 - new - oldest) * space[2] + oldest * space[1]
    in_time = (u[3] - u[2]) / tau
    if task.transient.speed:
        in_time = (u[3] - 2 * u[2] + u[1]) / tau**2 + d * (u[3] - u[1]) / (2 * tau)
    rest, moved = in_time[1:-1] - blended, space[3] - 2 * space[2] + space[1]
    return bool(np.abs(rest[MARGIN:-MARGIN]).max() <= SAME_METHOD * np.abs(moved).max())


def uses_closure(subject: Subject, used: Message, **_: object) -> bool:
    """It gives what the unspoilt program gives with the closure that is named."""
    kind = used.values["nodes"], used.values["order"].key.removeprefix("scheme.").split("_")[0]
    closures = [KINDS[name] for name in subject.program.style.closures.split()]
    return _same_as_parent(subject, approx=closures.index(kind) + 1)


def uses_start(subject: Subject, used: int, **_: object) -> bool:
    """Its layer 1 is what the unspoilt program makes with the start that is named."""
    return _same_as_parent(subject, layer=1, start=used)


def _same_as_parent(subject: Subject, layer: int = -1, **options: int) -> bool:
    task, grid = subject.task, subject.grid(subject.task)
    parent = subject.twins[0].choosing(**subject.program.options | options)
    own, parents = (subject.layers(task, grid, of)[layer, MARGIN:-MARGIN] for of in (None, parent))
    return subject.same(own, parents)


def is_of_higher_order(subject: Subject, **_: object) -> bool:
    """An edit changed what the interior computes. The corpus has no such scheme unspoilt."""
    return subject.mutant is not None and "interior" in subject.mutant.places
