"""Dates and times as people, spreadsheets and Moodle write them, and as git records them."""

import re
from contextlib import suppress
from datetime import UTC, datetime, time
from pathlib import Path

#: How each month's name begins, in English and in Russian.
_MONTHS = (
    "jan|янв", "feb|фев", "mar|мар", "apr|апр", "may|ма[йя]", "jun|июн",
    "jul|июл", "aug|авг", "sep|сен", "oct|окт", "nov|ноя", "dec|дек",
)  # fmt: skip
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\b\.?)?")


def read_time(text: str) -> datetime | None:
    """The moment, in this machine's time zone unless it names one; a bare date is the day's end.

    None if it is no date, or is one like 03/04/2026 that two countries read differently.
    """
    text = text.strip()
    with suppress(ValueError, OverflowError, OSError):
        if ":" in text and re.match(r"\d{4}-", text):
            with suppress(ValueError):
                return datetime.fromisoformat(text).astimezone()
        clock = _CLOCK.search(text.lower())
        year, month, day = _date(_CLOCK.sub(" ", text.lower()))
        return datetime.combine(datetime(year, month, day), _time(clock)).astimezone()
    return None


def _date(text: str) -> tuple[int, int, int]:
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    named = [n for n, start in enumerate(_MONTHS, 1) if re.search(rf"(?<![^\W\d])({start})", text)]
    if len(named) == 1:
        day, year = sorted(numbers) if max(numbers, default=0) > 31 else numbers
        return _in_full(year), named[0], day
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
