"""The value of a number that a student has written out, as in `1e-3` or `(1.0 / 64)`."""

import math
import re

from grader.languages.external import expressions

_NUMBER = re.compile(r"(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)[uUlL]*")
_MOST_CHOICES = 8
_ARITHMETIC = re.compile(r"[-+*/^() 0]+")


def written_number(code: str, *, divides_whole: bool = True) -> int | float | None:
    """None for code that is more than arithmetic on numbers. An int if it is written as one.

    With `divides_whole`, as in C, a quotient of integers is not what it seems, and has no value.

    >>> written_number("100"), written_number("(1.0 / 4)"), written_number("N + 1")
    (100, 0.25, None)
    """
    if not _ARITHMETIC.fullmatch(_NUMBER.sub("0", code)):
        return None
    numbers = _NUMBER.findall(code)
    whole = all(number.isdigit() for number in numbers)
    if divides_whole and ("^" in code or (whole and "/" in code)):
        return None
    try:
        plain = _NUMBER.sub(lambda number: repr(float(number[1])), code)
        value = expressions.evaluate(expressions.parse(plain), {})
    except expressions.Unreadable:
        return None
    if not isinstance(value, float) or not math.isfinite(value):
        return None
    return int(value) if whole and value.is_integer() else value


def with_all_digits(template: str) -> str:
    """A format of `printf` that prints each float in full. A blank stands for a column's width.

    >>> with_all_digits("%d%8.3f, u=%e 5%%")
    '%d %.17g, u=%.17g 5%%'
    """

    def widened(found: re.Match[str]) -> str:
        if found[0] == "%%":
            return found[0]
        return f"{' ' * bool(found[1])}%.17{found[2].replace('l', '')}g"

    return re.sub(r"%%|%[-+ 0#]*(\d*)(?:\.\d*)?([lL]?)[feEgG]", widened, template)


def choices(code: str, name: str, value: float | None) -> tuple[str, ...]:
    """The other whole numbers that some code, on one line, compares a variable with.

    A letter counts as its code.

    >>> choices("switch (mode) { case 1: case 2: } if (mode == 3)", "mode", 1)
    ('3', '2')
    """
    word = re.escape(name)
    code = re.sub(r"'(\w)'", lambda letter: str(ord(letter[1])), code)
    found = re.findall(rf"\b{word} ?== ?(\d{{1,9}})\b(?!\.)", code)
    for switch in re.findall(rf"\bswitch ?\(? ?{word}\b(.*?)(?=switch|$)", code):
        found += re.findall(r"\bcase (\d{1,9})\b", switch)
    others = [choice for choice in dict.fromkeys(found) if float(choice) != value]
    return tuple(others[:_MOST_CHOICES]) if name else ()
