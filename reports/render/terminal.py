"""Records and documents in the terminal. Users' text is never read as markup."""

from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text as RichText

from reference.message import message
from reports.blocks import (
    Block,
    Document,
    Formula,
    Histogram,
    Listing,
    Paragraph,
    Steps,
    Table,
    Text,
)
from reports.documents.findings import by_part, decisions, explanation, notices, root_of
from reports.phrasing import cell_text, is_numeric, plain, points, tenths, translated, words
from reports.record import Check, Record
from reports.wording import Language

__all__ = ["plain", "show_document", "show_record"]

_STYLES = {"pass": "green", "fail": "bold red", "review": "bold yellow", "skipped": "dim"}
#: Prose is hard to read in longer lines, however wide the window.
MAX_PROSE_WIDTH = 100
#: The length of a histogram's longest bar, in characters.
BAR_WIDTH = 40


def show_record(record: Record, language: Language | None = None) -> None:
    """The checks, what to do about those that did not pass, and the score."""
    page = _Page(language or record.language)
    language = page.language
    heading = (record.name or record.student, record.variant, translated(record.title, language))
    page.prose(" · ".join(plain(piece) for piece in heading if piece), style="bold")
    if record.state != "graded":
        page.prose(words(message(f"report.{record.state}"), language), style="bold red")
    told: dict[str, str] = {}
    for part, checks in by_part(record).items():
        page.console.print()
        page.prose(words(_heading(record, part), language), style="bold")
        for check in checks:
            root = root_of(check, record.checks)
            page.verdict(check, root)
            if _worth_telling(check):
                _explain(page, check, told, is_root=root is check)
    page.console.print()
    for notice in (*decisions(record, language), *notices(record, language)):
        page.prose(words(notice, language))
    score, most = points(record.score, language), points(record.max_score, language)
    line = words(message("report.score", score=score, max_score=most), language)
    if record.needs_review:
        line += f" ({words(message('report.provisional'), language)})"
    page.prose(line, style="bold")


def _heading(record: Record, part: str) -> Text:
    """A part's name, which the student types, with its title."""
    if part not in record.part_titles:
        return part or message("report.whole")
    return message("report.titled_part", title=part, name=record.part_titles[part])


def _explain(page: "_Page", check: Check, told: dict[str, str], *, is_root: bool) -> None:
    """Say each thing once. `told` holds the texts so far, with the part that each was said of."""
    text = explanation(check, page.language)
    is_fault = is_root and check.status != "pass"
    if not text:
        return
    if text in told:
        if is_fault and check.status != "skipped":
            same = told[text] not in ("", check.part)
            pointer = (
                message("report.same_as", part=told[text]) if same else message("report.as_above")
            )
            page.prose(words(pointer, page.language), indent=6)
        return
    told[text] = check.part
    page.prose(text, indent=6, style="" if is_root else "dim")
    if is_fault:
        page.blocks((b for b in check.evidence if isinstance(b, Formula | Listing)), indent=8)


def _worth_telling(check: Check) -> bool:
    """A pass's first sentence only says that it passed; any further one is a remark."""
    return check.status != "pass" or len(check.reasons) > 1


def show_document(document: Document, language: Language) -> None:
    """All of a document but its plots."""
    page = _Page(language)
    page.prose(words(document.title, language), style="bold")
    page.prose(words(document.subtitle, language))
    for section in document.sections:
        if any(isinstance(block, _Page.SHOWN) for block in section.blocks):
            page.console.print()
            page.prose(words(section.title, language), style="bold")
            page.blocks(section.blocks, indent=2)


