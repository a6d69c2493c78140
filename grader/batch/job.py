"""What a worker does for one student: grade, apply the instructor's decisions, make the report."""

import pickle
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import TypeAlias

from pydantic import BaseModel, ConfigDict

from grader.batch.product import product_digest
from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.judging.overrides import (
    LATE_POINTS_PER_DAY,
    Override,
    apply_late_penalty,
    apply_overrides,
)
from grader.sandbox.confinement import require_confinement
from reference.message import InputError, Message, message
from reports.feedback import Level, for_student
from reports.record import Record


class Amendments(BaseModel):
    """All that is done to one student's record after grading. A change here needs no regrade."""

    model_config = ConfigDict(frozen=True)

    overrides: tuple[Override, ...] = ()
    due: datetime | None = None
    per_day: float = LATE_POINTS_PER_DAY
    handed_in: datetime | None = None
    marked_late: bool = False
    #: How the time of handing in is known.
    note: Message | None = None
    #: How much their report shows. Their record stays whole.
    feedback: Level = "full"

    def applied_to(self, graded: Record) -> Record:
        """The grader's record with the overrides, and then the late penalty."""
        record = apply_overrides(graded, self.overrides)
        if self.due is None or graded.state == "missing":
            return record
        record = record.model_copy(update={"handed_in": self.handed_in})
        record = apply_late_penalty(record, self.due, self.per_day, marked_late=self.marked_late)
        if record.late and self.note:
            return record.model_copy(update={"notes": [self.note, *record.notes]})
        return record


@dataclass(frozen=True)
class Job:
    """All that a worker needs for one student."""

    #: The work, or the grader's record of it where that is still good.
    work: Submission | Record
    settings: Settings
    amendments: Amendments
    with_report: bool
    #: For another machine: the digest that its copy of Gridmark must have.
    product: str | None = None


#: Makes a job when its turn comes, so that only the work being graded is in memory.
Pending: TypeAlias = Callable[[], Job]


@dataclass(frozen=True)
class Outcome:
    """What a worker sends back for one student."""

    #: The content of `results/STUDENT.json`.
    result: bytes
    slim: Record
    #: The record before the amendments, if they changed it.
    graded: Record | None
    report: bytes | None = None
    report_suffix: str = ""
    #: Why the report is not a PDF.
    trouble: Message | None = None


def perform(job: Job) -> Outcome:
    """Grade the work, unless its record is still good, and finish it."""
    work = job.work
    graded = work if isinstance(work, Record) else grade_submission(work, job.settings)
    return finish(graded, job.amendments, job.with_report)


def finish(graded: Record, amendments: Amendments, with_report: bool) -> Outcome:
    """Amend the grader's record, and make the student's files from it."""
    record = amendments.applied_to(graded)
    report = _report(for_student(record, amendments.feedback)) if with_report else (None, "", None)
    result = record.model_dump_json().encode() + b"\n"
    return Outcome(result, slim(record), None if record is graded else graded, *report)


def slim(record: Record) -> Record:
    """What the gradebook and the class report need: it is kept in memory for every student."""
    checks = [check.model_copy(update={"evidence": []}) for check in record.checks]
    return record.model_copy(update={"checks": checks, "statement": [], "sections": []})


def _report(record: Record) -> tuple[bytes | None, str, Message | None]:
    from reports.render.html import record_html
    from reports.render.pdf import to_pdf, unavailable

    page = None
    try:
        page = record_html(record)
        if reason := unavailable():
            return page.encode(), ".html", reason
        return to_pdf(page), ".pdf", None
    except Exception as error:  # the mark stands, whatever became of its report
        cause = f"{type(error).__name__}: {error}"[:300]
        trouble = message("batch.report_failed", student=record.student, cause=cause)
        return (page.encode(), ".html", trouble) if page else (None, "", trouble)


def perform_remotely(pickled: bytes) -> Outcome | InputError:
    """On a worker, which may be on another machine: refuse what would not give the same record."""
    try:
        job: Job = pickle.loads(pickled)
        same_product = job.product is None or job.product == product_digest()
    except Exception:
        same_product = False
    try:
        if not same_product:
            raise InputError(message("batch.other_product"))
        if job.settings.confined:
            require_confinement()
    except InputError as error:
        return error
    return perform(job)


def received(answer: bytes | None) -> Outcome | None:
    """A worker's answer; None if the worker died. Raises the InputError that it sent."""
    outcome: Outcome | InputError | None = pickle.loads(answer) if answer else None
    if isinstance(outcome, InputError):
        raise outcome
    return outcome
