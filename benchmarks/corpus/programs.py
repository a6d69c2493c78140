"""The correct programs: `programs.yaml` gives each one's style, and a template writes it."""

import hashlib
import re
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from string import ascii_lowercase

import jinja2
import yaml

from benchmarks.corpus.claims import true_claims
from benchmarks.corpus.course import MATHEMATICS, WEIGHTS, Task, names_in, tasks
from benchmarks.corpus.style import Style
from benchmarks.corpus.vocabulary import GAUSS, Vocabulary

HERE = Path(__file__).parent
#: A template's line `#@ left right` says that what follows belongs to those places.
MARKER = "#@"
TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(HERE / "templates"),
    undefined=jinja2.StrictUndefined,
    line_statement_prefix="%",
    keep_trailing_newline=True,
)


@dataclass(frozen=True)
class Program:
    """A student's program, right or wrong."""

    name: str
    style: Style
    #: The data and the solvers: all that a mutant may change.
    solver: str
    #: The analytic solution and the top-level script.
    rest: str
    #: The places to which each line of `solver` belongs.
    regions: tuple[frozenset[str], ...] = field(repr=False)
    #: The options with which our own runs call it, where they are not the most accurate ones.
    chosen: tuple[tuple[str, int], ...] = ()

    @property
    def options(self) -> dict[str, int]:
        """The values of `approx` and `start` in our own runs, where the assignment has them."""
        best = {"approx": self.style.closures.split().index("three-point") + 1, "start": 2}
        names = {"parabolic": ["approx"], "wave": ["approx", "start"]}.get(self.task.assignment, [])
        return {name: dict(self.chosen).get(name, best[name]) for name in names}

    @property
    def closure(self) -> str:
        """The closure that the chosen `approx` stands for."""
        return self.style.closures.split()[self.options["approx"] - 1]

    def choosing(self, **options: int) -> "Program":
        """The same program, to be run with these options."""
        return replace(self, chosen=tuple(options.items()))

    @property
    def task(self) -> Task:
        return tasks()[self.style.variant]

    @property
    def digest(self) -> str:
        return hashlib.sha256(f"{self.task.id}\n{self.solver}".encode()).hexdigest()[:12]

    def files(self) -> dict[str, bytes]:
        """The submission: the program, and its variant and claims."""
        manifest = {"variant": self.task.id, "claims": true_claims(self.style, self.task)}
        return {
            "solution.py": (self.solver + self.rest).encode(),
            "submission.yaml": yaml.safe_dump(manifest, sort_keys=False).encode(),
        }

    def write(self, folder: Path) -> None:
        """Save the submission in a folder."""
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in self.files().items():
            (folder / name).write_bytes(content)


@cache
def compose(name: str, style: Style) -> Program:
    """The program that the style's template writes."""
    task = tasks()[style.variant]
    words = Vocabulary(style, task)
    grid = style.grid.split() or list(task.course.counts)
    context = {
        "style": style,
        "task": task,
        "problem": task.transient,
        "words": words,
        "grid": grid,
        "weights": {part: WEIGHTS.get(part) for part in task.course.parts},
        "GAUSS": GAUSS,
    }
    template = TEMPLATES.get_template(f"{style.template}.jinja")
    used = names_in(template.render(context, arguments=""))
    asked = [name for name in words.passed if name in used]
    body = template.render(context, arguments=", ".join(asked if style.fixed else asked + grid))
    if not asked and style.fixed:
        body = body.replace("(, ", "(")
    rest = _spaced("\n" + TEMPLATES.get_template("rest.jinja").render(context))
    data = _written_data(words, (used - set(asked)) | (names_in(rest) - set(words.passed)))
    if style.own_grid:
        counts = zip(task.course.counts, style.own_grid, strict=False)
        data = "".join(f"\n{name} = {count}" for name, count in counts) + data
    solver, regions = _without_markers(_imports(style, data + body + rest) + data + "\n\n" + body)
    return Program(name, style, solver, rest, regions)


def _written_data(words: Vocabulary, wanted: set[str]) -> str:
    numbers, functions = "", ""
    for name, formula in reversed(words.task.formulas.items()):
        if name not in wanted:
            continue
        extra = words.extra_arguments(name)
        wanted = wanted | (names_in(formula) - set(extra))
        variables = words.task.course.functions.get(name)
        if variables is None:
            numbers = f"{name} = {formula}\n{numbers}"
            continue
        if words.style.numpy and variables[0] not in names_in(formula):
            formula += f" + 0 * {variables[0]}"
        choice = r"np.where(\1, \2, \3)" if words.style.numpy else r"\2 if \1 else \3"
        formula = re.sub(r"where\((.*), (.*), (.*)\)", choice, formula)
        signature = ", ".join([variables, *extra])
        functions = f"\n\ndef {name}({signature}):\n    return {formula}\n{functions}"
    return "\n" + numbers + functions


def _imports(style: Style, text: str) -> str:
    names = ", ".join(name for name in MATHEMATICS if name in names_in(text))
    lines = ["import numpy as np"] if "np" in names_in(text) else []
    if names:
        lines.append(f"from {'numpy' if style.numpy else 'math'} import {names}")
    return "".join(f"{line}\n" for line in lines)


def _spaced(text: str) -> str:
    """Two blank lines before each definition: Jinja's line statements swallow them."""
    return re.sub(r"\n+(?=def |class |if __|import matplotlib|while )", "\n\n\n", text)


def _without_markers(text: str) -> tuple[str, tuple[frozenset[str], ...]]:
    lines, regions, places = [], [], frozenset()
    for line in _spaced(text).lstrip().splitlines(keepends=True):
        if line.lstrip().startswith(MARKER):
            places = frozenset(line.split()[1:])
        else:
            lines.append(line)
            regions.append(places)
    return "".join(lines), tuple(regions)


@cache
def correct_programs() -> dict[str, Program]:
    """The correct programs, by name."""
    styles = yaml.safe_load((HERE / "programs.yaml").read_text(encoding="utf-8"))
    return {
        name: compose(name, Style(variant=name.rstrip(ascii_lowercase), **choices))
        for name, choices in styles.items()
    }
