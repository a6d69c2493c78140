"""The class table of one lab, and the gradebook of the whole term."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from sqlite3 import Connection

from grader.service.marks.standing import Scope, Standing, standings
from grader.service.store import labs
from grader.service.store.students import Enrolled
from reference.message import message
from reports.lms.gradebook import Row, standing
from reports.people.names import alphabetical, words
from reports.phrasing import points
from reports.record import Record
from reports.wording import Language, say

#: A student's states, those that most need the instructor first.
STATES = ("review", "ungraded", "waiting", "trying", "missing", "graded")
#: In these, work was handed in and its mark is not final.
UNSETTLED = ("review", "ungraded", "waiting")


@dataclass(frozen=True)
class Line:
    """A student's line in the class table."""

    standing: Standing
    state: str
    #: Their mark or, while they are only `trying`, their latest check.
    record: Record

    @property
    def name(self) -> str:
        """The best name that is known."""
        student = self.standing.student
        return student.name or self.record.name or student.key

    @property
    def variant(self) -> str:
        """Empty if they have none."""
        return self.record.variant or self.standing.task.variant_id or ""


@dataclass(frozen=True)
class TermLine:
    """A student's line in the term's gradebook."""

    student: Enrolled
    #: One for each lab.
    lines: Sequence[Line]

    @property
    def total(self) -> float:
        """The sum of the marks that are final."""
        return round(sum(line.record.score for line in self.lines if line.state == "graded"), 2)

    @property
    def is_final(self) -> bool:
        """No work that was handed in awaits a decision."""
        return not any(line.state in UNSETTLED for line in self.lines)


def line(db: Connection, of: Standing) -> Line:
    """One student's line."""
    record = of.mark(db)
    if of.handed_in and of.handed_in.waiting:
        return Line(of, "waiting", record)
    if record.state == "missing" and of.current:
        return Line(of, "trying", of.record(db, of.current) or record)
    return Line(of, standing(record), record)


def class_lines(db: Connection, scope: Scope) -> list[Line]:
    """In the order of the names."""
    lines = (line(db, each) for each in standings(db, scope))
    return sorted(lines, key=lambda each: alphabetical(each.name))


def term_lines(db: Connection, scope: Scope) -> list[TermLine]:
    """Every lab's line for each student of the scope's groups, in the order of the names."""
    by_lab = []
    for lab in labs.every(db):
        listed = [s for s in standings(db, replace(scope, lab=lab)) if not s.student.unmatched]
        by_lab.append([line(db, each) for each in listed])
    term = [TermLine(lines[0].standing.student, lines) for lines in zip(*by_lab, strict=True)]
    return sorted(term, key=lambda each: alphabetical(each.lines[0].name))


def term_rows(db: Connection, scope: Scope, language: Language) -> list[Row]:
    """The term's gradebook as a table. Only a final mark is a number, which a formula can add."""
    titles = [lab.assignment or f"lab {lab.id}" for lab in labs.every(db)]
    rows: list[Row] = [["student", "name", "group", "email", *titles, "total"]]
    for each in term_lines(db, scope):
        student = each.student
        marks = [_cell(line, language) for line in each.lines]
        total = each.total if each.is_final else _provisional(each.total, language)
        rows.append([student.key, student.name, student.study_group, student.email, *marks, total])
    return rows


def fits_search(student: Enrolled, typed: str) -> bool:
    """Whether each word that was typed is in the student's name, key, address or group.

    >>> fits_search(Enrolled("a", name="Ёлкина Юлия"), "юл елк")
    True
    """
    known = " ".join(words(f"{student.name} {student.key} {student.email} {student.study_group}"))
    return all(word in known for word in words(typed))


def _cell(line: Line, language: Language) -> str | float:
    if line.state == "graded":
        return line.record.score
    if line.state == "review":
        return _provisional(line.record.score, language)
    return say(message("report.state_ungraded"), language) if line.state in UNSETTLED else ""


def _provisional(score: float, language: Language) -> str:
    return say(message("desk.provisional_cell", score=points(score, language)), language)
