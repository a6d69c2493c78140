"""The instructor's assistants, each of whom marks some of the groups."""

import json
from dataclasses import dataclass, replace
from sqlite3 import Connection

from grader.service.store.database import put


@dataclass(frozen=True)
class Assistant:
    """A row of `assistants`."""

    name: str
    study_groups: tuple[str, ...]
    id: int = 0


def every(db: Connection) -> list[Assistant]:
    """In the order in which they were added."""
    rows = db.execute("SELECT name, study_groups, id FROM assistants ORDER BY id")
    return [Assistant(name, tuple(json.loads(groups)), id) for name, groups, id in rows]


def find(db: Connection, assistant: int) -> Assistant | None:
    """The assistant with this id."""
    return next((each for each in every(db) if each.id == assistant), None)


def save(db: Connection, assistant: Assistant) -> Assistant:
    """Update the assistant or, if they have no id yet, add them."""
    stored = {"id": assistant.id or None, "study_groups": json.dumps(assistant.study_groups)}
    added = put(db, "assistants", "id", vars(assistant) | stored)
    return replace(assistant, id=assistant.id or added)


def remove(db: Connection, assistant: int) -> None:
    """With their links and sessions. Their decisions stay, under their name."""
    db.execute("DELETE FROM assistants WHERE id = ?", (assistant,))
