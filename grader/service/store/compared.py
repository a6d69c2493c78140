"""What a lab's work is compared with: earlier years' work, and the code that was handed out."""

from collections import defaultdict
from collections.abc import Mapping
from sqlite3 import Connection

#: The key under which the code that was handed out is kept.
KIT = ""


def works(db: Connection, lab: int) -> dict[str, dict[str, bytes]]:
    """The files of each work, by its key."""
    found: dict[str, dict[str, bytes]] = defaultdict(dict)
    query = "SELECT work, path, content FROM compared_files WHERE lab = ? ORDER BY 1, 2"
    for work, path, content in db.execute(query, (lab,)):
        found[work][path] = content
    return dict(found)


def sizes(db: Connection, lab: int) -> list[tuple[str, str, int]]:
    """The key of the work, the path and the size of each file, without reading any."""
    query = "SELECT work, path, length(content) FROM compared_files WHERE lab = ? ORDER BY 1, 2"
    return [(work, path, size) for work, path, size in db.execute(query, (lab,))]


def add(db: Connection, lab: int, work: str, files: Mapping[str, bytes]) -> None:
    """Files of the same work and path are replaced."""
    rows = [(lab, work, path, content) for path, content in files.items()]
    db.executemany("REPLACE INTO compared_files VALUES (?, ?, ?, ?)", rows)


def clear(db: Connection, lab: int) -> None:
    """Forget all of them."""
    db.execute("DELETE FROM compared_files WHERE lab = ?", (lab,))
