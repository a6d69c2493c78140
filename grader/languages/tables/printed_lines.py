"""The lines that a program printed, each split into its numbers and the text around them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

#: What stands for a number in a line's `form`.
SLOT = "\0"

_NUMBER = (
    r"(?:(?<![^\W\d])[-+])?(?<![^\W_])(?:\d+{point}|\.\d+)(?:[eEdD][-+]?\d+)?"
    r"|(?<=[^\W\d])\d+(?= ?=)"  # the index in "u12 = "
    r"|-?\b(?:nan|NaN|inf|Inf)\b"
)
_WITH_POINT = re.compile(_NUMBER.format(point=r"(?:\.\d*)?"))
_WITH_COMMA = re.compile(_NUMBER.format(point=r"(?:,\d+)?"))
_DECIMAL_POINT = re.compile(r"\d\.\d")
#: Terminal colours, and what Python prints around a number or an array.
_DECORATION = re.compile(r"\x1b\[[\d;]*m|np\.float(?:32|64)\(([^()]*)\)|\bdtype=\w+|\barray\(")
_COLUMNS = re.compile(r" *Columns? (\d+)(?: (?:through|and) \d+)?:? *")
_COMMON_FACTOR = re.compile(r" *1\.0+(e[-+]\d+) \* *\r?")
_FIXED_POINT = re.compile(r"\d+\.\d+")
_MORE_NUMBERS = re.compile(r"\s*(?:-?[\d.]|nan|-?inf)[^=:]*")
_BETWEEN_ROWS = re.compile(r"(?<=[\]})]),? *(?=[\[{])|(?<=\)), *(?=\()")


@dataclass(frozen=True)
class Line:
    """A printed line, or one row of a printed array, however it was wrapped."""

    #: The lines of the text that it was read from, counted from 1.
    numbers: tuple[int, ...]
    text: str
    #: The text without blanks and outer brackets, with `SLOT` for each value.
    form: str
    values: tuple[str, ...]
    #: For each value, the words that stand last before it.
    labels: tuple[str, ...]


def printed_lines(text: str) -> list[Line]:
    """The lines that say something: blank lines and rules are left out.

    >>> [(line.values, line.labels) for line in printed_lines("x = 0.1, u[2] = -3e-2\\n-----")]
    [(('0.1', '2', '-3e-2'), ('x', 'u', 'u'))]
    """
    commas = len(re.findall(r"\d,\d", text)) > len(_DECIMAL_POINT.findall(text))
    plain = _DECORATION.sub(r"\1", text).replace("−", "-")
    return [
        _line(
            numbers, row, _WITH_COMMA if commas and not _DECIMAL_POINT.search(row) else _WITH_POINT
        )
        for numbers, joined in _unwrapped(plain.split("\n"))
        for row in _rows(joined)
        if re.search(r"[^\W_]", row)
    ]


def _unwrapped(lines: list[str]) -> Iterator[tuple[tuple[int, ...], str]]:
    """numpy breaks a long array over several lines."""
    first = 0
    while first < len(lines):
        last = first + 1
        is_open = _is_open(lines[first])
        while is_open and last < len(lines) and _MORE_NUMBERS.fullmatch(lines[last]):
            is_open = _is_open(f"[{lines[last]}")
            last += 1
        yield tuple(range(first + 1, last + 1)), " ".join(lines[first:last])
        first = last


def _is_open(line: str) -> bool:
    opening = max(line.rfind("["), line.rfind("{"))
    return opening > max(line.rfind("]"), line.rfind("}"))


def _rows(text: str) -> list[str]:
    """A nested list, or a list of pairs, holds a row for each of its members."""
    nested = re.search(r"[\[{] *[\[{]|\[\([^()]*,", text)
    if not nested:
        return [text]
    return [text[: nested.start()], *_BETWEEN_ROWS.split(text[nested.start() :])]


def _line(numbers: tuple[int, ...], text: str, number: re.Pattern[str]) -> Line:
    between = number.split(text)
    labels, label = [], ""
    for words in between[:-1]:
        label = " ".join(re.findall(r"[^\W\d_]+", words)) or label
        labels.append(label)
    form = "".join(SLOT.join(between).split()).strip("[](){},")
    return Line(numbers, text, form, tuple(number.findall(text)), tuple(labels))


def with_factors_applied(text: str) -> str:
    """MATLAB shows small or large numbers under a common factor. Each gets it as its exponent.

    >>> with_factors_applied("1.0e-03 *\\n  0  0.2500\\nx =\\n  0.5").split()
    ['0', '0.2500e-03', 'x', '=', '0.5']
    """
    lines, exponent = text.split("\n"), ""
    for index, line in enumerate(lines):
        if factor := _COMMON_FACTOR.fullmatch(line):
            lines[index], exponent = "", factor[1]
        elif re.fullmatch(r"[-\d.\s]*", line):
            lines[index] = _FIXED_POINT.sub(rf"\g<0>{exponent}", line)
        elif not _COLUMNS.fullmatch(line):
            exponent = ""
    return "\n".join(lines)


def with_pages_joined(text: str) -> str:
    """MATLAB shows a wide matrix a few columns at a time. Its rows go back side by side."""
    lines = text.split("\n")
    first_page: list[int] = []
    for index, line in enumerate(lines):
        if not (heading := _COLUMNS.fullmatch(line)):
            continue
        lines[index], page = "", _next_paragraph(lines, index + 1)
        if heading[1] == "1" or len(page) != len(first_page):
            first_page = page
            continue
        for row, continuation in zip(first_page, page, strict=True):
            lines[row], lines[continuation] = f"{lines[row]} {lines[continuation]}", ""
    return "\n".join(lines)


def _next_paragraph(lines: list[str], start: int) -> list[int]:
    found: list[int] = []
    for index in range(start, len(lines)):
        if lines[index].strip() and not _COLUMNS.fullmatch(lines[index]):
            found.append(index)
        elif found:
            break
    return found
