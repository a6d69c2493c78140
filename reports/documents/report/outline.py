"""A record, arranged as the report that a student reads."""

import sys
from dataclasses import dataclass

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
    if not record.bindings:
        return ""
    return yaml.safe_dump(
        {"parts": record.bindings},
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=sys.maxsize,
    )
