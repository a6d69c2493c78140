"""Numbers and times as an instructor types them into a form."""

import math
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from reference.message import InputError, message

#: A year outside these is a slip of the keyboard.
YEARS = range(2000, 2100)


def typed_points(text: str, most: float) -> float:
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    if round(most, 2) == points:  # the page shows a third of 10 points as 3.33
        return most
    if not 0 <= points <= most:
        raise InputError(message("service.bad_points", text=text, most=float(most)))
    return points


def typed_time(text: str, zone: ZoneInfo | None) -> datetime | None:
    """What a `datetime-local` field sends, read in the class's time zone."""
    if not text:
        return None
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        moment = datetime.min
    if moment.year not in YEARS:
        raise InputError(message("service.bad_time", text=text))
    return (moment if moment.tzinfo else moment.replace(tzinfo=zone)).astimezone(UTC)
