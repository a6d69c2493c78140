"""Where a student stands: their attempts, and the record that counts."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from sqlite3 import Connection

from grader.batch.job import Amendments
from grader.judging.overrides import Override, has_stale_override
from grader.service.store import attempts, course, students
from grader.service.store.attempts import Attempt
from grader.service.store.course import Course
from grader.service.store.students import Enrolled
from reference.message import message
from reports.lms.gradebook import standing
from reports.record import Record


@dataclass(frozen=True)
class Standing:
    course: Course
    student: Enrolled
    attempts: Sequence[Attempt]
    overrides: Sequence[Override]

    @property
    def due(self) -> datetime | None:
        return self.student.extension or self.course.due

    @property
    def handed_in(self) -> Attempt | None:
        return self.attempt(self.student.handed_in or 0)

    @property
    def current(self) -> Attempt | None:
        """The attempt that was handed in or, failing that, the latest."""
        return self.handed_in or self.attempt(len(self.attempts))

    def attempt(self, number: int) -> Attempt | None:
        return self.attempts[number - 1] if 0 < number <= len(self.attempts) else None

    def record(self, db: Connection, attempt: Attempt, *, whole: bool = False) -> Record | None:
        """None until it is first graded. Decisions and lateness touch only the work handed in."""
        graded = attempts.record(db, attempt.id, whole=whole)
        return self._amended(graded) if graded and attempt == self.handed_in else graded

    def mark(self, db: Connection, *, whole: bool = False) -> Record:
        """The record for the gradebook."""
        if self.handed_in and (record := self.record(db, self.handed_in, whole=whole)):
            return record
        blank = Record(
            student=self.student.key,
            variant=self.student.task or "",
            score=0,
            state="ungraded" if self.handed_in else "missing",
            checks=[],
            notes=[message("service.still_waiting")] if self.handed_in else [],
        )
        return self._amended(blank)

    def _amended(self, record: Record) -> Record:
        student, attempt = self.student, self.handed_in
        time = (attempt.uploaded or student.lms_time) if attempt else None
        time = time.astimezone(self.course.zone) if time else None
        known = {"name": student.name or record.name, "lms_id": student.lms_id, "handed_in": time}
        amendments = Amendments(
            overrides=tuple(self.overrides),
            due=self.due,
            per_day=self.course.daily_penalty,
            handed_in=time,
            marked_late=bool(attempt and attempt.marked_late and not student.extension),
        )
        return amendments.applied_to(record.model_copy(update=known))


def standing_of(db: Connection, student: int) -> Standing | None:
    enrolled = students.find(db, student)
    if enrolled is None:
        return None
    tried, decided = attempts.by_student(db, student), students.overrides(db, student)
    return Standing(course.read(db), enrolled, tried[student], decided[student])


def standings(db: Connection) -> list[Standing]:
    terms, tried, decided = course.read(db), attempts.by_student(db), students.overrides(db)
    return [
        Standing(terms, each, tried[each.id], decided[each.id]) for each in students.everyone(db)
    ]


#: A student's states, those that most need the instructor first.
STATES = ("review", "ungraded", "waiting", "trying", "missing", "graded")


@dataclass(frozen=True)
class Line:
    """A student's line in the class table."""

    standing: Standing
    state: str
    #: Their mark or, while they are only `trying`, their latest check.
    record: Record

    @property
    def name(self) -> str:
        student = self.standing.student
        return student.name or self.record.name or student.key

    @property
    def variant(self) -> str:
        return self.standing.student.task or self.record.variant


def line(db: Connection, of: Standing) -> Line:
    record = of.mark(db)
    if of.handed_in and of.handed_in.waiting:
        return Line(of, "waiting", record)
    if record.state == "missing" and of.current:
        return Line(of, "trying", of.record(db, of.current) or record)
    return Line(of, "review" if has_stale_override(record) else standing(record), record)


def class_lines(db: Connection) -> list[Line]:
    """In the order of the names."""
    return sorted((line(db, each) for each in standings(db)), key=lambda row: row.name.casefold())
