"""The boxes on page one: one for each fault, and one for each doubt."""

from dataclasses import dataclass

from reference.message import Message, message
from reports.blocks import Text
from reports.documents.findings import Finding, findings, part_title, root_of, sentences
from reports.documents.report.accounts import Account, accounts_by_options
from reports.phrasing import joined, words
from reports.record import Check, Record, Status


@dataclass(frozen=True)
class FaultBox:
    """A fault or a doubt, with all that a student needs in order to act on it."""

    status: Status
    title: Text
    lost: float
    #: The checks that are told in full, each with a heading if there are several.
    told: list[tuple[Check, Text, list[Account]]]
    #: The names of the other checks that share its fate.
    followers: list[Message]


def fault_boxes(record: Record, status: Status) -> list[FaultBox]:
    """The faults (`fail`) or the doubts (`review`) at their roots, the costliest first."""
    return [_box(record, finding) for finding in findings(record, status)]


def option_values(check: Check) -> str:
    """Such as "approx = 2, start = 1"."""
    return ", ".join(f"{name} = {value}" for name, value in check.options.items())


def _box(record: Record, finding: Finding) -> FaultBox:
    first = finding.checks[0]
    distinct: dict[str, Check] = {}
    for check in finding.checks:  # the opening sentence states the fault
        distinct.setdefault("".join(words(each, "en") for each in sentences(check)[:1]), check)
    told = [
        (check, _scope(record, check) if len(distinct) > 1 else "", accounts_by_options(check))
        for check in distinct.values()
    ]
    kinds = dict.fromkeys(
        check.kind
        for check in record.checks
        if check.status in ("fail", "review")
        and check not in finding.checks
        and root_of(check, record.checks) in finding.checks
    )
    followers = [message(f"report.kind_{kind}") for kind in kinds]
    return FaultBox(first.status, _title(record, finding), finding.lost, told, followers)


def _title(record: Record, finding: Finding) -> Text:
    kind = message(f"report.kind_{finding.checks[0].kind}")
    scopes = joined([scope for check in finding.checks if (scope := _scope(record, check))])
    return message("report.check_in", kind=kind, scope=scopes) if scopes else kind


def _scope(record: Record, check: Check) -> Text:
    """The part, unless the work has only one, and the values of its options."""
    several = len({each.part for each in record.checks if each.part}) > 1
    part = part_title(record, check.part) if several and check.part else ""
    values = option_values(check)
    if part and values:
        return message("report.titled_part", title=part, name=values)
    return part or values
