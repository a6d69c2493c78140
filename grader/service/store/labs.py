"""The labs of the course. A lab is an assignment with its times and its rules of feedback."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from sqlite3 import Connection, Row

from grader.judging.overrides import LATE_POINTS_PER_DAY
from grader.service.store import course
from grader.service.store.database import put, stamp, unstamp
from reports.feedback import Level


@dataclass(frozen=True)
class Times:
    """When a lab is shown, when work becomes late, and when no more is taken. None is no limit."""

    opens: datetime | None = None
    due: datetime | None = None
    closes: datetime | None = None


@dataclass(frozen=True)
class Lab:
    """A row of `labs`, whose columns the migrations explain."""

    #: The assignment whose variants are dealt, and that a bare variant number belongs to.
    assignment: str
    id: int = 0
    times: Times = Times()
    #: By group: the times that differ from the lab's.
    group_times: Mapping[str, Times] = field(default_factory=dict)
    daily_penalty: float = LATE_POINTS_PER_DAY
    feedback: Level = "hints"
    until_due: bool = True
    released: datetime | None = None
    max_attempts: int | None = None

    def times_of(self, group: str, extension: datetime | None = None) -> Times:
        """A student's times. The lab never closes before their own due time."""
        own = self.group_times.get(group, Times())
        due = extension or own.due or self.times.due
        closes = own.closes or self.times.closes
        if due and closes:
            closes = max(due, closes)
        return Times(own.opens or self.times.opens, due, closes)


def every(db: Connection) -> list[Lab]:
    """In the order in which they were added. There is always at least one."""
    by_group = db.execute("SELECT * FROM group_times").fetchall()
    return [
        Lab(
            row["assignment"],
            row["id"],
            _times(row),
            {own["study_group"]: _times(own) for own in by_group if own["lab"] == row["id"]},
            row["daily_penalty"],
            row["feedback"],
            bool(row["until_due"]),
            unstamp(row["released"]),
            row["max_attempts"],
        )
        for row in db.execute("SELECT * FROM labs ORDER BY id")
    ]


def find(db: Connection, lab: int) -> Lab | None:
    """The lab with this id."""
    return next((each for each in every(db) if each.id == lab), None)


def current(db: Connection) -> Lab:
    """The lab that the instructor chose last or, if that has been removed, the newest."""
    return find(db, course.read(db).current_lab) or every(db)[-1]


def save(db: Connection, lab: Lab) -> Lab:
    """Update the lab or, if it has no id yet, add it."""
    values = {name: value for name, value in vars(lab).items() if not name.endswith("times")}
    values |= {"id": lab.id or None, "released": stamp(lab.released), **_stamps(lab.times)}
    added = put(db, "labs", "id", values)
    lab = replace(lab, id=lab.id or added)
    db.execute("DELETE FROM group_times WHERE lab = ?", (lab.id,))
    for group, times in lab.group_times.items():
        row = {"lab": lab.id, "study_group": group, **_stamps(times)}
        put(db, "group_times", "lab, study_group", row)
    return lab


def remove(db: Connection, lab: int) -> None:
    """With all the work and the marks in it."""
    db.execute(
        "DELETE FROM students WHERE unmatched AND id IN (SELECT student FROM tasks WHERE lab = ?)",
        (lab,),
    )
    db.execute("DELETE FROM labs WHERE id = ?", (lab,))


def _times(row: Row) -> Times:
    return Times(unstamp(row["opens"]), unstamp(row["due"]), unstamp(row["closes"]))


def _stamps(times: Times) -> dict[str, str | None]:
    return {name: stamp(moment) for name, moment in vars(times).items()}
