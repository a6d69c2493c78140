"""Dealing variants, in a course that begins with no assignment."""

from grader.authoring.handouts.dealing import deal_hands
from grader.intake.roster import read_roster
from grader.service.classroom import open_classroom
from grader.service.enrolling.assignments import choose_assignment
from grader.service.enrolling.roster import enrol
from grader.service.marks.standing import Scope, standings
from grader.service.store import labs
from variants.catalogue import Catalogue

ROSTER = b"name\nAnn A\nBob B\nCy C\n"


def variants(classroom, lab):
    with classroom.database.reading() as db:
        return [each.task.variant_id for each in standings(db, Scope(lab))]


def test_variants_are_dealt_as_for_printed_sheets_and_anew_in_each_lab(tmp_path):
    listed = read_roster(ROSTER, "roster.csv").students
    printed = deal_hands(listed, Catalogue().variant_ids("robin"), {}, 0, Catalogue())
    with open_classroom(tmp_path / "data", language="en", confined=False, jobs=1) as classroom:
        with classroom.database.reading() as db:
            first = labs.current(db)
        enrol(classroom, first, "roster.csv", ROSTER)
        assert variants(classroom, first) == [None] * 3
        assert choose_assignment(classroom, "robin").id == first.id
        second = choose_assignment(classroom, "rod")
        assert variants(classroom, first) == [hand.variant.id for hand in printed]

        enrol(classroom, first, "more.csv", b"name\nDi D")
        assert variants(classroom, second) == ["rod-1"] * 4
