"""Where a student stands in one lab: their times, their attempts, and the record that counts."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from sqlite3 import Connection
from zoneinfo import ZoneInfo

from grader.batch.job import Amendments
from grader.service.store import attempts, course, decisions, discussion, held_rows, students, tasks
from grader.service.store.attempts import Attempt, Origin
from grader.service.store.database import now
from grader.service.store.decisions import Decision
from grader.service.store.discussion import SecondLook
from grader.service.store.labs import Lab, Times
from grader.service.store.students import Enrolled
from grader.service.store.tasks import Task
from reference.message import Message, message
from reports.feedback import Level, for_student
from reports.record import Record

#: A time of 23:59 lets in the whole of that minute.
_MINUTE = timedelta(minutes=1)


class UnsettledRecord(Record):
    """A mark that awaits a decision for a reason outside its checks. Its first note says which."""

    @property
    def needs_review(self) -> bool:
        """Always, so that no gradebook takes the mark for final."""
        return True


def has_passed(limit: datetime | None, moment: datetime | None = None) -> bool:
    """Whether a moment, by default the present one, comes after the minute of the limit."""
    return limit is not None and (moment or now()) >= limit + _MINUTE


@dataclass(frozen=True)
class Standing:
    """All that is stored of one student in one lab, but for files and records."""

    lab: Lab
    zone: ZoneInfo | None
    student: Enrolled
    task: Task
    attempts: Sequence[Attempt]
    decisions: Sequence[Decision]
    second_looks: Sequence[SecondLook]
    #: A roster would change the student, and the instructor has not said whether it should.
    has_held_row: bool

    @property
    def times(self) -> Times:
        """The lab's, with their group's and their own in place of them."""
        return self.lab.times_of(self.student.study_group, self.task.extension)

    @property
    def has_opened(self) -> bool:
        """Until it has, the student sees nothing of the lab."""
        return self.times.opens is None or now() >= self.times.opens

    @property
    def has_closed(self) -> bool:
        """Once it has, the student can neither upload nor hand in."""
        return has_passed(self.times.closes)

    @property
    def attempts_left(self) -> int | None:
        """None if there is no limit. Work from an LMS does not use up an attempt."""
        if self.lab.max_attempts is None:
            return None
        used = sum(attempt.origin.uploaded is not None for attempt in self.attempts)
        return max(self.lab.max_attempts + self.task.extra_attempts - used, 0)

    def feedback(self, moment: datetime | None = None) -> Level:
        """How much the student may see at a moment, by default the present one."""
        lab, moment = self.lab, moment or now()
        released = lab.released is not None and moment >= lab.released
        past_due = lab.until_due and has_passed(self.times.due, moment)
        return "full" if released or past_due else lab.feedback

    @property
    def handed_in(self) -> Attempt | None:
        """The attempt that counts."""
        return self.attempt(self.task.handed_in or 0)

    @property
    def current(self) -> Attempt | None:
        """The attempt that was handed in or, failing that, the latest."""
        return self.handed_in or (self.attempts[-1] if self.attempts else None)

    @property
    def held(self) -> Attempt | None:
        """The latest attempt from an LMS that would replace the mark, if staff agreed."""
        held = [each for each in self.attempts if each.held and each != self.handed_in]
        return held[-1] if held else None

    @property
    def awaits_answer(self) -> bool:
        """The student has asked for a second look."""
        return any(look.signature is None for look in self.second_looks)

    @property
    def open_questions(self) -> list[Message]:
        """What staff must decide, beside the checks, before the mark is final."""
        reasons = {
            "unmatched": self.student.unmatched,
            "second_look": self.awaits_answer,
            "held_attempt": self.held is not None,
            "held_row": self.has_held_row and self.handed_in is not None,
        }
        return [message(f"desk.awaits_{reason}") for reason, holds in reasons.items() if holds]

    def attempt(self, number: int) -> Attempt | None:
        """None unless the student has an attempt with this number in this lab."""
        return next((each for each in self.attempts if each.number == number), None)

    def is_late(self, attempt: Attempt) -> bool:
        """Whether it was uploaded here after the student's due time."""
        uploaded = attempt.origin.uploaded
        return uploaded is not None and has_passed(self.times.due, uploaded)

    def follows_full_report(self, attempt: Attempt) -> bool:
        """Whether the student could read answers that had been withheld before uploading it."""
        uploaded = attempt.origin.uploaded
        was_withheld = self.lab.feedback != "full" and attempt.ordinal > 1
        return was_withheld and uploaded is not None and self.feedback(uploaded) == "full"

    def may_hand_in(self, attempt: Attempt) -> bool:
        """Whether the student may make this attempt count.

        When hints give way to full reports at the due time, those show which of the earlier
        attempts guessed the claims. From then on the student cannot choose among them.
        """
        if self.has_closed:
            return False
        due = self.times.due
        if self.lab.feedback != "hints" or self.feedback() != "full" or not has_passed(due):
            return True
        on_time = [each for each in self.attempts if not self.is_late(each)]
        only_choice = self.handed_in or (on_time[-1] if on_time else None)
        return attempt not in on_time or attempt == only_choice

    def record(self, db: Connection, attempt: Attempt, *, whole: bool = False) -> Record | None:
        """For staff; None until it is graded. Decisions and lateness touch only what counts."""
        graded = attempts.record(db, attempt.id, whole=whole)
        return self._amended(graded) if graded and attempt == self.handed_in else graded

    def shown(self, db: Connection, attempt: Attempt, *, whole: bool = False) -> Record | None:
        """As much of `record` as the student may see. Nothing else is ever sent to them."""
        record = self.record(db, attempt, whole=whole)
        return for_student(record, self.feedback()) if record else None

    def mark(self, db: Connection, *, whole: bool = False) -> Record:
        """The record for the gradebook."""
        attempt = self.handed_in
        record = self.record(db, attempt, whole=whole) if attempt else None
        questions = self.open_questions
        if attempt and attempt.waiting:
            questions.append(message("service.still_waiting"))
        if record is None:
            blank = Record(
                student=self.student.key,
                variant=self.task.variant_id or "",
                score=0,
                state="ungraded" if attempt else "missing",
                checks=[],
            )
            record = self._amended(blank)
        if questions and record.state != "missing":
            return UnsettledRecord(**{**dict(record), "notes": [*questions, *record.notes]})
        return record

    def _amended(self, record: Record) -> Record:
        student, task = self.student, self.task
        origin = self.handed_in.origin if self.handed_in else Origin()
        time = origin.uploaded or origin.lms_time or task.lms_time
        time = time.astimezone(self.zone) if time and self.handed_in else None
        known = {
            "student": student.key,
            "name": student.name or record.name,
            "lms_id": task.lms_id,
            "handed_in": time,
        }
        amendments = Amendments(
            overrides=tuple(decision.override for decision in self.decisions),
            due=self.times.due,
            per_day=self.lab.daily_penalty,
            handed_in=time,
            marked_late=origin.marked_late and not task.extension,
        )
        return amendments.applied_to(record.model_copy(update=known))


