"""Sorting a source's files and folders into one entry for each submission."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.intake.filenames import ARCHIVES, PROGRAMS, TABLES, YAML, has_suffix, stem
from grader.intake.listing import Listing
from grader.intake.lms.canvas import original_name
from grader.intake.lms.downloads import labels
from grader.intake.lms.gradescope import METADATA
from grader.intake.lms.label import Label
from grader.intake.lms.online_text import with_pasted_program
from grader.intake.roster import Student
from grader.intake.source import Item
from grader.intake.submission import Submission
from grader.intake.work import gather
from reference.message import InputError, Message
from reports.people import Person


@dataclass(frozen=True)
class Team:
    """Students who hand in one work together. Each of them has an entry with it."""

    #: Unique in the batch.
    key: str
    #: The variant that the roster gives them, unless it gives them different ones.
    variant: str | None = None


@dataclass(frozen=True)
class Entry:
    """One student's place in a batch. The work stays on the disk until it is read."""

    key: str
    #: The key to fall back on if another entry wants the same.
    long_key: str
    listing: Callable[[], Listing] = dict
    #: What Moodle, Canvas or Gradescope says of it.
    label: Label | None = None
    #: Its own folder, which may be a git clone.
    folder: Path | None = None
    #: Whom the download names as its author. Its id is a person's, never a team's.
    author: Person | None = None
    #: Their row in the roster, and in the LMS's gradebook, where that is certain.
    student: Student | None = None
    row: Student | None = None
    #: If it is not certain: the students on the roster whose work it could be.
    candidates: tuple[Student, ...] = ()
    team: Team | None = None
    obstacle: Message | None = None

    @property
    def is_absent(self) -> bool:
        """It stands for a student on the roster who handed in nothing."""
        return self.listing is dict

    @property
    def lms_id(self) -> str:
        """The student's id in Moodle or Canvas, from the most reliable source that has one."""
        numbered = self.label is not None and self.label.system != "gradescope"
        sources = (self.row, self.author) if numbered else (self.row, self.student)
        return next((source.lms_id for source in sources if source and source.lms_id), "")

    def read(self) -> Submission:
        """The work itself. What keeps it from being read becomes the submission's obstacle."""
        student, obstacle = self.student or Student(self.key), self.obstacle
        files: dict[str, bytes] = {}
        notes: list[Message] = []
        try:
            files, left_out = gather(self.listing())
            files, notes = with_pasted_program(files) if self.label else (files, [])
            notes += left_out
        except InputError as error:
            obstacle = error.reason
        printed = self.author.name if self.author else ""
        # One work gets one mark, so nothing that is personal to a member applies to a team.
        return Submission(
            self.key,
            files,
            name="" if self.team else student.name,
            lms_id=self.lms_id,
            variant=self.team.variant if self.team else student.variant,
            parameters={} if self.team else student.parameters,
            lms_name=student.name or printed,
            notes=tuple(notes),
            obstacle=obstacle,
        )


def sort_out(
    items: Sequence[Item], known_ids: Collection[str] = ()
) -> tuple[list[Entry], list[str]]:
    """The entries, and the names of the items that belong to nobody. Raises InputError.

    `known_ids` are the ids of the class in its LMS.
    """
    metadata = next((item.listing() for item in items if item.name == METADATA), {})
    items = [item for item in items if item.name not in metadata]
    found = labels([item.name for item in items], metadata, known_ids)
    downloaded: dict[str, list[tuple[Label, Item]]] = defaultdict(list)
    by_stem: dict[str, list[Item]] = defaultdict(list)
    for item, label in zip(items, found, strict=True):
        if label:
            downloaded[label.owner].append((label, item))
        else:
            by_stem[item.name if item.is_folder else stem(item.name)].append(item)
    entries = [_downloaded(files) for files in downloaded.values()]
    strays = []
    for name, group in by_stem.items():
        works = _works(group, in_download=bool(downloaded))
        beside = [item for item in group if item not in works]
        if len(works) != 1:
            strays += [item.name for item in beside]
            beside = []
        for work in works:
            folder = work.path if work.is_folder else None
            entries.append(Entry(name, work.name, partial(_joined, work, beside), folder=folder))
    return entries, sorted(strays)


def _works(group: Sequence[Item], *, in_download: bool) -> list[Item]:
    """Those of the items with one stem that are a submission each."""
    if in_download:  # a loose file is nobody's, but a folder is work that the instructor added
        return [item for item in group if item.is_folder]
    works = [item for item in group if item.is_folder or has_suffix(item.name, PROGRAMS + ARCHIVES)]
    return works or [item for item in group if has_suffix(item.name, TABLES)][:1]


def _joined(work: Item, beside: Sequence[Item]) -> Listing:
    """`ann.yaml` beside `ann.py` is her submission.yaml."""
    listing = {
        "submission.yaml" if has_suffix(name, YAML) else name: listed
        for item in beside
        for name, listed in item.listing().items()
    }
    return listing | work.listing()


def _downloaded(files: Sequence[tuple[Label, Item]]) -> Entry:
    label = files[0][0]
    return Entry(label.name or label.lms_id, label.owner, partial(_as_uploaded, files), label)


def _as_uploaded(files: Sequence[tuple[Label, Item]]) -> Listing:
    """One owner's files under the names that they gave them, as far as those stay different."""
    originals = [original_name(label.file) for label, _ in files]
    found: Listing = {}
    for (label, item), original in zip(files, originals, strict=True):
        if item.is_folder:
            found |= item.listing()
            continue
        restored = label.system == "canvas" and originals.count(original) == 1
        name = original if restored else label.file
        for listed in item.listing().values():
            found[name if name and name not in found else item.name] = listed
    return found
