"""A program that prints a workbook from standard input as JSON: `[[name, rows], ...]`.

It runs in a process of its own because the reader lays a sheet out densely, and aborts when it
cannot: one stray cell far down a small file asks for gigabytes.
"""

import contextlib
import io
import json
import sys

#: The largest sheet that is read, counted from A1. The same bound holds for all sheets together.
MOST_CELLS = 2_000_000
MOST_MEMORY = 1 << 30
TOO_LARGE, UNREADABLE = 3, 4


def main() -> int:
    """Returns the exit status."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    sheets, cells = [], 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
        listed = [s for s in workbook.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        for entry in sorted(listed, key=lambda s: s.visible != SheetVisibleEnum.Visible):
            sheet = workbook.get_sheet_by_name(entry.name)
            last_row, last_column = sheet.end or (0, 0)
            cells += (last_row + 1) * (last_column + 1)
            if cells > MOST_CELLS:
                return TOO_LARGE
            sheets.append((entry.name, sheet.to_python(skip_empty_area=False)))
    except BaseException as error:  # a panic in the reader is no Exception
        too_large = isinstance(error, MemoryError) or "limit exceeded" in str(error)
        return TOO_LARGE if too_large else UNREADABLE
    sys.stdout.write(json.dumps(sheets, default=str))
    return 0


if __name__ == "__main__":
    sys.exit(main())
