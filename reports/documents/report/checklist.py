"""Every check with its points, by part. A pass takes one line, and nothing is told twice."""

from collections.abc import Sequence
from dataclasses import dataclass

from reference.message import Message, message
from reports.blocks import Text
from reports.documents.findings import by_part, explanation, root_of, sentences
from reports.documents.report.accounts import FOR_OPTIONS, Account, account, by_options
from reports.documents.report.faults import FaultBox, option_values
from reports.phrasing import key_of, words
from reports.record import Check, Record
from reports.wording import topic


@dataclass(frozen=True)
class Line:
    """One check. `account` holds what is neither in `summary` nor in a box on page one."""

    check: Check
    #: The values of the options that it concerns, unless `summary` names them.
    options: str
    #: One line of sentences, or one for each value of an option where they differ.
    summary: list[list[Text]]
    account: Account


@dataclass(frozen=True)
class PartList:
    """The checks of one part, or of the whole work if `name` is empty."""

    name: str
    title: Text
    lines: list[Line]
    points: float
    max_points: float


def checklist(record: Record, boxes: Sequence[FaultBox]) -> list[PartList]:
    """The record's checks, given the boxes in which some have been told already."""
    teller = _Teller(record, boxes)
    return [
        PartList(
            name=part,
            title=record.part_titles.get(part, "") if part else message("report.whole"),
            lines=[teller.line(check) for check in checks],
            points=sum(check.points for check in checks),
            max_points=sum(check.max_points for check in checks),
        )
        for part, checks in by_part(record).items()
    ]


def shortened(text: Text) -> Text:
    """The message in its short form from `brief.yaml`, where it has one; so too those within it."""
    if isinstance(text, str):
        return text
    short = text.key.replace(".", "_")
    values = {
        name: shortened(value) if isinstance(value, Message) else value
        for name, value in text.values.items()
    }
    return Message(f"brief.{short}" if short in topic("brief") else text.key, values)


class _Teller:
    """Words each check in turn, and remembers what has been said."""

    def __init__(self, record: Record, boxes: Sequence[FaultBox]) -> None:
        self._checks = record.checks
        self._explained = {explanation(check, "en") for box in boxes for check, _, _ in box.told}
        self._remarks: list[Text] = []

    def line(self, check: Check) -> Line:
        if check.status in ("pass", "skipped") and not check.override:
            summary, rest = self._in_brief(check)
        else:
            summary, rest = self._in_full(check)
        named = any(key_of(each) == FOR_OPTIONS for said in summary for each in said)
        options = "" if named else option_values(check)
        return Line(check, options, [each for each in summary if each], rest)

    def _in_brief(self, check: Check) -> tuple[list[list[Text]], Account]:
        """A pass's first sentence says that it passed, and any further one is a remark."""
        verdicts: list[list[Text]] = []
        remarks: list[Text] = []
        for opening, said in by_options(sentences(check)):
            verdicts.append([shortened(each) for each in (*opening, *said[:1])])
            new = [remark for remark in said[1:] if remark not in self._remarks]
            self._remarks += new
            remarks += new
        rest = account(check, remarks) if remarks else Account()
        return _once_if_alike(verdicts), rest

    def _in_full(self, check: Check) -> tuple[list[list[Text]], Account]:
        """A pointer to what has been said, and the check's own words if they add something."""
        text, root = explanation(check, "en"), root_of(check, self._checks)
        is_new = text not in self._explained
        self._explained.add(text)
        if not text:
            return [], Account()
        if root is not check and check.status != "pass":
            pointer = message("report.follows_from", kind=message(f"report.kind_{root.kind}"))
            own = sentences(check) if is_new and not check.evidence else []
            points_itself = [key_of(each) for each in own] == ["feedback.follows"]
            return [own if points_itself else [pointer, *own]], Account()
        if not is_new:
            return [[message("report.see_above")]], Account()
        whole = account(check)
        return [list(whole.sentences)], Account((), whole.comparisons, whole.evidence)


def _once_if_alike(verdicts: list[list[Text]]) -> list[list[Text]]:
    """The same short verdict under all values of the options is given once, without them."""
    wordings = {words(verdict[-1], "en") for verdict in verdicts if verdict}
    return [verdicts[0][-1:]] if len(verdicts) > 1 and len(wordings) == 1 else verdicts
