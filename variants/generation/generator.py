"""Draw candidates, and keep those that are tidy, sound, distinct and of like difficulty."""

import random
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, count, islice
from typing import Any

import numpy as np
import sympy as sp

from reference.message import InputError, Message, message
from reference.solver import solve
from reference.truth import true_solution
from variants.audit import defects
from variants.audit.demands import stable_steps
from variants.audit.duplicates import Answers
from variants.building import VariantBuilder
from variants.file_model import VariantEntry
from variants.generation.drawing import MODEL, Recipe
from variants.generation.manufacture import free_inputs, manufacture
from variants.generation.writing import formula_text
from variants.reading import Reading
from variants.values import evaluated, read_value, resolve
from variants.variant import Variant

#: A tidy formula fits on a line of the sheet, and its fractions have at most four digits a side.
MAX_FORMULA_LENGTH, MAX_TERM = 100, 10_000
#: The usual difficulty is the median of this many sound candidates.
PILOT = 11
#: Errors on one grid may be this many times above or below the usual: one doubling at first order.
DIFFICULTY_SPREAD = 2.0
#: The grids on which difficulty is measured. An interface's error depends on where its cell is cut.
STATIONARY_GRIDS, TRANSIENT_GRID = (40, 80, 160), (20, 40)
#: The recipe is spent after this many rejections in a row, or this many draws with nothing new.
MAX_REJECTIONS, MAX_REPEATS = 150, 1000


@dataclass(frozen=True)
class Candidate:
    #: The variant as its file will hold it.
    entry: dict[str, Any]
    variant: Variant
    difficulty: float


def difficulty(variant: Variant) -> float:
    """The relative error of the last part's scheme on a standard grid: it sets the work needed."""
    part, truth = list(variant.parts.values())[-1], true_solution(variant.problem)
    grids = [(nx, 0) for nx in STATIONARY_GRIDS]
    if variant.problem.transient:
        nx, nt = TRANSIENT_GRID
        grids = [(nx, max(nt, stable_steps(variant, part, nx)))]
    errors = []
    for nx, nt in grids:
        true = truth.at(np.linspace(truth.edges[0], truth.edges[-1], nx + 1))
        last = solve(variant.scheme(part.name), variant.data, nx, nt)[-1]
        errors.append(np.abs(last - true).max() / np.abs(true).max())
    return float(np.exp(np.log(errors).mean()))


def new_variants(reading: Reading, wanted: int, seed: int) -> Iterator[tuple[str, dict[str, Any]]]:
    """Keys and entries, numbered on from the file's own variants and distinct from them.

    Asking for more with the same seed repeats the first ones. Raises InputError when the
    `generate` section has no more to give.
    """
    search = _Search(Recipe(reading), random.Random(seed))
    search.recipe.check()
    numbers = [key.removeprefix(f"{reading.file.id}-") for key in reading.file.variants]
    first = max((int(number) for number in numbers if number.isdecimal()), default=0) + 1
    candidates = search.alike()
    for made in range(wanted):
        candidate = next(candidates, None)
        if candidate is None:
            reason = message("variants.spent", made=made, wanted=wanted, reason=search.obstacle())
            raise reading.source.error(("generate",), reason)
        yield str(first + made), candidate.entry


