"""Who gets which variant, and the roster that remembers it."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.intake.personal import inputs_among
from grader.intake.roster import Student
from grader.intake.variant_id import variant_id
from reference.message import InputError, message
from reports.lms.gradebook import inert
from variants.catalogue import Catalogue
from variants.handout import deal
from variants.variant import Assignment, Variant


@dataclass(frozen=True)
class Hand:
    """A variant with its personal values, and whose it is; nobody's, where there is no roster."""

    variant: Variant
    student: Student | None = None

    @property
    def key(self) -> str:
        """What the files are named after."""
        return self.student.key if self.student else self.variant.id

    @property
    def name(self) -> str:
        """The student's name; empty without a roster."""
        return self.student.name or self.student.key if self.student else ""


def variant_of(typed: str, assignment: Assignment, catalogue: Catalogue) -> str:
    """The id of the assignment's variant that is meant. Raises InputError."""
    variant = catalogue.variant(variant_id(typed, assignment.id))
    if variant.assignment.id != assignment.id:
        raise InputError(message("sheet.other_assignment", variant=variant.id, id=assignment.id))
    return variant.id


def deal_hands(
    students: Sequence[Student],
    deck: Sequence[str],
    earlier: Mapping[str, str],
    seed: int,
    catalogue: Catalogue,
) -> list[Hand]:
    """The roster's own variants stand, then `earlier` ones; the rest get the least used."""
    assignment = catalogue.variant(deck[0]).assignment
    chosen = {s.key: earlier[s.key] for s in students if earlier.get(s.key) in deck}
    hands = []
    for student in sorted(students, key=lambda s: not (s.variant or s.key in chosen)):
        try:
            if student.variant:
                chosen[student.key] = variant_of(student.variant, assignment, catalogue)
            elif student.key not in chosen:
                chosen = deal(deck, [*chosen, student.key], seed, held=chosen)
            given = inputs_among(student.parameters, assignment.inputs)
            variant = catalogue.variant(chosen[student.key], given, student_name=student.name)
        except InputError as error:
            placed = message(
                "sheet.in_roster", file=student.file, row=student.row, reason=error.reason
            )
            raise InputError(placed) from None
        hands.append(Hand(variant, student))
    order = {student.key: place for place, student in enumerate(students)}
    return sorted(hands, key=lambda hand: order[hand.key])


def roster_csv(hands: Sequence[Hand], separator: str) -> bytes:
    """A roster for `gridmark grade`, with each variant and personal value written out."""
    rows = [
        {
            "key": inert(student.key),
            "name": inert(student.name),
            "email": inert(student.email),
            "lms id": inert(student.lms_id),
            "variant": hand.variant.id,
            "handed in": inert(student.handed_in),
            "extension": inert(student.extension),
        }
        | {name: _as_cell(value) for name, value in hand.variant.personal.items()}
        for hand in hands
        if (student := hand.student)
    ]
    used = dict.fromkeys(heading for row in rows for heading in row if row[heading])
    text = io.StringIO()
    writer = csv.DictWriter(text, list(used), extrasaction="ignore", delimiter=separator)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def _as_cell(formula: str) -> str:
    """Brackets keep a spreadsheet from running -x as a formula, or reading 28/12 as a date."""
    return formula if re.fullmatch(r"-?\d+", formula) else f"({formula})"
