"""What a batch shows in the terminal: its progress, and the closing summary."""

import statistics
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from grader.batch.revision import options_for
from grader.batch.run import Batch
from reference.message import Message, message
from reports.blocks import Block, Document, Paragraph, Section, Table, Text
from reports.documents.findings import check_name
from reports.lms.gradebook import main_faults, standing
from reports.phrasing import points, words
from reports.record import Record
from reports.wording import Language, capitalised

#: The summary fits a screen or two; the gradebook and the class report have the rest.
MAX_LISTED = 40
MAX_FAULTS = 5
#: A log gets this many lines of progress in place of the bar.
LOG_LINES = 10


@contextmanager
def showing_progress(language: Language) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with (done, total). It draws a bar, or in a log writes lines."""
    if not sys.stderr.isatty():

        def log(done: int, total: int) -> None:
            if done and done * LOG_LINES // total > (done - 1) * LOG_LINES // total:
                line = words(message("batch.progress", done=done, total=total), language)
                print(line, file=sys.stderr, flush=True)

        yield log
        return
    from rich import progress as bars
    from rich.console import Console

    columns = ("{task.description}", bars.BarColumn(), bars.MofNCompleteColumn())
    with bars.Progress(
        *columns, bars.TimeRemainingColumn(), console=Console(stderr=True), transient=True
    ) as bar:
        task = bar.add_task(words(message("batch.grading"), language), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def closing_summary(batch: Batch, language: Language) -> Document:
    """What `grade` prints when it ends."""
    records = batch.records
    absent = [record.student for record in records if record.state == "missing"]
    sections: dict[str, list[Block]] = {
        "marks": [_marks(records, language)] if len(records) <= MAX_LISTED else [],
        "faults": _lines(_common_faults(records, language)),
        "review": _lines(_to_review(records, language)),
        "missing": _lines(["; ".join(absent)] if absent else []),
        "strays": [Paragraph(text=name) for name in batch.strays],
        "remarks": [Paragraph(text=remark) for remark in batch.remarks],
        "files": _lines(_files(batch)),
    }
    return Document(
        title=_headline(batch, language),
        sections=[
            Section(title=message(f"batch.title_{name}"), blocks=blocks)
            for name, blocks in sections.items()
            if blocks
        ],
    )


def _headline(batch: Batch, language: Language) -> Message:
    scores = [record.score for record in batch.records if record.state == "graded"]
    return message(
        "batch.headline_resumed" if batch.unchanged else "batch.headline",
        students=len(batch.records),
        graded=len(scores),
        mean=points(round(statistics.fmean(scores), 1), language) if scores else "—",
        unchanged=batch.unchanged,
    )


def _marks(records: Sequence[Record], language: Language) -> Block:
    return Table(
        header=[message(f"batch.column_{name}") for name in ("student", "variant", "score")] + [""],
        rows=[
            [record.student, record.variant, _score(record), _in_brief(record, language)]
            for record in records
        ],
    )


def _score(record: Record) -> float | None:
    return record.score if record.state == "graded" else None


def _in_brief(record: Record, language: Language) -> Text:
    if standing(record) != "graded":
        return message(f"report.state_{standing(record)}")
    said = main_faults(record, language)[:1]
    if record.late:
        said.append(words(message("batch.late", points=float(record.late.points)), language))
    return capitalised("; ".join(said))


def _common_faults(records: Sequence[Record], language: Language) -> list[Text]:
    counts = Counter(f for record in records for f in main_faults(record, language))
    return [f"{count} × {fault}" for fault, count in counts.most_common(MAX_FAULTS) if count > 1]


def _to_review(records: Sequence[Record], language: Language) -> list[Text]:
    """Students who wait for the same reason share a line."""
    waiting: dict[str, list[str]] = defaultdict(list)
    for record in records:
        doubted = _doubted(record) if record.needs_review else []
        reasons = record.notes[:1] if record.state == "ungraded" else doubted
        if reasons:
            waiting["; ".join(words(why, language) for why in reasons)].append(record.student)
        if record.has_stale_override:
            waiting[words(message("override.stale"), language)].append(record.student)
    return [f"{', '.join(students)}: {reason}" for reason, students in waiting.items()]


def _doubted(record: Record) -> list[Message]:
    """The checks under review. Each at the root of a doubt comes with the options that name it."""
    return [
        check_name(check)
        if check.caused_by
        else message(
            "override.check_with_options", check=check_name(check), options=options_for(check)
        )
        for check in record.checks
        if check.status == "review"
    ]


def _files(batch: Batch) -> list[Text]:
    folders = [path for name in ("reports", "results") if (path := batch.out / name).is_dir()]
    return [str(path) for path in (*folders, *batch.files)]


def _lines(texts: Sequence[Text]) -> list[Block]:
    more = [message("batch.more", count=len(texts) - MAX_LISTED)] if texts[MAX_LISTED:] else []
    return [Paragraph(text=text) for text in (*texts[:MAX_LISTED], *more)]
