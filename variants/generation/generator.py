"""Draw candidates, and keep those that are sound, distinct and of like difficulty."""

import random
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from typing import Any

import numpy as np
import sympy as sp

from reference.message import InputError, Message, message
from reference.problems.numeric import sample
from reference.schemes.grid import Grid
from reference.schemes.solver import solve
from variants.audit import defects
from variants.audit.demands import stable_steps
from variants.audit.duplicates import Answers
from variants.files.building import VariantBuilder
from variants.files.file_model import VariantEntry
from variants.files.reading import Reading
from variants.generation.drawing import Recipe
from variants.generation.entry import entry_of
from variants.soundness import require_solvable
from variants.variant import Variant

#: The usual difficulty is the median of this many sound candidates.
PILOT = 11
#: Errors on one grid may be this many times above or below the usual: one doubling at first order.
DIFFICULTY_SPREAD = 2.0
#: The grids on which difficulty is measured. An interface's error depends on where its cell is cut.
STATIONARY_GRIDS, TRANSIENT_GRID = (40, 80, 160), (20, 40)
#: The recipe is spent after this many rejections in a row, or this many draws with nothing new.
MAX_REJECTIONS, MAX_REPEATS = 100, 1000

_USED_UP = message("variants.used_up")


def new_variants(reading: Reading, wanted: int, seed: int) -> Iterator[tuple[str, dict[str, Any]]]:
    """Keys and entries, numbered on from the file's own variants and distinct from them.

    Asking for more with the same seed repeats the first ones. Raises InputError when the
    `generate` section has no more to give.
    """
    search = _Search(Recipe(reading), random.Random(seed))
    search.recipe.check()
    numbers = [key.removeprefix(f"{reading.file.id}-") for key in reading.file.variants]
    first = max((int(number) for number in numbers if number.isdecimal()), default=0) + 1
    kept = search.kept()
    for made in range(wanted):
        candidate = next(kept, None)
        if candidate is None:
            reason = message("variants.spent", made=made, wanted=wanted, reason=search.obstacle())
            raise reading.source.error(("generate",), reason)
        yield str(first + made), candidate.entry


def difficulty(variant: Variant) -> float:
    """The relative error of the last part's scheme on a standard grid: it sets the work needed."""
    problem, part = variant.problem, list(variant.parts.values())[-1]
    grids = [(nx, 0) for nx in (TRANSIENT_GRID[:1] if problem.planar else STATIONARY_GRIDS)]
    if problem.transient:
        nx, nt = TRANSIENT_GRID
        grids = [(nx, max(nt, stable_steps(variant, part, nx)))]
    errors = []
    for nx, nt in grids:
        grid = Grid(variant.form, variant.data, nx)
        if variant.exact is None:
            true = variant.family.true_solution(problem).at(grid.points).ravel()
        else:
            true = sample(variant.exact, None, **grid.coordinates, t=float(problem.end_time or 0))
        last = solve(variant.scheme(part.name), variant.data, nx, nt)[-1]
        errors.append(float(np.abs(last - true).max()) / (float(np.abs(true).max()) or 1))
    return float(np.prod(errors) ** (1 / len(errors)))


@dataclass(frozen=True, eq=False)
class _Candidate:
    entry: dict[str, Any]
    builder: VariantBuilder
    variant: Variant
    difficulty: float

    @cached_property
    def flaw(self) -> Message | None:
        found = defects(self.builder, self.variant)
        return next((reason for kind, reason in found if kind not in self.variant.accepted), None)


@dataclass(eq=False)
class _Search:
    recipe: Recipe
    chance: random.Random
    #: Why candidates were turned down since the last one was kept.
    rejections: list[Message] = field(default_factory=list)

    def kept(self) -> Iterator[_Candidate]:
        reading, answers = self.recipe.reading, Answers(trust_closed_forms=True)
        for variant_id in reading.keys:
            answers.add(VariantBuilder(reading, variant_id, reading.entry(variant_id)).variant())
        candidates = self.candidates()
        pilot = list(islice((one for one in candidates if self.passes(one.flaw)), PILOT))
        usual = statistics.median_low([one.difficulty for one in pilot] or [0])
        for one in chain(pilot, candidates):
            alike = usual / DIFFICULTY_SPREAD <= one.difficulty <= usual * DIFFICULTY_SPREAD
            if self.passes(one.flaw if alike and not answers.twin(one.variant) else _USED_UP):
                answers.add(one.variant)
                self.rejections.clear()
                yield one

    def passes(self, objection: Message | None) -> bool:
        if objection is not None:
            self.rejections.append(objection)
        return objection is None

    def candidates(self) -> Iterator[_Candidate]:
        reading = self.recipe.reading
        seen: set[tuple[tuple[str, sp.Expr], ...]] = set()
        repeats = 0
        while len(self.rejections) < MAX_REJECTIONS and repeats < MAX_REPEATS:
            try:
                drawn = tuple(self.recipe.draw(self.chance).items())
                repeats = repeats + 1 if drawn in seen else 0
                if not repeats:
                    seen.add(drawn)
                    entry = entry_of(reading, dict(drawn))
                    builder = VariantBuilder(reading, f"{reading.file.id}-*", VariantEntry(**entry))
                    variant = builder.variant()
                    require_solvable(variant)
                    yield _Candidate(entry, builder, variant, difficulty(variant))
            except InputError as error:  # a candidate has no line of its own to name
                inner = error.reason.values["reason"] if error.reason.key == "yaml.at" else None
                self.rejections.append(inner if isinstance(inner, Message) else error.reason)

    def obstacle(self) -> Message:
        faults = [reason for reason in self.rejections if reason != _USED_UP]
        if not faults:
            return _USED_UP
        commonest = Counter(reason.key for reason in faults).most_common(1)[0][0]
        return next(reason for reason in faults if reason.key == commonest)
