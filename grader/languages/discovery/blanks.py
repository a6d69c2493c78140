"""Values for what a program leaves open: its prompts, and the parameters of uncalled functions."""

import difflib
import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp
from sympy.printing.numpy import NumPyPrinter

from grader.languages.discovery.candidates import Candidate, layers_of
from grader.languages.discovery.experiments import Experiments, Start
from grader.languages.discovery.task import Task, distance
from grader.languages.discovery.vocabulary import axis_named, grid_role, is_weight, spaced
from reference.problems.symbols import t, x

#: What students call the terms of a problem, beside the assignment's own names for them.
_USUAL_NAMES = {
    "length": r"l|\w*length|len|x ?(?:max|end|right|r|1|n)|right|b",
    "start": r"x ?(?:min|start|left|l|0)|left|t ?(?:0|start|min)",
    "k": r"a|a ?2|d|k(?: \w+)?|alpha|kappa|lam\w*|\w*diff\w*|\w*cond\w*",
    "f": r"f(?: \w+)?|\w*source\w*|rhs",
    "initial": r"\w*init\w*(?: \w+)?|u ?0|psi|phi|fi|ic",
    "left": r"\w*left\w*(?: \w+)?|(?:g|phi|mu|bc) ?[01]",
    "right": r"\w*right\w*(?: \w+)?|(?:g|phi|mu|bc) ?[12l]",
}
#: The most ways of dealing the data to the unknown parameters that are tried, each in one run.
_MOST_DEALS = 60
#: A mesh ratio at which the explicit scheme is stable.
_STABLE_RATIO = "0.25"


@dataclass(frozen=True)
class Datum:
    """A number or function of the problem, written out so that it needs no input."""

    name: str
    text: str
    is_function: bool


def data_of(task: Task) -> list[Datum]:
    """The variant's inputs, then the terms of its equation and ends."""
    problem = task.variant.problem
    medium = problem.media[0]
    variables = (x, t) if problem.transient else (x,)
    terms = {"start": problem.domain[0], "length": problem.domain[1], "k": medium.k}
    terms["f"] = sp.Lambda(variables, medium.f)
    if problem.transient:
        terms["initial"] = sp.Lambda(x, problem.initial)
        terms |= {side: sp.Lambda(t, problem.end(side).g) for side in problem.sides}
    every = [*task.variant.data.items(), *terms.items()]
    written = ((name, _written_out(value), isinstance(value, sp.Lambda)) for name, value in every)
    return [Datum(name, text, is_function) for name, text, is_function in written if text]


def _written_out(value: sp.Expr) -> str:
    if not isinstance(value, sp.Lambda):
        return repr(float(value)) if value.is_number else ""
    body = NumPyPrinter({"strict": False}).doprint(value.expr).replace("numpy.", "np.")
    names = [variable.name for variable in value.variables]
    unused = "".join(f" + 0*{v.name}" for v in value.variables if not value.expr.has(v))
    return "" if "\n" in body else f"lambda {', '.join(names)}: {body}{unused}"


def first_value(task: Task, name: str, use: str, taken: Sequence[str]) -> tuple[str, bool]:
    """What to give a parameter or prompt of this name and use, and whether that is a guess."""
    if use == "record":
        return name, False
    data = [datum for datum in data_of(task) if datum.is_function or use != "function"]
    if use != "count":
        for datum in data:
            if datum.name == name and name in task.variant.data:
                return _as_used(task, datum, use), False
    if grid := _grid_value(task, name, use):
        return grid, False
    if is_weight(name):
        return "0.5", False
    alike = difflib.get_close_matches(name.casefold(), [d.name.casefold() for d in data], 1, 0.7)
    usual = [d for d in data if re.fullmatch(_USUAL_NAMES.get(d.name, "$^"), spaced(name))]
    fitting = [d for d in data if d.is_function == (use != "number") and d.text not in taken]
    choices = [*(d for d in data if [d.name.casefold()] == alike), *usual, *fitting, *data]
    return _as_used(task, choices[0], use), True


def _as_used(task: Task, datum: Datum, use: str) -> str:
    """A function that the program indexes is wanted as its values at the nodes."""
    sampled = use == "array" and re.match(r"lambda ([xt]):", datum.text)
    return f"({datum.text})({sampled[1]})" if sampled else datum.text


def _grid_value(task: Task, name: str, use: str) -> str:
    role, told = grid_role(name)
    if use == "array" and (nodes := axis_named(name)) and any(a.name == nodes for a in task.axes):
        return nodes
    in_time = told == "t" or (not told and name.casefold() in ("k", "m", "j"))
    axis = (task.time if in_time else None) or task.axes[0]
    if use == "count" or (role == "count" and use == "number" and name not in ("l", "k", "L")):
        return str(axis.resting)
    if role == "step":
        return repr(axis.length / axis.resting)
    if role == "end" and task.time and use == "number":
        return repr(task.time.length)
    if role == "ratio" and task.time and not is_weight(name):
        return _STABLE_RATIO
    return "1e-08" if role == "other" else ""


def with_best_data(experiments: Experiments, found: Sequence[Candidate]) -> Start | None:
    """The start with its guessed data dealt so that some array is nearest to the solution.

    These data are ours to supply, so the search repairs nothing of the student's.
    """
    task, start = experiments.task, found[0].start
    widest = max(found, key=lambda candidate: len(candidate.binding.settings))
    guessed = [key for key in start.guessed if key not in widest.binding.settings]
    truths = [task.reference(kind, task.coarse)[-1] for kind in task.schemes]

    def miss(deal: dict[str, str]) -> float:
        run = experiments.run(start.recipe({**widest.settings, **deal}))
        arrays = ((c, run.values(c.sightings[0].key)) for c in found)
        layers = [layers_of(values, c.binding)[-1] for c, values in arrays if values is not None]
        return min((distance(layer, true) for layer in layers for true in truths), default=math.inf)

    best = {key: start.settings[key] for key in guessed}
    for _ in range(2):
        best = min(_deals(task, best), key=miss)
    changed = any(start.settings[key] != value for key, value in best.items())
    return replace(start, settings={**start.settings, **best}) if changed else None


def _deals(task: Task, present: dict[str, str]) -> Iterator[dict[str, str]]:
    """The present deal, then all the others or, if they are too many, those one change away."""
    data = data_of(task)
    options = [
        list(dict.fromkeys(d.text for d in data if d.is_function == text.startswith("lambda")))
        for text in present.values()
    ]
    yield present
    if math.prod(map(len, options)) <= _MOST_DEALS:
        yield from (dict(zip(present, deal, strict=True)) for deal in itertools.product(*options))
        return
    swaps = ({a: present[b], b: present[a]} for a, b in itertools.combinations(present, 2))
    changes = ({key: text} for key, texts in zip(present, options, strict=True) for text in texts)
    for change in itertools.islice(itertools.chain(changes, swaps), _MOST_DEALS):
        yield present | change