class _Page:
    """The terminal, in one language."""

    SHOWN = (Paragraph, Steps, Formula, Listing, Table, Histogram)

    def __init__(self, language: Language) -> None:
        self.language = language
        self.console = Console(markup=False, emoji=False, highlight=False)

    def prose(self, text: str, *, indent: int = 0, style: str = "") -> None:
        """Wrapped for a person; a pipe gets whole lines, which can be searched."""
        if not text:
            return
        whole = RichText(text, style=style)
        width = max(min(self.console.width, MAX_PROSE_WIDTH) - indent, indent + 1)
        for line in whole.wrap(self.console, width) if self.console.is_terminal else whole.split():
            line.rstrip()
            self.console.print(RichText(" " * indent) + line, soft_wrap=True)

    def verdict(self, check: Check, root: Check) -> None:
        """A check's line: its result, name and points, and the check that it follows from."""
        status = words(message(f"report.status_{check.status}"), self.language)
        kind = words(message(f"report.kind_{check.kind}"), self.language)
        earned = f"{tenths(check.points, self.language)}/{tenths(check.max_points, self.language)}"
        line = RichText.assemble("  ", (f"{status:<12}", _STYLES[check.status]), f"{kind:<25}")
        line.append(f"{earned if check.max_points else '':<13}")
        if root is not check and check.status != "pass":
            cause = message("report.follows", kind=message(f"report.kind_{root.kind}"))
            line.append(words(cause, self.language), style="dim")
        line.rstrip()
        self.console.print(line, soft_wrap=True)

    def blocks(self, blocks: Iterable[Block], indent: int) -> None:
        """Any but plots and maps."""
        for block in blocks:
            match block:
                case Paragraph():
                    self.prose(words(block.text, self.language), indent=indent)
                case Steps():
                    for place, item in enumerate(block.items, start=1):
                        self.prose(f"{place}. {words(item, self.language)}", indent=indent)
                case Formula():
                    label = words(block.label, self.language).rstrip(":")
                    formula = plain(block.math.text)
                    self.prose(f"{label}: {formula}" if label else formula, indent=indent)
                case Listing():  # from the first column and never wrapped, to be copied as it is
                    self.prose(words(block.title, self.language), indent=indent, style="italic")
                    self.console.file.write(f"\n{plain(block.text).rstrip()}\n\n")
                case Table():
                    self.prose(words(block.title, self.language), indent=indent, style="italic")
                    self.table(block, indent)
                case Histogram():
                    self.histogram(block, indent)

    def table(self, block: Table, indent: int) -> None:
        """Words are folded to fit a window. Numbers keep their full width, whatever that is."""
        table = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        table.show_header = bool(block.header)
        columns = block.columns()
        for title, column in zip(block.header or [""] * len(columns), columns, strict=False):
            table.add_column(
                RichText(cell_text(title, self.language, block.digits)),
                justify="right" if is_numeric(column) else "left",
                max_width=MAX_PROSE_WIDTH * 2 // 3,
                overflow="fold",
                no_wrap=is_numeric(column),
            )
        for row in block.rows:
            table.add_row(*(RichText(cell_text(c, self.language, block.digits)) for c in row))
        padded = Padding(table, (0, 0, 0, indent), expand=False)
        full_width = MAX_PROSE_WIDTH * max(len(columns), 1)
        foldable = self.console.is_terminal and sum(map(is_numeric, columns)) <= 1
        roomy = self.console.options.update(width=self.console.width if foldable else full_width)
        for line in self.console.render_lines(padded, roomy, pad=False):
            text = RichText.assemble(*((piece.text, piece.style or "") for piece in line))
            text.rstrip()
            self.console.print(text, soft_wrap=True)

    def histogram(self, block: Histogram, indent: int) -> None:
        """A line for each bar."""
        self.prose(words(block.title, self.language), indent=indent, style="italic")
        scale = min(1, BAR_WIDTH / max(1, *block.counts))
        for low, high, count in zip(block.edges, block.edges[1:], block.counts, strict=False):
            span = f"{points(low, self.language)}–{points(high, self.language)}"
            self.prose(f"{span:>7} {count:>4} {'█' * round(count * scale)}", indent=indent)
