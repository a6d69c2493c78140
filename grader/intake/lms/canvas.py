"""Names in Canvas's "Download Submissions": `lib/content_zipper.rb`.

A name is `NAME[_LATE]_USERID_FILEID_FILE`, with `anon_CODE` for NAME and USERID in anonymous
grading, and `text.html` or `link.html` for the last two. NAME is a student's or a group's, in lower
case, with only its letters, digits and underscores.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from grader.intake.lms.label import Label

_AFTER_NAME = re.compile(
    r"(?P<late>(?:LATE|late)_)?(?P<id>\d+|anon_[A-Za-z0-9]+)_"
    r"(?:(?P<file_id>\d+)_(?P<file>.+)|(?P<page>(?:text|link)\.html))"
)
#: `Attachment.make_unique_filename` adds a number to a name that the student has used before,
#: and from the eighth time on a UUID.
_UUID = re.compile(r"-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}(?=\.|$)")
#: The number matters in files that other files refer to by name, in which "-" is rare.
_COPY_NUMBER = re.compile(r"^(\w+)(-\d{1,2})+(?=\.(py|m|h|hpp)$)")
#: Groups are numbered from 1, while few users have an id as small as this.
_MOST_GROUPS = 99


@dataclass(frozen=True)
class _Reading:
    """One way to read a name: in `team_1_101_9001_a.py` the user could be 1 or 101."""

    label: Label
    file_id: str


def labels(names: Sequence[str], known_ids: Collection[str] = ()) -> list[Label | None]:
    """A label for each name, or None for all if the folder is no Canvas download.

    `known_ids` are the users' ids in the gradebook, which settle what a name alone may not.
    """
    readings = [_readings(name) for name in names]
    files: dict[str, set[str]] = defaultdict(set)
    for reading in (reading for each in readings for reading in each):
        files[reading.label.owner].add(reading.file_id)

    def likelihood(reading: _Reading) -> tuple[bool, int, bool]:
        """Each file has its own id, and files are more numerous than users."""
        user, number = reading.label.lms_id, reading.label.name.rpartition("_")[2]
        numbered = number.isdecimal() and int(number) <= _MOST_GROUPS
        in_order = reading.file_id == "" or (len(reading.file_id) >= len(user))
        return user in known_ids, len(files[reading.label.owner]), numbered and in_order

    found = [max(each, key=likelihood).label if each else None for each in readings]
    # `ivanov_2026_10_lab.py` looks like Canvas's too, so the folder as a whole must agree.
    owners = {(label.lms_id, label.name) for label in found if label}
    agrees = 2 * sum(map(bool, found)) >= len(names) and len(dict(owners)) == len(owners)
    return found if agrees else [None] * len(names)


def _readings(name: str) -> list[_Reading]:
    """Every place at which the owner's name could end, the shortest name first."""
    readings = []
    for start in [0, *(underscore.end() for underscore in re.finditer("_", name))]:
        owner, found = name[:start].removesuffix("_"), _AFTER_NAME.fullmatch(name, start)
        if not found or not re.fullmatch(r"[^\WA-ZА-Я]*", owner) or re.search(r"_\d+_", owner):
            continue
        if owner or found["id"].startswith("anon"):
            file, late = found["file"] or found["page"], bool(found["late"])
            label = Label("canvas", owner or found["id"], found["id"], file, late)
            readings.append(_Reading(label, found["file_id"] or ""))
    return readings


def original_name(file: str) -> str:
    """The name before Canvas made it unique: nothing could import `sweep-1.py`.

    >>> original_name("sweep-1.py"), original_name("a-123e4567-e89b-42d3-a456-426614174000.csv")
    ('sweep.py', 'a.csv')
    """
    return _COPY_NUMBER.sub(r"\1", _UUID.sub("", file))
