"""From a submission and its variant to the record: run, check, score, illustrate."""

import logging

import numpy as np

from grader.intake.manifest import Manifest
from grader.intake.submission import Submission
from grader.judging.checks.exact.check import check_exact
from grader.judging.figures.sections import part_section
from grader.judging.finding import find_solver
from grader.judging.parts import judge_part, kinds_of
from grader.judging.scoring import score, total
from grader.judging.verdict import Verdict
from grader.languages.registry import open_program
from reference.message import message
from reports.blocks import Section
from reports.documents.statement import statement
from reports.record import Record
from reports.wording import Language
from variants.variant import Kind, Variant

_log = logging.getLogger(__name__)


def assess(
    submission: Submission,
    manifest: Manifest,
    variant: Variant,
    *,
    language: Language = "en",
    confined: bool = True,
    figures: bool = True,
) -> Record:
    """Nothing in the work raises an exception; a fault of our own sends that part to review."""
    assignment = variant.assignment
    verdicts: dict[tuple[str, Kind], Verdict] = {}
    sections: list[Section] = []
    names = list(variant.parts)
    with (
        open_program(submission.files, variant, confined=confined) as program,
        np.errstate(all="ignore"),  # a wrong program's values may overflow anything
    ):
        for part in variant.parts.values():
            try:
                solver = find_solver(program, manifest, variant, part)
                judged = judge_part(solver, submission, manifest, variant, part)
                verdicts |= {(part.name, kind): v for kind, v in judged.verdicts.items()}
                if figures and judged.inquiry:
                    sections.append(part_section(judged.inquiry))
            except Exception as error:
                ours = _our_fault(error)
                verdicts = {(part.name, kind): ours for kind in kinds_of(variant, part)} | verdicts
        if "exact" in assignment.rubric:
            try:
                found = check_exact(program, variant, manifest.parts.get("exact"))
                verdicts["", "exact"] = found or _no_exact(variant)
            except Exception as error:
                verdicts["", "exact"] = _our_fault(error)
        notes = program.notes
    order = [*names, ""]
    in_order = dict(sorted(verdicts.items(), key=lambda item: order.index(item[0][0])))
    checks = score(in_order, assignment.rubric, language)
    return Record(
        student=submission.student,
        variant=variant.id,
        score=total(checks),
        checks=checks,
        language=language,
        title=dict(assignment.title),
        confined=confined,
        notes=list(notes),
        statement=statement(variant),
        sections=sections,
    )


def _no_exact(variant: Variant) -> Verdict:
    call = "exact(x, t)" if variant.form.transient else "exact(x)"
    if "exact" in variant.assignment.optional:
        return Verdict("skipped", (message("optional.exact", call=call),))
    reason = message("optional.exact_required", call=call)
    return Verdict("fail", (reason,), fault=message("fault.no_exact"))


def _our_fault(error: Exception) -> Verdict:
    _log.debug("a check failed", exc_info=error)
    cause = f"{type(error).__name__}: {error}"[:200]
    return Verdict("review", (message("runs.our_fault", cause=cause),), fault=message("fault.ours"))
