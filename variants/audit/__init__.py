"""Find the defects of variants before students do. No test here knows a variant by name."""

from collections.abc import Iterator

import numpy as np

from reference.message import Message
from variants.audit import data, demands, solution
from variants.audit.duplicates import Answers
from variants.audit.finding import Defect, Finding, defect
from variants.audit.model import model_problem
from variants.files.building import VariantBuilder
from variants.files.reading import Reading
from variants.variant import Variant

__all__ = ["Finding", "audit", "defects"]


def audit(reading: Reading) -> Iterator[list[Finding]]:
    """The findings of each of an assignment's variants in turn; for a sound one, none."""
    answers = Answers()
    for variant_id, key in reading.keys.items():
        builder = VariantBuilder(reading, variant_id, reading.entry(variant_id))
        variant = builder.variant()
        found = list(defects(builder, variant))
        if twin := answers.twin(variant):
            found.append(defect("duplicate", "duplicate", other=twin))
        answers.add(variant)
        line = reading.source.line(("variants", key))
        yield [Finding(variant_id, kind, reason, line) for kind, reason in found]


def defects(builder: VariantBuilder, variant: Variant) -> Iterator[Defect]:
    """One variant's own defects, the quickest to find first. What follows from one is left out."""
    problem = variant.problem
    bad_coefficients = data.coefficients(problem)
    yield from bad_coefficients
    with np.errstate(all="ignore"):  # data that are not finite have just been reported
        mismatches = [*data.periodicity(problem), *data.corners(problem)]
    yield from mismatches
    yield from demands.probe_points(variant)
    truth = solution.truth_of(problem)
    solvable = not bad_coefficients and not isinstance(truth, Message)
    yield from model_problem(builder, variant, solvable)
    if isinstance(truth, Message):
        if not bad_coefficients and truth.key == "truth.not_unique":
            yield defect("not-unique", "not_unique")
        elif not bad_coefficients or truth.key == "truth.degenerate_end":
            yield defect("no-solution", "no_solution", reason=truth)
        return
    yield from solution.closed_form(variant)
    yield from solution.plainness(variant, truth)
    if solvable:
        for part in variant.parts.values():
            yield from demands.orders(variant, part)
            yield from demands.stability(variant, part)
            yield from demands.accuracy(variant, part, truth)
