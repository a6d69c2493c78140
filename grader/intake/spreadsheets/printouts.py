"""What programs print, as a table: labelled values, a block for each layer, MATLAB's pages."""

import re
from collections import Counter

#: A printout is of one kind when this share of its lines are.
MOST_LINES = 0.6
#: Longer lines are rows of a table already.
LONGEST_LINE = 200

_NUMBER = r"(?<![^\W_])[-+]?\d+(?:{}\d+)?(?:[eEdD][-+]?\d+)?"
_COLUMNS = re.compile(r"^ *Columns? \d+(?: (?:through|and) \d+)?:? *$", re.MULTILINE)
_TIME = re.compile(r"(?i)\b(?:t|time|время) ?[=:] *([-+]?\d[\d.,]*(?:e[-+]?\d+)?)(?<![.,])")


def as_table(text: str) -> str:
    """Text of any other kind is left as it is."""
    if _COLUMNS.search(text):
        return _pages_joined(text)
    number = re.compile(_NUMBER.format(r"\." if re.search(r"\d\.\d", text) else ","))
    lines = text.split("\n")
    forms = [
        "".join(number.sub("\0", line).split()) if len(line) <= LONGEST_LINE else "…"
        for line in lines
    ]
    counts = Counter(filter(None, forms))
    form = max(counts, key=counts.__getitem__, default="")
    if counts[form] <= MOST_LINES * counts.total() or form.count("\0") < 2:
        return text
    labelled, time = "=" in form, ""
    for index, line in enumerate(lines):
        if forms[index] != form:
            time = found[1] + " " if (found := _TIME.search(line[:LONGEST_LINE])) else time
        elif labelled or (time and form.count("\0") == 2):
            lines[index] = time * (form.count("\0") == 2) + " ".join(number.findall(line))
    return "\n".join(lines)


def _pages_joined(text: str) -> str:
    """A wide matrix is shown a few columns at a time. Its rows go back side by side."""
    head, *pages = _COLUMNS.split(text)
    lines, first = head.split("\n"), 0
    for heading, page in zip(_COLUMNS.findall(text), pages, strict=True):
        block, _, rest = page.strip("\n").partition("\n\n")
        rows = block.split("\n")
        if heading.split()[1] == "1" or first + len(rows) > len(lines):
            first = len(lines)
            lines += rows
        else:
            for index, row in enumerate(rows, first):
                lines[index] += f" {row}"
        lines += ["", *rest.split("\n")] if rest.strip() else []
    return "\n".join(lines)
