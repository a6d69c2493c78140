"""From a submission and its variant to the record: run, check, score, illustrate."""

import logging

import numpy as np

from grader.intake.manifest import Manifest
from grader.intake.submission import Submission
from grader.judging.checks.exact.check import check_exact
from grader.judging.figures.sections import part_section
from grader.judging.finding import Finder
from grader.judging.found_parts import judge_found
from grader.judging.parts import kinds_of
from grader.judging.plane.figures import section_on_rectangle
from grader.judging.scoring import score, total
from grader.judging.verdict import Verdict
from grader.languages.discovery.telling import stored
from grader.languages.registry import open_program
from grader.languages.seam import Program
from reference.message import message
from reports.blocks import Section
from reports.documents.sheets.task import scheme_name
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
        finder = Finder(program, manifest, variant)
        for part in variant.parts.values():
            try:
                judged = judge_found(finder, submission, manifest, variant, part)
                verdicts |= {(part.name, kind): v for kind, v in judged.verdicts.items()}
                if figures and judged.inquiry:
                    sections.append(part_section(judged.inquiry))
                if figures and judged.reader:
                    sections.append(section_on_rectangle(judged.reader))
            except Exception as error:
                ours = _our_fault(error)
                verdicts = {(part.name, kind): ours for kind in kinds_of(variant, part)} | verdicts
        if "exact" in assignment.rubric:
            try:
                verdicts["", "exact"] = _exact(program, finder, manifest, variant)
            except Exception as error:
                verdicts["", "exact"] = _our_fault(error)
        notes = [*finder.notes, *program.notes]
    order = [*names, ""]
    in_order = dict(sorted(verdicts.items(), key=lambda item: order.index(item[0][0])))
    checks = score(in_order, assignment.rubric, language, assignment.optional)
    return Record(
        student=submission.student,
        variant=variant.id,
        score=total(checks),
        checks=checks,
        language=language,
        title=dict(assignment.title),
        confined=confined,
        notes=notes,
        bindings={part: stored(recipe) for part, recipe in finder.bindings.items()},
        part_titles={name: scheme_name(part) for name, part in variant.parts.items()},
        statement=statement(variant),
        sections=sections,
    )


def _exact(program: Program, finder: Finder, manifest: Manifest, variant: Variant) -> Verdict:
    verdict = check_exact(program, variant, manifest.parts.get("exact"))
    if verdict is None and (recipe := finder.analytic()):
        verdict = check_exact(program, variant, recipe)
    return verdict or _no_exact(variant, may_have_one=finder.may_have_analytic)


def _no_exact(variant: Variant, *, may_have_one: bool) -> Verdict:
    call = "exact(x, t)" if variant.form.transient else "exact(x)"
    if "exact" in variant.assignment.optional:
        return Verdict("skipped", (message("optional.exact", call=call),))
    if may_have_one:
        reason = message("found.analytic_unfound", call=call)
        return Verdict("review", (reason,), fault=message("fault.no_exact"))
    reason = message("optional.exact_required", call=call)
    return Verdict("fail", (reason,), fault=message("fault.no_exact"))


def _our_fault(error: Exception) -> Verdict:
    _log.debug("a check failed", exc_info=error)
    cause = f"{type(error).__name__}: {error}"[:200]
    return Verdict("review", (message("runs.our_fault", cause=cause),), fault=message("fault.ours"))
