"""When each student handed in, from the most trustworthy source that says. Never file times."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.batch.job import Amendments
from grader.intake.entries import Entry
from grader.intake.roster import Student
from grader.intake.times import last_commit, read_time
from reference.message import InputError, message


@dataclass(frozen=True)
class Deadline:
    due: datetime
    per_day: float

    def terms(self, entry: Entry, listed: Sequence[Student]) -> Amendments:
        """`listed` are the student's rows, in the roster and in the LMS's worksheet."""
        extended = next((_time(row.extension, row) for row in listed if row.extension), None)
        handed_in = next((_time(row.handed_in, row) for row in listed if row.handed_in), None)
        note, marked_late = None, False
        if handed_in is None and entry.label and entry.label.system == "canvas":
            marked_late = entry.label.late and extended is None
            note = message("override.late_by_canvas")
        elif handed_in is None and entry.folder and (handed_in := last_commit(entry.folder)):
            note = message("override.late_by_commit")
        return Amendments(
            due=extended or self.due,
            per_day=self.per_day,
            handed_in=handed_in,
            marked_late=marked_late,
            note=note,
        )


def read_deadline(due: str | datetime, per_day: float) -> Deadline:
    moment = read_time(due) if isinstance(due, str) else due.astimezone()
    if moment is None:
        raise InputError(message("override.bad_due", text=str(due)))
    return Deadline(moment, per_day)


def _time(text: str, student: Student) -> datetime:
    moment = read_time(text)
    if moment is None:
        raise InputError(message("roster.bad_time", file=student.file, row=student.row, text=text))
    return moment
