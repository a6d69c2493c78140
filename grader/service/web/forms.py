"""Forms: reading one within a limit, its numbers and times, and what is wrong with a field."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from fastapi import Request
from starlette.datastructures import UploadFile
from starlette.types import Message as Event

from grader.service import limits
from grader.service.limits import KB, LimitError
from reference.message import InputError, Message, message

#: A year outside these is a slip of the keyboard.
YEARS = range(2000, 2100)


class FieldError(InputError):
    """What is wrong with one field of a form."""

    def __init__(self, field: str, reason: Message) -> None:
        super().__init__(reason)
        self.field = field


@dataclass(frozen=True)
class Form:
    """What a browser sent. Each way of reading a field raises FieldError if it is wrong."""

    fields: Mapping[str, str]
    #: The name and content of each file.
    files: list[tuple[str, bytes]]

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    @property
    def file(self) -> tuple[str, bytes]:
        """The one file that the form asks for."""
        if not self.files:
            raise FieldError("file", message("service.choose_file"))
        return self.files[0]

    @contextmanager
    def checking(self, name: str) -> Iterator[str]:
        """Gives a field's text, and blames the field for any InputError within."""
        try:
            yield self[name]
        except InputError as error:
            raise FieldError(name, error.reason) from None

    def text(self, name: str) -> str:
        """Words that must be there."""
        if not self[name]:
            raise FieldError(name, message("service.empty_field"))
        if len(self[name]) > limits.TEXT_CHARACTERS:
            raise FieldError(name, message("service.long_text", limit=limits.TEXT_CHARACTERS))
        return self[name]

    def points(self, name: str, most: float) -> float:
        """From 0 to `most`, with a decimal point or a decimal comma."""
        try:
            points = float(self[name].replace(",", "."))
        except ValueError:
            points = math.nan
        if round(most, 2) == points:  # the page shows a third of 10 points as 3.33
            return most
        if not 0 <= points <= most:
            raise FieldError(name, message("service.bad_points", text=self[name], most=float(most)))
        return points

    def whole_number(self, name: str, least: int, most: int) -> int | None:
        """None if the field is blank."""
        text = self[name]
        if text and not (text.isdecimal() and len(text) < 20 and least <= int(text) <= most):
            raise FieldError(name, message("service.bad_count", text=text, least=least, most=most))
        return int(text) if text else None

    def row_id(self, name: str) -> int:
        """The id of a stored row, or 0, which is nobody's."""
        return self.whole_number(name, 1, 2**63 - 1) or 0

    def time(self, name: str, zone: ZoneInfo | None) -> datetime | None:
        """What a `datetime-local` field sends, read in the course's time zone."""
        if not self[name]:
            return None
        try:
            moment = datetime.fromisoformat(self[name])
        except ValueError:
            moment = datetime.min
        if moment.year not in YEARS:
            raise FieldError(name, message("service.bad_time", text=self[name]))
        return (moment if moment.tzinfo else moment.replace(tzinfo=zone)).astimezone(UTC)


@dataclass(frozen=True)
class Rejection:
    """A form that was refused, for its page to show again with what was typed."""

    #: The name that the page's template gives the form.
    form: str
    typed: Mapping[str, str]
    field: str
    reason: Message

    @classmethod
    def of(cls, name: str, form: Form, error: InputError, field: str = "file") -> "Rejection":
        """`field` is blamed unless the error names another. A password is never shown back."""
        typed = {key: text for key, text in form.fields.items() if key != "password"}
        return cls(name, typed, getattr(error, "field", field), error.reason)


async def read_form(request: Request, limit: int) -> Form:
    """Refused by its declared size before a byte is read, or else as soon as it passes `limit`."""
    too_large = LimitError(message("service.too_large", limit=limit / limits.MB))
    limit += 4 * KB + limit // 100  # the form's own packaging
    if int(request.headers.get("content-length", 0)) > limit:
        raise too_large
    size = 0

    async def receive() -> Event:
        nonlocal size
        event = await request.receive()
        size += len(event.get("body", b""))
        if size > limit:
            raise too_large
        return event

    fields, files = {}, []
    async with Request(request.scope, receive).form(
        max_files=limits.UPLOAD_FILES,
        max_fields=limits.FORM_FIELDS,
        max_part_size=limits.FORM_BYTES,
    ) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                fields[name] = value if name == "password" else value.strip()
            elif value.filename:
                files.append((value.filename, await value.read()))
    return Form(fields, files)
