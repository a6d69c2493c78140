"""What an instructor should check in a roster: repeated rows and garbled names."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from grader.intake.roster.student import Student
from reference.message import Message, message
from reports.people.names import words


def without_repeats(students: Sequence[Student]) -> tuple[list[Student], list[Message]]:
    """The students, each once, and a remark on each row that seems to repeat an earlier one.

    A row is dropped only if it equals one with an address, login or id: rows that have nothing
    but a name may be namesakes.
    """
    kept, remarks = [], []
    earlier: dict[tuple[str, str], list[Student]] = defaultdict(list)
    for student in students:
        signs = _signs(student)
        alike = (other for sign in signs for other in earlier[sign])
        first = next((other for other in alike if _may_be_one(other, student)), None)
        copy = first is not None and len(signs) > 1 and replace(student, row=first.row) == first
        if first:
            key = "roster.repeated_row" if copy else "roster.similar_rows"
            name = student.name or student.key
            remarks.append(
                message(key, file=student.file, row=student.row, first=first.row, name=name)
            )
        if not copy:
            kept.append(student)
            for sign in signs:
                earlier[sign].append(student)
    return kept, remarks


def _identifiers(student: Student) -> dict[str, str]:
    login = student.logins[0] if student.logins else ""
    known = {"email": student.email, "id": student.lms_id, "login": login}
    return {kind: text.casefold() for kind, text in known.items() if text}


def _signs(student: Student) -> list[tuple[str, str]]:
    name = " ".join(sorted(words(student.name or student.key)))
    return [*_identifiers(student).items(), ("name", name)]


def _may_be_one(first: Student, second: Student) -> bool:
    """They share an identifier, or they share a name and nothing tells them apart."""
    ours, theirs = _identifiers(first), _identifiers(second)
    agreement = [ours[kind] == theirs[kind] for kind in ours.keys() & theirs.keys()]
    return any(agreement) if agreement else first.group == second.group


def garbled_name(students: Sequence[Student], guessed_encoding: str | None) -> list[Message]:
    """The first name that may be garbled. Excel saves a letter that a code page lacks as "?"."""
    for student in students:
        file, row, name = student.file, student.row, student.name
        if re.search(r"\ufffd|\w\?|\?\w", name):
            return [message("roster.lost_letters", file=file, row=row, name=name)]
        if guessed_encoding and not name.isascii():
            return [
                message("roster.guessed", file=file, row=row, name=name, encoding=guessed_encoding)
            ]
    return []
