"""The class's marks as a spreadsheet: one row a student, one column a check."""

import csv
import io
import re
from collections.abc import Iterable

from reference.message import message
from reports.documents.findings import explanation, findings
from reports.documents.similar import SimilarPair, reasons
from reports.people.names import alphabetical
from reports.phrasing import plain, points, words
from reports.record import Record
from reports.wording import Language, capitalised

#: A spreadsheet runs a cell that starts with one of these, after any blanks, as a formula.
FORMULA_SIGNS = tuple("=+-@＝＋－＠")
#: A spreadsheet set to another country splits a line at other separators, quoted or not.
_SIGN_AFTER_SEPARATOR = re.compile(r'([,;][ "]*)(?=[=+@-])')
#: Excel's own limit on the characters in a cell.
MAX_CELL_LENGTH = 32767
#: In characters: a longer text runs past its column.
MAX_COLUMN_WIDTH = 40

Row = list[str | float]


def inert(text: str) -> str:
    """Text for a CSV cell: on one line, and behind an apostrophe if it looks like a formula."""
    line = " ".join(plain(text).replace("\t", " ").splitlines())
    line = _SIGN_AFTER_SEPARATOR.sub(r"\1'", line)
    return f"'{line}" if line.lstrip().startswith(FORMULA_SIGNS) else line


def standing(record: Record) -> str:
    """`graded`, `review`, `ungraded` or `missing`."""
    return "review" if record.state == "graded" and record.needs_review else record.state


def main_faults(record: Record, language: Language) -> list[str]:
    """Their names, costliest first, in the lower case of a list."""
    roots = [finding.checks[0] for finding in findings(record, "fail")]
    return [words(c.fault, language) if c.fault else explanation(c, language) for c in roots]


def gradebook_rows(records: Iterable[Record], language: Language) -> list[Row]:
    """The header, whose names are the same in every language, and the students in order."""
    students = sorted(records, key=lambda record: alphabetical(record.student))
    earned = [
        {f"{c.part} {c.kind}".strip(): c.points for c in record.checks if c.status != "skipped"}
        for record in students
    ]
    checks = list(dict.fromkeys(name for columns in earned for name in columns))
    header = ["student", "name", "variant", "score", "max_score", "status", "late_penalty"]
    rows: list[Row] = [[*header, *checks, "faults"]]
    for record, columns in zip(students, earned, strict=True):
        status = words(message(f"report.state_{standing(record)}"), language)
        late = record.late.points if record.late else ""
        faults = capitalised("; ".join(main_faults(record, language)))
        row: Row = [record.student, record.name, record.variant, record.score, record.max_score]
        rows.append([*row, status, late, *(columns.get(name, "") for name in checks), faults])
    return rows


def gradebook_csv(records: Iterable[Record], language: Language = "en") -> bytes:
    """`gradebook_rows` as a CSV file."""
    return table_csv(gradebook_rows(records, language), language)


def similar_csv(pairs: Iterable[SimilarPair], language: Language = "en") -> bytes:
    """A row for each pair of similar work, in the same form as the gradebook."""
    rows: list[Row] = [["a", "b", "similarity", "why"]]
    for pair in pairs:
        why = " ".join(words(reason, language) for reason in reasons(pair))
        rows.append([pair.a, pair.b, pair.similarity if pair.b else "", why])
    return table_csv(rows, language)


def table_csv(rows: Iterable[Row], language: Language) -> bytes:
    """UTF-8 with a mark, as Excel needs; in Russian, with its semicolons and decimal commas."""
    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == "ru" else ",").writerows(
        [inert(cell) if isinstance(cell, str) else points(cell, language) for cell in row]
        for row in rows
    )
    return text.getvalue().encode("utf-8-sig")


def gradebook_xlsx(records: Iterable[Record], language: Language = "en") -> bytes:
    """`gradebook_rows` as a workbook."""
    return table_xlsx(gradebook_rows(records, language), language)


def table_xlsx(rows: Iterable[Row], language: Language) -> bytes:
    """A table with a fixed header and filters. Text is stored as text, never a formula."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, PatternFill

    book = Workbook()
    sheet = book.active
    sheet.title = words(message("marks.sheet"), language)
    for down, row in enumerate(rows, start=1):
        for across, value in enumerate(row, start=1):
            if not isinstance(value, str):
                sheet.cell(down, across, round(value, 2))
            elif value:
                cell = sheet.cell(down, across, plain(value)[:MAX_CELL_LENGTH])
                cell.data_type, cell.quotePrefix = "s", value.lstrip().startswith(FORMULA_SIGNS)
    for title, *cells in sheet.columns:
        title.font, title.fill = Font(bold=True), PatternFill("solid", fgColor="E8EFF5")
        title.alignment = Alignment(wrap_text=True, vertical="top")
        texts = [*title.value.split(), *(str(cell.value or "") for cell in cells)]
        width = min(max(map(len, texts)) + 4, MAX_COLUMN_WIDTH)
        sheet.column_dimensions[title.column_letter].width = width
    sheet.freeze_panes, sheet.auto_filter.ref = "B2", sheet.dimensions
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
