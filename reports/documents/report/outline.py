"""A record, arranged as the report that a student reads."""

from dataclasses import dataclass
from textwrap import indent

import yaml

from reference.message import Message
from reports.blocks import Section, Text
from reports.documents.findings import decisions, notices
from reports.documents.report.checklist import PartList, checklist
from reports.documents.report.faults import FaultBox, fault_boxes
from reports.documents.report.theory import without_repeats
from reports.phrasing import key_of
from reports.record import Record
from reports.wording import Language

#: The topic of the notes that say how a solver was found by running the program.
_FOUND = "found."
#: A recipe's line is broken after this many characters; the page holds about 110.
RECIPE_WIDTH = 85


@dataclass(frozen=True)
class Outline:
    """The contents of a report between its heading and its end, in order."""

    what_was_run: list[Text]
    faults: list[FaultBox]
    doubts: list[FaultBox]
    #: Whether the report may say that there is nothing to fix.
    all_passed: bool
    decisions: list[Message]
    notes: list[Text]
    parts: list[PartList]
    sections: list[Section]
    #: The record's bindings, as lines for submission.yaml.
    recipes: str


def outline(record: Record, language: Language) -> Outline:
    """The report on a record at any level of feedback, which the record's notes name."""
    noted = {note.key for note in record.notes}
    explained = "feedback.marks" not in noted
    faults = fault_boxes(record, "fail") if explained else []
    doubts = fault_boxes(record, "review") if explained else []
    decided, notes = decisions(record, language), notices(record, language)
    has_trouble = record.needs_review or bool(faults or decided) or record.score < record.max_score
    return Outline(
        what_was_run=[note for note in notes if key_of(note).startswith(_FOUND)],
        faults=faults,
        doubts=doubts,
        all_passed=bool(record.checks) and not has_trouble and "feedback.hints" not in noted,
        decisions=decided,
        notes=[note for note in notes if not key_of(note).startswith(_FOUND)],
        parts=checklist(record, [*faults, *doubts]),
        sections=without_repeats(record.sections),
        recipes=_recipes(record),
    )


def _recipes(record: Record) -> str:
    """Each part's recipe in braces, which takes a line or two where a block would take eight."""
    lines = ["parts:"] if record.bindings else []
    for part, recipe in record.bindings.items():
        braced = yaml.safe_dump(
            {part: recipe},
            allow_unicode=True,
            sort_keys=False,
            default_flow_style=True,
            width=RECIPE_WIDTH,
        )
        lines.append(indent(braced.strip()[1:-1], "  "))  # without the outermost braces
    return "\n".join(lines)
