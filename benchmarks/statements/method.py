"""Statements about a program's method and its use of the data, each held against a measurement."""

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task
from benchmarks.corpus.execution import all_layers, nodes, stable_steps
from benchmarks.corpus.labelling.truth import true_layers
from benchmarks.corpus.labelling.weight import response_to_bump
from benchmarks.corpus.other_data import other_data
from benchmarks.statements import labs
from benchmarks.statements.rows import MARGIN, STARTING_STEPS
from benchmarks.statements.subject import Subject
from reference.message import Message

#: A weight is printed to two decimals.
PRINTED_WEIGHT = 0.0051
#: A row that leaves less than this share of a step's change unexplained is the program's own.
EXACT_FIT = 1e-5
#: The share of the second difference in the time derivative, by `Style.mass`.
MASS = {"": 0, "elements": 1 / 6, "compact": 1 / 12}
#: On the grids used here, valid discretisations differ by less than this share of the terms.
DISCRETISATION = 0.05


def uses_scheme(subject: Subject, used: Message, **_: object) -> bool | None:
    """The interior rows are those of the two-layer scheme that is named."""
    task, style = subject.task, subject.program.style
    if task.course.closed_form:
        return labs.uses_scheme(subject, used)
    nx, nt = subject.grid(task)
    wave = response_to_bump(subject.program, subject.part, nx, nt, all_layers)
    first = STARTING_STEPS if style.rannacher else 0
    old, new = wave[first : first + 3], wave[first + 1 : first + 4]
    r = task.evaluate(task.transient.diffusivity) * task.values["T"] / nt * (nx / task.length) ** 2
    implied = r * np.diff(new - old, 2)[:, 1:-1].ravel()
    unexplained = ((new - old)[:, 2:-2] - r * np.diff(old, 2)[:, 1:-1]).ravel()
    weight = unexplained @ implied / (implied @ implied)
    two_layer = np.abs(unexplained - weight * implied).max() <= EXACT_FIT * np.abs(implied).max()
    name = used.key.removeprefix("scheme.").replace("-", "_")
    stated = used.values.get("weight", WEIGHTS.get(name))
    if stated is None:
        return False if two_layer else None
    mass = MASS[style.mass] if stated > 0 else 0
    return bool(two_layer and abs(weight + mass / r - stated) <= PRINTED_WEIGHT)


def returns_constant(subject: Subject, **_: object) -> bool:
    """Every value of the result is the same number."""
    results = (subject.result(task, subject.grid(task)) for task in subject.all_data)
    return any(np.ptp(result) == 0 for result in results)


def _ignores_refinement(subject: Subject, in_x: int, in_t: int) -> bool:
    for task, coarse in subject.runs():
        nx, nt = subject.grid(task)
        fine = subject.layers(task, (in_x * nx, in_t * nt))[::in_t, ::in_x]
        if coarse.shape == fine.shape and subject.same(coarse, fine):
            return True
    return False


def ignores_grid(subject: Subject, **_: object) -> bool:
    """No layer changes when the grid is refined."""
    return _ignores_refinement(subject, 2, 4)


def ignores_tau(subject: Subject, **_: object) -> bool:
    """No layer changes when tau is halved."""
    return _ignores_refinement(subject, 1, 2)


def solves_model_problem(subject: Subject) -> bool:
    """It is near the solution with frozen coefficients, and far from the real one."""
    task, nx = subject.task, 400
    frozen = {name.removeprefix("model_"): text for name, text in task.answers.items()}
    if not frozen:
        at = task.values.get("x0", 0.5)
        smooth = [name for name in task.course.functions if "x0" not in task.formulas[name]]
        frozen = {name: repr(float(task.values[name](at))) for name in smooth}
    values = subject.result(task, (nx, 0))
    model, real = (np.abs(values - true_layers(t, nx)).max() for t in (task.changed(frozen), task))
    return bool(model < DISCRETISATION * real)


def ignores_inputs(subject: Subject, names: str) -> bool:
    """The result stays the same when each of these arguments is changed."""
    task = subject.task
    for name in names.split(", "):
        other = other_data(task, frozenset([name]))
        if other.formulas == task.formulas:
            other = task.changed({name: f"{task.formulas[name]} + 0.1"})
        grid = max(subject.grid(task), subject.grid(other))
        if not subject.same(subject.result(other, grid), subject.result(task, grid)):
            return False
    return True


def right_on_variant(subject: Subject, **_: object) -> bool:
    """Its fault, if it has one, does not show on the variant's own data."""
    task, grid = subject.task, subject.grid(subject.task)
    if subject.fault in (None, "other-data"):
        return True
    return subject.same(subject.result(task, grid), subject.result(task, grid, subject.twins[0]))


def interior_right(subject: Subject) -> bool | None:
    """No edit touched the interior, or its values still satisfy the textbook's row."""
    if subject.mutant is None or "interior" not in subject.mutant.places:
        return True
    if subject.task.course.closed_form:
        return _same_interior_step(subject) or (
            "initial" in subject.mutant.places and labs.uses_assigned_scheme(subject)
        )
    return all(_satisfies_textbook_row(subject, task) for task in subject.all_data)


def _same_interior_step(subject: Subject) -> bool | None:
    """In mid-segment, the first steps are those of the unspoilt program: the ends are too far."""
    nx = 64
    grid = subject.program.style.own_grid or (nx, 16 * stable_steps(subject.task, nx))
    own, parent = (subject.layers(subject.task, grid, of) for of in (None, subject.twins[0]))
    middle = slice(grid[0] // 2 - MARGIN, grid[0] // 2 + MARGIN)
    return subject.same(own[:4, middle], parent[:4, middle])


def _satisfies_textbook_row(subject: Subject, task: Task) -> bool:
    nx, nt = subject.grid(task) if task.transient else (401, 0)
    u, x, h = subject.layers(task, (nx, nt)), nodes(task, nx)[1:-1], task.length / nx
    if task.transient:
        problem, weight, tau = task.transient, WEIGHTS[subject.part], task.values["T"] / nt
        first = STARTING_STEPS if subject.program.style.rannacher else 0
        old, new = u[first], u[first + 1]
        spread = task.evaluate(problem.diffusivity) * np.diff(old + weight * (new - old), 2) / h**2
        source = task.evaluate(problem.source, x=x, t=(first + 0.5) * tau) + 0 * x
        terms = np.array([(old - new)[1:-1] / tau, spread, source])
    else:
        k, q, f = (task.values[name] for name in "kqf")
        slopes = np.diff(u[0]) / h
        east, west = k(x + h / 2) * slopes[1:], k(x - h / 2) * slopes[:-1]
        terms = np.array([(east - west) / h, -q(x) * u[0, 1:-1], f(x)])
    interface = task.values["x0"] if task.assignment == "interface" else np.inf
    regular = np.abs(x - interface) > (MARGIN + 1) * h
    regular[:MARGIN] = regular[-MARGIN:] = False
    terms = terms[:, regular]
    return bool(np.abs(terms.sum(axis=0)).max() <= DISCRETISATION * np.abs(terms).max())


def has_slip(subject: Subject, **_: object) -> bool:
    """It computes otherwise than a program without an edit and without the practicum's slip."""
    if subject.program.style.slip or "." in subject.twins[0].name:
        return True
    return not all(
        subject.same(layers, subject.layers(task, subject.grid(task), subject.twins[0]))
        for task, layers in subject.runs()
    )
