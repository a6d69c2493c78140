"""Whether the cause named for a row is the way in which that row differs from the problem.

The terms of the row are sorted by their roles. Each role's terms are applied to smooth functions
with tiny steps, and divided by the term of the differential problem that they stand for. In a
right row all these ratios are one number.
"""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from benchmarks.corpus.course import WEIGHTS, Task, names_in
from benchmarks.statements.equation import Equation, total
from benchmarks.statements.labs import is_equation, lab_role, lab_terms
from benchmarks.statements.subject import Subject
from reference.message import Message

#: Small enough for a first-order error to be far below `AGREE`, large enough for round-off to be.
H, TAU = 1e-4, 0.7e-4
AGREE = 5e-3
#: The functions u = exp(p*x + s*t), as (p, s), and where they are tried, as a share of the segment.
TRIALS = ((1.3, -0.8, 0.37), (-0.6, 1.7, 0.81))
#: Terms of an end's row that are proportional to h. Any may be left out of a consistent row.
VANISHING = ("half-cell", "source")
IN_HALF_CELL = dict.fromkeys(("time-derivative", "reaction", "advection", "damping"), "half-cell")


def names_the_cause(subject: Subject, cause: Message, rows: Sequence[Equation]) -> bool | None:
    """Whether `cause` describes the rows that are stated for one place. None if unknown."""
    kind, task = cause.key.removeprefix("cause."), subject.all_data[-1]
    if kind == "other":
        return True
    if not rows:
        return None
    if task.course.closed_form and kind.endswith(("_old", "_early", "_new", "_late")):
        return _lab_times(kind, rows[0])
    row = rows[0]
    if kind in ("missing", "sign", "factor", "differs"):
        roles = _roles_named(cause.values["term"])
        if row.place == "interface":
            return True if (kind, roles) == ("differs", {"flux"}) else None
        if not is_equation(row.place, task):
            if task.course.closed_form and roles <= {*IN_HALF_CELL, *VANISHING}:
                return _half_cell_differs(subject, kind, roles, row)
            roles = {IN_HALF_CELL.get(role, role) for role in roles}
        factor = {"missing": 0, "sign": -1}.get(kind, cause.values.get("factor"))
        return _blames_rightly(_ratios(row, task, roles), roles, factor)
    role, _, layer = kind.rpartition("_")
    if layer in ("old", "new"):
        return _layers_read(row, role.replace("_", "-"), task) == {layer}
    return {
        "two-point": len(row.offsets) == 2 and row.offsets[0][1] == row.offsets[1][1],
        "tied": any(each.text == "y[A+1] - y[A] = 0" for each in rows),
        "end_weight": _has_other_weight(row, task, subject.part),
    }.get(kind)


def _half_cell_differs(subject: Subject, kind: str, roles: set[str], row: Equation) -> bool:
    """In the labs: a term called missing is absent, and any other was edited at this end."""
    letters = {"source": "f", "reaction": "c", "advection": "b", "damping": "d"}
    if kind == "missing":
        return all(letters.get(role, "tau") not in names_in(row.text) for role in roles)
    return subject.mutant is not None and row.place in subject.mutant.places


def _lab_times(kind: str, row: Equation) -> bool:
    """Whether the row takes no data at the new time, or else not all at the old one."""
    times = set(re.findall(r"[(,] ?(t(?: [+-] [^,)]*)?)\)", row.text))
    early = kind.endswith(("_old", "_early"))
    return bool(times) and ("t + tau" not in times if early else times != {"t"})


def _roles_named(term: Message) -> set[str]:
    if term.key == "place.and":
        return _roles_named(term.values["first"]) | _roles_named(term.values["second"])
    return {term.key.removeprefix("role.")}


def _blames_rightly(
    ratios: Mapping[str, float], named: set[str], factor: float | None
) -> bool | None:
    """A ratio is NaN where the terms approximate no multiple of the problem's."""
    others = [ratio for role, ratio in ratios.items() if role not in named]
    others_right = all(ratio != 0 and _agree(ratio, others[0]) for ratio in others)
    if factor is None:
        found = [ratios.get(role, math.nan) for role in named]
        return others_right or not any(_agree(a, b) for a in found for b in others if b != 0)
    (role,) = named
    if not others or role not in ratios:
        return None
    return others_right and _agree(ratios[role], factor * others[0])


def _agree(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=AGREE)


