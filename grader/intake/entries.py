"""Sorting a source's files and folders into one entry for each student."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.intake.downloads import Label, labels, without_copy_number
from grader.intake.filenames import (
    ARCHIVES,
    CLOSED_ARCHIVES,
    PROGRAMS,
    TABLES,
    YAML,
    has_suffix,
    stem,
)
from grader.intake.listing import Listing
from grader.intake.roster import Student
from grader.intake.source import Item
from grader.intake.submission import Submission
from grader.intake.work import gather
from reference.message import InputError, Message


@dataclass(frozen=True)
class Entry:
    """One student's place in a batch. The work stays on the disk until it is read."""

    key: str
    #: The key to fall back on if another entry wants the same.
    long_key: str
    listing: Callable[[], Listing] = dict
    #: What Moodle or Canvas says of it.
    label: Label | None = None
    #: Its own folder, which may be a git clone.
    folder: Path | None = None
    student: Student | None = None
    obstacle: Message | None = None

    @property
    def is_absent(self) -> bool:
        """It stands for a student on the roster who handed in nothing."""
        return self.listing is dict

    def read(self) -> Submission:
        student, obstacle = self.student or Student(self.key), self.obstacle
        try:
            files, notes = gather(self.listing())
        except InputError as error:
            files, notes, obstacle = {}, (), error.reason
        return Submission(
            self.key,
            files,
            name=student.name,
            lms_id=self.label.lms_id if self.label else student.lms_id,
            variant=student.variant,
            parameters=student.parameters,
            lms_name=self.label.name if self.label and self.label.system == "moodle" else "",
            notes=notes,
            obstacle=obstacle,
        )


def sort_out(items: Sequence[Item]) -> tuple[list[Entry], list[str]]:
    """The entries, and the names of the items that belong to nobody."""
    downloaded: dict[str, list[tuple[Label, Item]]] = defaultdict(list)
    by_stem: dict[str, list[Item]] = defaultdict(list)
    for item, label in zip(items, labels([item.name for item in items]), strict=True):
        if label:
            downloaded[label.lms_id].append((label, item))
        else:
            by_stem[item.name if item.is_folder else stem(item.name)].append(item)
    entries = [_downloaded(files) for files in downloaded.values()]
    strays = []
    for name, group in by_stem.items():
        # In a download a loose file is nobody's, but a folder is work that the instructor added.
        works = [item for item in group if item.is_folder or (_is_work(item) and not downloaded)]
        tables = [item for item in group if has_suffix(item.name, TABLES) and not downloaded]
        works = works or tables[:1]
        beside = [item for item in group if item not in works]
        if len(works) != 1:
            strays += [item.name for item in beside]
            beside = []
        for work in works:
            folder = work.path if work.is_folder else None
            entries.append(Entry(name, work.name, partial(_joined, work, beside), folder=folder))
    return entries, sorted(strays)


def _is_work(item: Item) -> bool:
    return has_suffix(item.name, PROGRAMS + ARCHIVES + CLOSED_ARCHIVES)


def _joined(work: Item, beside: Sequence[Item]) -> Listing:
    """`ann.yaml` beside `ann.py` is her submission.yaml."""
    listing = {
        "submission.yaml" if has_suffix(name, YAML) else name: listed
        for item in beside
        for name, listed in item.listing().items()
    }
    return listing | work.listing()


def _downloaded(files: Sequence[tuple[Label, Item]]) -> Entry:
    def listing() -> Listing:
        names = [label.file for label, _ in files]
        bare = [without_copy_number(name) for name in names]
        found: Listing = {}
        for (label, item), name in zip(files, bare, strict=True):
            if item.is_folder:
                found |= item.listing()
                continue
            if label.system != "canvas" or bare.count(name) > 1:
                name = label.file
            for listed in item.listing().values():
                found[name if name and name not in found else item.name] = listed
        return found

    label = files[0][0]
    return Entry(label.name or label.lms_id, f"{label.name}_{label.lms_id}", listing, label)
