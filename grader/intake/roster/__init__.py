"""The class list: the instructor's spreadsheet, a Moodle worksheet or a Canvas gradebook."""

from grader.intake.roster.reading import read_roster
from grader.intake.roster.student import Roster, Student

__all__ = ["Roster", "Student", "read_roster"]
