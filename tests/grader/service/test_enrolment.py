"""Dealing variants, in a class that begins with no assignment."""

from datetime import UTC, datetime

from grader.authoring.handouts.dealing import deal_hands
from grader.intake.roster import read_roster
from grader.intake.submission import Submission
from grader.service import enrolment
from grader.service.classroom import open_classroom
from grader.service.store import attempts, students
from reports.record import Record
from variants.catalogue import Catalogue

ROSTER = b"name\nAnn A\nBob B\nCy C\n"


def variants(classroom):
    with classroom.database.reading() as db:
        return [student.task for student in students.everyone(db)]


def test_variants_are_dealt_as_for_printed_sheets_but_not_to_who_has_begun(tmp_path):
    listed = read_roster(ROSTER, "roster.csv").students
    printed = deal_hands(listed, Catalogue().variant_ids("robin"), {}, 0, Catalogue())
    with open_classroom(tmp_path / "data", language="en", confined=False, jobs=1) as classroom:
        enrolment.enrol(classroom, "roster.csv", ROSTER)
        assert variants(classroom) == [None] * 3
        enrolment.choose_assignment(classroom, "robin")
        dealt = variants(classroom)
        assert dealt == [hand.variant.id for hand in printed]

        with classroom.database.writing() as db:
            for student, variant in ((1, dealt[0]), (2, "")):
                work = Submission("", {"a.py": b""})
                attempt = attempts.add(db, student, work, {}, uploaded=datetime.now(UTC))
                record = Record(student="", variant=variant, score=0, checks=[])
                attempts.save_record(db, attempt.id, record)
        enrolment.choose_assignment(classroom, "rod")
        assert variants(classroom) == [dealt[0], "rod-1", "rod-1"]
