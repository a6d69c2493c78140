"""Find the defects of variants before students do. No test here knows a variant by name."""

from collections.abc import Collection, Iterator

import numpy as np

from reference.message import Message
from variants.audit import data, demands, rectangle, solution
from variants.audit.duplicates import Answers
from variants.audit.finding import Defect, Finding, defect
from variants.audit.model import model_problem
from variants.files.building import VariantBuilder
from variants.files.reading import Reading
from variants.soundness import obstacle
from variants.variant import Variant

__all__ = ["Finding", "audit", "defects"]


def audit(reading: Reading, only: Collection[str] | None = None) -> Iterator[list[Finding]]:
    """The findings of each variant in turn, or of those with the `only` ids."""
    answers = Answers()
    for variant_id, key in reading.keys.items():
        if only is not None and variant_id not in only:
            continue
        builder = VariantBuilder(reading, variant_id, reading.entry(variant_id))
        variant = builder.variant()
        found = list(defects(builder, variant))
        if twin := answers.twin(variant):
            found.append(defect("duplicate", "duplicate", other=twin))
        answers.add(variant)
        line = reading.source.line(("variants", key))
        yield [
            Finding(variant_id, kind, reason, line, variant.accepted.get(kind))
            for kind, reason in found
        ]


def defects(builder: VariantBuilder, variant: Variant) -> Iterator[Defect]:
    """One variant's own defects, the quickest to find first. What follows from one is left out."""
    problem = variant.problem
    bad_coefficients = (rectangle if problem.planar else data).coefficients(problem)
    yield from bad_coefficients
    if not bad_coefficients and (reason := obstacle(variant)):
        yield defect("no-solution", "unusable", reason=reason)
        return
    with np.errstate(all="ignore"):  # data that are not finite have just been reported
        mismatches = list((rectangle if problem.planar else data).mismatches(problem))
    yield from mismatches
    yield from demands.probe_points(variant)
    truth = solution.truth_of(problem)
    if "coefficient" in variant.accepted and not obstacle(variant):
        bad_coefficients = []
    solvable = not bad_coefficients and not isinstance(truth, Message)
    yield from model_problem(builder, variant, solvable)
    if isinstance(truth, Message):
        yield from _without_solution(truth, explained=bool(bad_coefficients))
        return
    yield from solution.closed_form(variant)
    yield from solution.plainness(variant, truth)
    if solvable:
        for part in variant.parts.values():
            yield from demands.orders(variant, part)
            yield from demands.stability(variant, part)
            yield from rectangle.iteration(variant, part)
            yield from demands.accuracy(variant, part, truth)


def _without_solution(reason: Message, *, explained: bool) -> Iterator[Defect]:
    """Where a bad coefficient has `explained` it, only a degenerate end is news."""
    if not explained and reason.key == "truth.not_unique":
        yield defect("not-unique", "not_unique")
    elif not explained or reason.key == "truth.degenerate_end":
        yield defect("no-solution", "no_solution", reason=reason)
