"""Dates and times as people, spreadsheets and Moodle write them, and as git records them."""

import re
from contextlib import suppress
from datetime import UTC, datetime, time, timedelta
from pathlib import Path
from typing import Any

from reports.lms.worksheet import MOMENT

#: The months' names and their usual short forms, in English and in Russian.
_MONTHS = (
    "jan(uary)?|янв[а-я]*", "feb(ruary)?|фев[а-я]*", "mar(ch)?|март?а?", "apr(il)?|апр[а-я]*",
    "may|ма[йя]", "june?|июн[ья]?", "july?|июл[ья]?", "aug(ust)?|авг[а-я]*",
    "sept?(ember)?|сен[а-я]*", "oct(ober)?|окт[а-я]*", "nov(ember)?|ноя[а-я]*",
    "dec(ember)?|дек[а-я]*",
)  # fmt: skip
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\b\.?)?")
#: A spreadsheet's cell that lost its date format shows the days since this one.
_SERIAL_EPOCH = datetime(1899, 12, 30)
#: Such numbers from 40000 to 69999 are the years 2009 to 2091.
_SERIAL = re.compile(r"([4-6]\d{4})(?:[.,](\d+))?")
#: Longer text is no date, and is not worth a search through every language.
_LONGEST_DATE = 80


def read_time(text: str) -> datetime | None:
    """The moment, in this machine's time zone unless it names one; a bare date is the day's end.

    None if it is no date, or is one like 03/04/2026 that two countries read differently.

    >>> read_time("46300,875") == read_time("Monday, 5 October 2026, 9:00 PM")
    True
    """
    text = text.strip()
    for reader in (_iso, _serial, _english_or_russian, _in_another_language):
        with suppress(ValueError, OverflowError, OSError):
            return reader(text).astimezone()
    return None


def _iso(text: str) -> datetime:
    if ":" not in text or not re.match(r"\d{4}-", text):
        raise ValueError(text)
    return datetime.fromisoformat(re.sub(r" (?=Z$|[+-]\d\d:?\d\d$)", "", text))


def _serial(text: str) -> datetime:
    found = _SERIAL.fullmatch(text)
    if found is None:
        raise ValueError(text)
    day, share = _SERIAL_EPOCH + timedelta(int(found[1])), float(f"0.{found[2] or 0}")
    if not share:
        return datetime.combine(day, _time(None))
    # To the minute: five decimals of a day are not enough for the second.
    return day + timedelta(minutes=round(share * 24 * 60))


def _english_or_russian(text: str) -> datetime:
    clock = _CLOCK.search(text.lower())
    year, month, day = _date(_CLOCK.sub(" ", text.lower()))
    return datetime.combine(datetime(year, month, day), _time(clock))


def _in_another_language(text: str) -> datetime:
    """A full date as Moodle writes it. Its words leave no doubt about the order of the numbers."""
    has_words = re.search(r"[^\W\d_]{3}|月|월", text)
    in_figures = re.search(r"\d[/.-]\d+[/.-]\d", text)
    if len(text) > _LONGEST_DATE or not MOMENT.fullmatch(text) or in_figures or not has_words:
        raise ValueError(text)
    import dateparser

    settings: Any = {"STRICT_PARSING": True, "PARSERS": ["absolute-time"]}
    moment: datetime | None = dateparser.parse(text, settings=settings)
    if moment is None:
        raise ValueError(text)
    return moment


def _date(text: str) -> tuple[int, int, int]:
    """The year, the month and the day. Raises ValueError."""
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    words = re.findall(r"[^\W\d_]+", text)
    named = [n for n, name in enumerate(_MONTHS, 1) if any(re.fullmatch(name, w) for w in words)]
    if len(named) == 1:
        day, year = sorted(numbers) if max(numbers, default=0) > 31 else numbers
        return _in_full(year), named[0], day
    if not re.search(r"\d\D{1,3}\d+\D{1,3}\d", text):
        raise ValueError(text)
    first, second, third = numbers
    if first > 31:
        return first, second, third
    if "." in text or first > 12 or first == second:
        return _in_full(third), second, first
    if second > 12:
        return _in_full(third), first, second
    raise ValueError(text)


def _in_full(year: int) -> int:
    return year + 2000 if year < 100 else year


def _time(clock: re.Match[str] | None) -> time:
    if clock is None:
        return time(23, 59, 59)
    hour = int(clock[1]) % 12 + (12 if clock[4] == "p" else 0) if clock[4] else int(clock[1])
    return time(hour, int(clock[2]), int(clock[3] or 0))


def last_commit(folder: Path) -> datetime | None:
    """When the checked-out commit of a clone was made. It runs no git, which obeys .git/config."""
    if not (folder / ".git").is_dir():
        return None
    from dulwich.objects import Commit
    from dulwich.repo import Repo

    with suppress(Exception), Repo(str(folder)) as repository:  # a student's .git may hold anything
        commit = repository[repository.head()]
        if isinstance(commit, Commit):
            return datetime.fromtimestamp(commit.commit_time, UTC).astimezone()
    return None