@dataclass(frozen=True)
class Scope:
    """The part of the course that a page or an export is about."""

    lab: Lab
    #: None for all the students.
    groups: Collection[str] | None = None

    def holds(self, student: Enrolled) -> bool:
        """Whether the student is in it."""
        return self.groups is None or student.study_group in self.groups


def standing_of(db: Connection, student: Enrolled, lab: Lab) -> Standing:
    """One student's standing in one lab."""
    return Standing(
        lab,
        course.read(db).zone,
        student,
        tasks.find(db, student.id, lab.id),
        attempts.in_lab(db, lab.id, student.id)[student.id],
        decisions.in_lab(db, lab.id, student.id)[student.id],
        discussion.second_looks(db, lab.id, student.id)[student.id],
        student.id in held_rows.students_in(db, lab.id),
    )


def standings(db: Connection, scope: Scope) -> list[Standing]:
    """Those of the students in a scope, in the order in which they were enrolled."""
    lab, zone = scope.lab, course.read(db).zone
    given, tried = tasks.in_lab(db, lab.id), attempts.in_lab(db, lab.id)
    decided, asked = decisions.in_lab(db, lab.id), discussion.second_looks(db, lab.id)
    held = held_rows.students_in(db, lab.id)
    return [
        Standing(
            lab,
            zone,
            each,
            given.get(each.id) or Task(each.id, lab.id),
            tried[each.id],
            decided[each.id],
            asked[each.id],
            each.id in held,
        )
        for each in students.everyone(db)
        if scope.holds(each) and (tried[each.id] or not each.unmatched)
    ]
