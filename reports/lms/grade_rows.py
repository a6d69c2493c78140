"""The students' rows of a gradebook, whichever system wrote it."""

import re
from dataclasses import dataclass

from reference.message import InputError, message
from reports.lms.csv_fields import Field, Line, folded
from reports.people import Person


@dataclass(frozen=True, kw_only=True)
class GradeRow(Person):
    """One student's row: who they are, and where their mark goes."""

    grade: Field
    maximum: float
    decimal_comma: bool
    #: The system will not take a mark here: it is locked, or the student is excused.
    closed: bool


def maximum_in(line: Line, column: int, file: str) -> float:
    """The maximum grade. Neither system groups thousands, so a comma is the decimal mark."""
    text = line.text(column)
    digits = "".join(folded(text).split()).replace(",", ".")
    if not re.fullmatch(r"\d{1,9}(\.\d*)?(e\+?\d\d?)?", digits) or not float(digits):
        raise InputError(message("marks.no_maximum", file=file, line=line.number, text=text))
    return float(digits)
