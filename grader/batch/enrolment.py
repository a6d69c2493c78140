"""Everything that a batch reads before it grades, brought together for each student."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass, fields, replace

from grader.batch.decisions import OVERRIDES, SUPPLIED, read_overrides, read_supplied_files
from grader.batch.job import Amendments
from grader.batch.lateness import read_deadline
from grader.batch.output import file_stems
from grader.batch.product import product_digest
from grader.batch.request import Request
from grader.intake.collect import Collected, collect
from grader.intake.declared import read_declared
from grader.intake.entries import Entry
from grader.intake.listing import read_file
from grader.intake.personal import unused_columns
from grader.intake.roster import Roster, read_roster
from grader.intake.submission import Submission
from grader.intake.variant_id import variant_id
from grader.judging.grading import Settings, make_settings
from grader.judging.overrides import LATE_POINTS_PER_DAY
from reference.message import InputError, Message, message
from variants.soundness import require_gradable
from variants.variant import Variant


@dataclass(frozen=True)
class BatchStudent:
    """One student of the batch."""

    entry: Entry
    #: The name of their files.
    stem: str
    supplied: bytes | None
    #: Their lateness.
    terms: Amendments
    #: There is no roster, so their name comes from the LMS gradebook and is only to be printed.
    named_by_lms: bool

    def read(self) -> Submission:
        """Their work, with the instructor's submission.yaml for them."""
        submission = self.entry.read()
        if self.named_by_lms and submission.name:
            submission = replace(submission, name="", lms_name=submission.name)
        return replace(submission, supplied=self.supplied)


@dataclass(frozen=True)
class Enrolment:
    """The students of a batch, and the conditions under which they are graded."""

    settings: Settings
    students: tuple[BatchStudent, ...]
    strays: tuple[str, ...]
    remarks: tuple[Message, ...]
    gradebook: bytes | None
    #: A digest of the product, the assignments and the settings.
    conditions: str

    def fingerprint(self, submission: Submission) -> str:
        """It changes whenever the grader's record of this submission could."""
        told = [getattr(submission, f.name) for f in fields(submission) if f.name != "files"]
        return hashlib.sha256(
            ascii((self.conditions, submission.digest, told)).encode()
        ).hexdigest()


def enrol(request: Request) -> Enrolment:
    """Raises InputError for anything of the instructor's that is wrong, before work is begun."""
    source, out = request.source, request.out
    if source.resolve() == out.resolve():
        raise InputError(message("batch.out_is_source"))
    settings = make_settings(
        request.assignments, request.variant, request.language, confined=request.confined
    )
    roster = read_roster(read_file(request.roster), str(request.roster)) if request.roster else None
    gradebook = read_file(request.gradebook) if request.gradebook else None
    worksheet = _worksheet(gradebook, request)
    own = [out, request.roster, request.gradebook, *request.assignments]
    own += [*request.earlier, *request.kit]
    collected = collect(source, roster, worksheet, ignore=[path for path in own if path])
    if not collected.entries:
        raise InputError(message("batch.no_work", path=str(source)))
    _refuse_ungradable(collected, settings)
    students, remarks = _students(collected, request)
    if worksheet:
        remarks += worksheet.doubts
    if roster:
        rows = (student.parameters for student in roster.students)
        remarks += [*roster.doubts, *unused_columns(rows, settings.catalogue, settings.assignment)]
    conditions = (
        product_digest(),
        [read_file(path) for path in request.assignments],
        (settings.language, settings.confined, settings.variant, settings.assignment),
    )
    digest = hashlib.sha256(ascii(conditions).encode()).hexdigest()
    return Enrolment(
        settings, students, collected.strays, (*collected.remarks, *remarks), gradebook, digest
    )


def _refuse_ungradable(collected: Collected, settings: Settings) -> None:
    """Raises InputError if somebody's variant is one that the mathematics cannot handle.

    What one student's submission.yaml names outside the batch's assignment, and a variant that
    does not exist, must not stop the class: that student's record will say what is wrong.
    """
    held: dict[str, Variant] = {}
    for entry in collected.entries:
        assigned = (entry.student.variant if entry.student else None) or settings.variant
        typed = assigned or read_declared(entry.read()).manifest.variant
        if not typed:
            continue
        with suppress(InputError):
            variant = settings.catalogue.variant(variant_id(typed, settings.assignment))
            if assigned or variant.assignment.id == settings.assignment:
                held[variant.id] = variant
    for variant in held.values():
        require_gradable(variant)


def _worksheet(content: bytes | None, request: Request) -> Roster | None:
    """The students of the LMS gradebook, once it is known that it can be filled in."""
    if content is None or request.gradebook is None:
        return None
    from reports.lms import fill_gradebook

    fill_gradebook(content, request.gradebook.name, [], column=request.column)
    listed = read_roster(content, str(request.gradebook), grade_title=request.column)
    return Roster(tuple(replace(each, parameters={}) for each in listed.students), listed.doubts)


def _students(
    collected: Collected, request: Request
) -> tuple[tuple[BatchStudent, ...], list[Message]]:
    per_day = LATE_POINTS_PER_DAY if request.late_penalty is None else request.late_penalty
    if request.due is None and request.late_penalty is not None:
        raise InputError(message("override.no_due"))
    deadline = None if request.due is None else read_deadline(request.due, per_day)
    stems = file_stems([entry.key for entry in collected.entries])
    supplied, overrides = read_supplied_files(request.out), read_overrides(request.out)
    students, untimed = [], []
    for entry in collected.entries:
        stem = stems[entry.key]
        terms = deadline.terms(entry) if deadline else Amendments()
        if deadline and not (terms.handed_in or terms.note or entry.is_absent):
            untimed.append(entry.key)
        students.append(
            BatchStudent(entry, stem, supplied.pop(stem, None), terms, not request.roster)
        )
    remarks = [message("override.nobody", file=SUPPLIED, student=name) for name in supplied]
    remarks += [
        message("override.nobody", file=OVERRIDES, student=key)
        for key in overrides
        if key not in stems
    ]
    if untimed:
        remarks.append(message("override.untimed", students="; ".join(untimed)))
    return tuple(students), remarks
