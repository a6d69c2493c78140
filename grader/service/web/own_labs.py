"""A student's own labs and attempts. No address leads to another's, or to a lab not yet open."""

from sqlite3 import Connection

from grader.service.marks.standing import Standing, standing_of
from grader.service.store import attempts, labs
from grader.service.store.attempts import Attempt
from grader.service.store.students import Enrolled
from grader.service.web.visit import Refusal, not_found
from reference.message import message


def opened(db: Connection, student: Enrolled) -> list[Standing]:
    """The student's standing in each lab that has opened for them."""
    every = (standing_of(db, student, lab) for lab in labs.every(db))
    return [standing for standing in every if standing.has_opened]


def chosen(db: Connection, student: Enrolled, lab: int) -> Standing:
    """In the lab with this id or, for 0, in the current one, or else the last that has opened."""
    wanted = labs.find(db, lab) if lab else labs.current(db)
    standing = standing_of(db, student, wanted) if wanted else None
    if standing and standing.has_opened:
        return standing
    if lab:
        raise not_found()
    if others := opened(db, student):
        return others[-1]
    raise Refusal(404, message("service.nothing_open"))


def numbered(db: Connection, student: Enrolled, number: int) -> tuple[Standing, Attempt]:
    """The student's attempt with this number, and their standing in its lab."""
    lab = labs.find(db, attempts.lab_of(db, student.id, number) or 0)
    standing = standing_of(db, student, lab) if lab else None
    attempt = standing.attempt(number) if standing else None
    if standing is None or attempt is None:
        raise not_found()
    return standing, attempt


def own_attempt(db: Connection, student: Enrolled, number: int) -> tuple[Standing, Attempt]:
    """As `numbered`, for the student, who sees nothing of a lab before it opens."""
    standing, attempt = numbered(db, student, number)
    if not standing.has_opened:
        raise not_found()
    return standing, attempt
