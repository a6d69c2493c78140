"""When each student handed in, from the most trustworthy source that says. Never file times."""

from dataclasses import dataclass
from datetime import datetime

from grader.batch.job import Amendments
from grader.intake.entries import Entry
from grader.intake.roster import Student
from grader.intake.times import last_commit, read_time
from reference.message import InputError, message


@dataclass(frozen=True)
class Deadline:
    """The class's due time, and the points that each day after it costs."""

    due: datetime
    per_day: float

    def terms(self, entry: Entry) -> Amendments:
        """When this student's work was due and when it came. Raises InputError for a bad date."""
        listed = [student for student in (entry.student, entry.row) if student]
        extended = next((_time(row.extension, row) for row in listed if row.extension), None)
        handed_in = next((_time(row.handed_in, row) for row in listed if row.handed_in), None)
        if handed_in is None and entry.label:
            handed_in = entry.label.handed_in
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
    """The deadline from the options of `grade`. Raises InputError."""
    moment = read_time(due) if isinstance(due, str) else due.astimezone()
    if moment is None:
        raise InputError(message("override.bad_due", text=str(due)))
    return Deadline(moment, per_day)


def _time(text: str, student: Student) -> datetime:
    moment = read_time(text)
    if moment is None:
        raise InputError(message("roster.bad_time", file=student.file, row=student.row, text=text))
    return moment
