"""Does the model problem belong to its task?"""

import math
from collections.abc import Iterator

from reference.families import family_of
from reference.message import message
from reference.problems.numeric import sample
from reference.problems.problem import Problem
from reference.problems.symbols import x
from reference.truth import NoSolution
from variants.audit.data import MISMATCH
from variants.audit.finding import Defect, defect
from variants.files.building import VariantBuilder
from variants.variant import Variant


def model_problem(builder: VariantBuilder, variant: Variant, solvable: bool) -> Iterator[Defect]:
    """A model problem that has no solution, or is not the task frozen at the shared point."""
    if variant.model is None:
        return
    if solvable:  # or else the model only repeats the task's own defect
        try:
            family_of(variant.model).true_solution(variant.model)
        except NoSolution as error:
            yield defect("model", "model_unsolvable", reason=error.reason)
    shared = builder.reading.file.model
    if shared is None:
        return
    point = float(builder.evaluate(shared.frozen_at))
    if own := builder.entry.model.get("frozen_at"):
        seen = float(builder.evaluate(own))
        if not math.isclose(seen, point, rel_tol=MISMATCH):
            yield defect("model", "model_point", seen=seen, point=point)
            return
    yield from _unlike_coefficients(variant.problem, variant.model, point)


def _unlike_coefficients(
    problem: Problem, model_problem: Problem, point: float
) -> Iterator[Defect]:
    for task, model in zip(problem.media, model_problem.media, strict=True):
        for name in "kcbq":
            stated, frozen = getattr(model, name), float(sample(getattr(task, name), x=point))
            if stated.has(x):
                seen_text = message("audit.variable")
                yield defect(
                    "model", "model_value", name=name, seen=seen_text, x=point, frozen=frozen
                )
            elif not math.isclose(float(stated), frozen, rel_tol=MISMATCH, abs_tol=MISMATCH**4):
                values = {"seen": float(stated), "x": point, "frozen": frozen}
                yield defect("model", "model_value", name=name, **values)
