"""Messages that name a command's options, in words that name the pages' own controls."""

from reference.message import Message
from reports.record import Record
from reports.wording import topic


def for_pages(text: Message) -> Message:
    """The topic `on_page` has a key TOPIC_KEY for each message that pages word differently.

    >>> for_pages(Message("intake.no_variant")).key
    'on_page.intake_no_variant'
    """
    own = text.key.replace(".", "_")
    values = {
        name: for_pages(value) if isinstance(value, Message) else value
        for name, value in text.values.items()
    }
    return Message(f"on_page.{own}" if own in topic("on_page") else text.key, values)


def with_page_notes(record: Record) -> Record:
    """The record with its notes worded for a page."""
    return record.model_copy(update={"notes": [for_pages(note) for note in record.notes]})
