"""How Moodle and Canvas name the files in a download of all submissions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

#: `NAME_ID_assignsubmission_PLUGIN`, then nothing or `_` for a folder, or `_FILE` in a flat
#: download: Moodle's mod/assign/classes/downloader.php.
_MOODLE = re.compile(r"(?P<name>.*?)_(?P<id>\d+)_assignsubmission_[a-z]+(?:_(?P<file>.*))?")
#: `lastfirst[_LATE]_USERID_FILEID_FILE`, with `anon_CODE` for the first two in anonymous grading
#: and `text.html` or `link.html` for the last two: Canvas's lib/content_zipper.rb.
_CANVAS = re.compile(
    r"(?:(?P<name>[^\WA-ZА-Я]*?)_)??(?P<late>(?:LATE|late)_)?(?P<id>\d+|anon_[A-Za-z0-9]+)_"
    r"(?:\d+_(?P<file>.+)|(?P<page>(?:text|link)\.html))"
)


@dataclass(frozen=True)
class Label:
    """What the name of a downloaded file or folder says."""

    system: Literal["moodle", "canvas"]
    name: str
    lms_id: str
    #: The name that the student gave the file; empty for a folder.
    file: str
    late: bool = False


def labels(names: Sequence[str]) -> list[Label | None]:
    """A label for each name of a download, and None for a name that is not the system's."""
    moodle = [_moodle(name) for name in names]
    if any(moodle):
        return moodle
    # `ivanov_2026_10_lab.py` looks like Canvas's too, so the folder as a whole must agree.
    canvas = [_canvas(name) for name in names]
    owners = {(label.lms_id, label.name) for label in canvas if label}
    agrees = 2 * sum(map(bool, canvas)) >= len(names) and len(dict(owners)) == len(owners)
    return canvas if agrees else moodle


def is_download(names: Sequence[str]) -> bool:
    return any(labels(names))


def without_copy_number(file: str) -> str:
    """Canvas turns a second upload of `sweep.py` into `sweep-1.py`, which nothing could import."""
    return re.sub(r"^(\w+)-\d{1,2}(?=\.py$)", r"\1", file)


def _moodle(name: str) -> Label | None:
    found = _MOODLE.fullmatch(name)
    return found and Label("moodle", found["name"], found["id"], found["file"] or "")


def _canvas(name: str) -> Label | None:
    found = _CANVAS.fullmatch(name)
    if found is None or not (found["name"] or found["id"].startswith("anon")):
        return None
    file = found["file"] or found["page"]
    return Label("canvas", found["name"] or found["id"], found["id"], file, bool(found["late"]))