@dataclass(eq=False)
class _Search:
    recipe: Recipe
    chance: random.Random
    #: The rejections since the last variant was kept.
    rejections: list[Message] = field(default_factory=list)

    def alike(self) -> Iterator[Candidate]:
        reading, answers = self.recipe.reading, Answers()
        for variant_id in reading.keys:
            answers.add(VariantBuilder(reading, variant_id, reading.entry(variant_id)).variant())
        sound = self.sound()
        pilot = list(islice(sound, PILOT))
        usual = statistics.median_low([candidate.difficulty for candidate in pilot] or [0])
        for candidate in chain(pilot, sound):
            if not usual / DIFFICULTY_SPREAD <= candidate.difficulty <= usual * DIFFICULTY_SPREAD:
                self.rejections.append(message("variants.unlike"))
            elif answers.twin(candidate.variant):
                self.rejections.append(message("variants.repeats"))
            else:
                answers.add(candidate.variant)
                self.rejections.clear()
                yield candidate

    def sound(self) -> Iterator[Candidate]:
        reading = self.recipe.reading
        seen: set[tuple[tuple[str, sp.Expr], ...]] = set()
        last_new = 0
        for attempt in count():
            if len(self.rejections) >= MAX_REJECTIONS or attempt - last_new > MAX_REPEATS:
                return
            try:
                drawn = self.recipe.draw(self.chance)
                if tuple(drawn.items()) in seen:
                    continue
                seen.add(tuple(drawn.items()))
                last_new = attempt
                entry = _entry(reading, drawn)
                builder = VariantBuilder(reading, f"{reading.file.id}-*", VariantEntry(**entry))
                variant = builder.variant()
                if flaw := next(defects(builder, variant), None):
                    raise InputError(flaw.reason)
            except InputError as error:
                located = (
                    error.reason.values.get("reason") if error.reason.key == "yaml.at" else None
                )
                self.rejections.append(located if isinstance(located, Message) else error.reason)
            else:
                yield Candidate(entry, variant, difficulty(variant))

    def obstacle(self) -> Message:
        """The commonest reason why the last candidates were turned down."""
        if len(self.rejections) < MAX_REJECTIONS and not any(
            reason.key not in ("variants.unlike", "variants.repeats") for reason in self.rejections
        ):
            return message("variants.repeats")
        key = Counter(reason.key for reason in self.rejections).most_common(1)[0][0]
        return next(reason for reason in self.rejections if reason.key == key)


def _entry(reading: Reading, drawn: dict[str, sp.Expr]) -> dict[str, Any]:
    """What is not drawn is manufactured, or else is its default, or as in the first variant."""
    defaults, settable = reading.defaults, reading.settable
    texts = {name: formula_text(formula) for name, formula in drawn.items()}
    unknown = free_inputs(reading.assignment.problem) & settable.keys() - drawn.keys()
    unknown = unknown if "exact" in drawn else set()
    first = next((reading.entry(id_).model_extra for id_ in reading.keys), None) or {}
    texts = {n: first[n] for n in first.keys() - defaults.keys() - unknown} | texts
    if "exact" in drawn:
        given = {name: text for name, text in (defaults | texts).items() if name in settable}
        made = _manufactured(reading, given, drawn["exact"], unknown)
        if any(not _tidy(formula) for formula in made.values()):
            raise InputError(message("variants.untidy"))
        texts |= {name: formula_text(formula) for name, formula in made.items()}
    model = {n.removeprefix(MODEL): text for n, text in texts.items() if n.startswith(MODEL)}
    entry: dict[str, Any] = {name: texts[name] for name in (*settable, "exact") if name in texts}
    return entry | ({"model": model} if model else {})


def _manufactured(
    reading: Reading, given: dict[str, str], exact: sp.Expr, unknown: set[str]
) -> dict[str, sp.Expr]:
    formulas = {
        name: read_value(text, reading.settable[name], reading.names)
        for name, text in given.items()
        if name not in unknown
    }
    data = resolve(
        {**formulas, **reading.assignment.derived}, lambda _: reading.source.at("generate")
    )
    problem = reading.assignment.problem.map(lambda part: evaluated(str(part), part, data))
    exact = evaluated("exact", exact, data)
    return {**manufacture(problem, exact, unknown), "exact": exact}


def _tidy(formula: sp.Expr) -> bool:
    terms = (max(abs(number.p), number.q) for number in formula.atoms(sp.Rational))
    return len(formula_text(formula)) <= MAX_FORMULA_LENGTH and max(terms, default=0) <= MAX_TERM
