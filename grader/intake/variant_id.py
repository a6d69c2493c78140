"""A variant that is named by its number alone, as rosters and students usually name it."""

import re

from reference.message import InputError, message

_NUMBER = re.compile(
    r"(?:variant|вариант|вар\.?|var\.?|no\.?|v|в)?[\s№#-]*(\d{1,9})(?:[.,]0+)?", re.I
)


def bare_number(typed: str) -> int | None:
    """
    >>> bare_number("Вариант №03"), bare_number("heat-3")
    (3, None)
    """
    match = _NUMBER.fullmatch(typed.strip())
    return int(match[1]) if match else None


def variant_id(typed: str, assignment: str | None) -> str:
    """The full id, where `typed` may be a bare number of `assignment`. Raises InputError."""
    number = bare_number(typed)
    if number is None:
        return typed
    if assignment is None:
        raise InputError(message("intake.bare_variant", number=number))
    return f"{assignment}-{number}"