def _by_role(row: Equation, task: Task) -> dict[str, list[str]]:
    found = defaultdict(list)
    for term in row.terms:
        if term != "-(0)":
            found[_role(term, row.place, task)].append(term)
    return found


def _role(term: str, place: str, task: Task) -> str:
    if task.course.closed_form and (role := lab_role(term, place, task)):
        return role
    names = {re.sub(r"_alpha|_beta|(?<=delta)\d", "", name) for name in names_in(term)}
    if "y" not in names:
        if not names & task.formulas.keys() and not names & {"f"}:
            return "constant"
        return "source" if place == "interior" or "f" in names else "end-data"
    if place == "interior":
        if "q" in names:
            return "reaction"
        return "time-derivative" if "tau" in names and "h" not in names else "conduction"
    if names & {"q", "tau"}:
        return "half-cell"
    return "derivative" if "h" in names and not names & {"delta", "alpha"} else "robin-term"


def _ratios(row: Equation, task: Task, named: set[str]) -> dict[str, float]:
    terms, trials = _by_role(row, task), defaultdict(list)
    start = task.evaluate(task.transient.start) if task.transient else 0
    for p, s, share in TRIALS:
        x = start + task.length * {"left": 0, "right": 1}.get(row.place, share)
        point = {"x": x, "t": share, "h": H, "tau": TAU}
        exact = _problem_terms(row, task, p, s, point)

        def y(node: int, layer: int, p: float = p, s: float = s) -> float:
            return math.exp(p * node * H + s * layer * TAU)

        for role in {*exact, *terms}:
            value, term = total(terms.get(role, []), task, y, **point), exact.get(role, 0)
            vanishing = row.place != "interior" and role in VANISHING and role not in named
            if abs(term) > H**2 and not vanishing:
                trials[role].append(value / term)
            elif abs(value) > AGREE:
                trials[role].append(math.nan)
    return {role: got[0] if _agree(got[0], got[-1]) else math.nan for role, got in trials.items()}


def _problem_terms(row: Equation, task: Task, p: float, s: float, point: dict) -> dict[str, float]:
    """The terms of the equation or end condition, for u = exp(p*x + s*t) scaled to 1 here."""

    def value(formula: str) -> float:
        return total([formula], task, None, **point)

    if task.course.closed_form and is_equation(row.place, task):
        return lab_terms(task, p, s, value)
    side = next((side for side in ("_alpha", "_beta") if side in row.text), "")
    problem = task.transient
    if problem:
        k, slope, q, f = value(problem.diffusivity), 0, 0, value(problem.source)
    else:
        k, slope, q, f = (
            value(f"{name[0]}{side}{name[1:]}(x)") for name in ("k", "k_prime", *"qf")
        )
    rate = s if problem else 0
    if row.place == "interior" or task.assignment == "periodic":
        conduction = k * p**2 + slope * p
        return {"conduction": conduction, "time-derivative": -rate, "reaction": -q, "source": f}
    flux, leak, data = _end_condition(task, row.place)
    if not flux:
        return {"robin-term": 1, "end-data": -value(data)}
    return {
        "derivative": p if row.place == "right" else -p,
        "robin-term": value(leak),
        "end-data": -value(data),
        "half-cell": H * (rate + q) / (2 * k),
        "source": -H * f / (2 * k),
    }


def _end_condition(task: Task, place: str) -> tuple[bool, str, str]:
    """The fields of an `End`, for stationary problems too."""
    number = ("left", "right").index(place)
    if task.transient:
        end = getattr(task.transient, place)
        return end.flux, end.leak, end.data
    if task.assignment == "interface":
        return False, "0", f"u{number}"
    return True, f"delta{number + 1} / k(x)", f"eps{number + 1} / k(x)"


def _layers_read(row: Equation, role: str, task: Task) -> set[str]:
    """The times at which the terms of one role take their data."""
    text = " ".join(_by_role(row, task)[role])
    names = {"t": "old", "t + tau": "new"}
    return {names.get(time, "other") for time in re.findall(r"\b(t(?: [+-] [^,)]*)?)\)", text)}


def _has_other_weight(row: Equation, task: Task, part: str) -> bool | None:
    terms, point = _by_role(row, task)["derivative"], {"x": 0, "t": 0, "h": H, "tau": TAU}
    if not terms or not task.transient:
        return None
    both = total(terms, task, lambda node, layer: node, **point)
    new = total(terms, task, lambda node, layer: node * layer, **point)
    return not np.isclose(new, WEIGHTS[part] * both)
