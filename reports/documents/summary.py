"""The class at a glance: the spread of scores, common faults and what needs the instructor."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from reference.message import Message, message
from reports.blocks import Block, Cell, Document, Histogram, Paragraph, Section, Table, Text
from reports.documents.findings import Finding, check_name, findings
from reports.documents.similar import SimilarPair, reasons
from reports.documents.statement import in_each_language
from reports.people.names import alphabetical
from reports.phrasing import words
from reports.record import Record
from reports.wording import LANGUAGES

#: The histogram's bars, each a tenth of the full score.
BARS = 10
#: Names beyond these would hide the table; the gradebook has everyone's faults.
MAX_NAMES = 12
#: About three pages. The gradebook can be filtered for the rest.
MAX_ROWS = 60


def class_summary(records: Iterable[Record], similar: Sequence[SimilarPair] = ()) -> Document:
    """The class report. A section with nothing to show is left out."""
    students = sorted(records, key=lambda record: (alphabetical(_name(record)), record.student))
    graded = [record for record in students if record.state == "graded"]
    sections = {
        "summary.spread": _spread(graded),
        "summary.review": _to_review(students),
        "similar.title": _similar(similar, students),
        "summary.faults": _common_faults(graded),
        "summary.checks": _by_check(graded),
        "summary.missing": _missing(students),
    }
    return Document(
        title=message("summary.title"),
        subtitle=message(
            "summary.counts",
            students=len(students),
            graded=len(graded),
            review=sum(record.needs_review for record in students),
            missing=sum(record.state == "missing" for record in students),
        ),
        sections=[
            Section(title=message(k), blocks=blocks) for k, blocks in sections.items() if blocks
        ],
    )


def _name(record: Record) -> str:
    return record.name or record.student


def _header(*keys: str) -> list[Cell]:
    return [message(f"summary.{key}") for key in keys]


def _spread(graded: Sequence[Record]) -> list[Block]:
    if not graded:
        return []
    scores = [100 * record.score / record.max_score for record in graded]
    bars = Counter(min(max(int(round(score, 6) * BARS / 100), 0), BARS - 1) for score in scores)
    figures = (statistics.mean(scores), statistics.median(scores), min(scores), max(scores))
    full = sum(record.score >= record.max_score for record in graded)
    return [
        Table(
            header=_header("mean", "median", "lowest", "highest", "full"),
            rows=[[*(round(figure, 1) for figure in figures), full]],
        ),
        Histogram(
            title="",
            x_label=message("summary.score"),
            y_label=message("summary.students"),
            edges=[100 * bar / BARS for bar in range(BARS + 1)],
            counts=[bars[bar] for bar in range(BARS)],
        ),
    ]


def _common_faults(graded: Sequence[Record]) -> list[Block]:
    """Each student counts once for a fault, in however many parts it shows."""
    lost: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    names: dict[str, Message] = {}
    for index, record in enumerate(graded):
        for finding in findings(record, "fail"):
            check = finding.checks[0]
            fault = check.fault or message(
                "summary.other", kind=message(f"report.kind_{check.kind}")
            )
            names[words(fault, "en")] = fault
            lost[words(fault, "en")][index] += finding.lost
    rows: list[list[Cell]] = [
        [
            len(losses),
            message("summary.fault_cell", fault=names[fault]),
            round(statistics.mean(losses.values()), 1),
            _names([graded[index] for index in losses]),
        ]
        for fault, losses in sorted(lost.items(), key=lambda f: (-len(f[1]), -sum(f[1].values())))
    ]
    return _table(_header("students", "fault", "mean_loss", "who"), rows)


def _to_review(students: Sequence[Record]) -> list[Block]:
    """Students who are there for the very same reason share a row."""
    doubts: dict[str, tuple[Text, Text]] = {}
    who: dict[str, list[Record]] = defaultdict(list)
    for record in students:
        found = list(_doubts(record))
        if record.needs_review and not found:  # the service has reasons of its own, in a note
            found = [(message("summary.score"), _joined(record.notes[:1]))]
        for what, why in found:
            key = f"{words(what, 'en')}: {words(why, 'en')}"
            doubts[key] = what, why
            who[key].append(record)
    rows: list[list[Cell]] = [[_names(who[key]), *doubt] for key, doubt in doubts.items()]
    return _table(_header("who", "check", "why"), rows)


def _doubts(record: Record) -> Iterator[tuple[Text, Text]]:
    if record.state == "ungraded":
        yield message("report.state_ungraded"), _joined(record.notes)
    for note in record.notes:
        if note.key == "override.score_stale":
            yield message("summary.score"), note
    for finding in findings(record, "review"):
        yield check_name(finding.checks[0]), _why(finding)
    for check in record.checks:
        if check.override and check.override.stale:
            yield check_name(check), message("summary.stale", comment=check.override.comment)


def _why(finding: Finding) -> Text:
    check = finding.checks[0]
    return _joined(check.reasons) if check.reasons else check.message


def _joined(sentences: Sequence[Message]) -> Message:
    return in_each_language({to: " ".join(words(s, to) for s in sentences) for to in LANGUAGES})


def _similar(pairs: Sequence[SimilarPair], students: Sequence[Record]) -> list[Block]:
    if not pairs:
        return []
    # Namesakes keep their keys, so that nobody is suspected in another's place.
    namesakes = Counter(map(_name, students))
    names = {record.student: _name(record) for record in students if namesakes[_name(record)] == 1}
    header: list[Cell] = [message(f"similar.{key}") for key in ("first", "second", "share")]
    rows: list[list[Cell]] = [
        [
            names.get(pair.a, pair.a),
            names.get(pair.b, pair.b) or "Gridmark",
            round(100 * pair.similarity) if pair.b else None,
            _joined(reasons(pair)),
        ]
        for pair in pairs
    ]
    table = _table([*header, *_header("why")], rows, "similar.more_rows")
    return [Paragraph(text=message("similar.caution")), *table]


def _by_check(graded: Sequence[Record]) -> list[Block]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for record in graded:
        for check in record.checks:
            counts[check.kind][check.status] += 1
    statuses = ("pass", "fail", "review", "skipped")
    return _table(
        [message("summary.check"), *(message(f"report.status_{status}") for status in statuses)],
        [[message(f"report.kind_{k}"), *(n[s] for s in statuses)] for k, n in counts.items()],
    )


def _missing(students: Sequence[Record]) -> list[Block]:
    names = ", ".join(_name(record) for record in students if record.state == "missing")
    return [Paragraph(text=names)] if names else []


def _names(records: Sequence[Record]) -> Text:
    shown = ", ".join(map(_name, records[:MAX_NAMES]))
    more = len(records) - MAX_NAMES
    return message("summary.and_more", names=shown, more=more) if more > 0 else shown


def _table(
    header: list[Cell], rows: list[list[Cell]], more: str = "summary.more_rows"
) -> list[Block]:
    blocks: list[Block] = [Table(header=header, rows=rows[:MAX_ROWS])] if rows else []
    if len(rows) > MAX_ROWS:
        blocks.append(Paragraph(text=message(more, more=len(rows) - MAX_ROWS)))
    return blocks
