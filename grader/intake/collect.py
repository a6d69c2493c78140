"""A class's work: every entry of the source, matched to the roster, with nothing dropped."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.intake.authors import with_authors
from grader.intake.entries import Entry, sort_out
from grader.intake.filenames import TABLES, has_suffix
from grader.intake.manifest import is_manifest
from grader.intake.placing import with_downloaded_rows, with_other_rows, with_students
from grader.intake.roster import Roster, Student
from grader.intake.source import top_level
from reference.message import Message, message
from reports.people import Directory, Person
from reports.people.names import alphabetical, distinct


@dataclass(frozen=True)
class Collected:
    """All that a source holds."""

    #: In the order of their keys. A student on the roster who handed in nothing has one too.
    entries: tuple[Entry, ...]
    #: The names of the files that belong to nobody.
    strays: tuple[str, ...]
    #: What the instructor should know about the matching.
    remarks: tuple[Message, ...]


def collect(
    source: Path,
    roster: Roster | None,
    gradebook: Roster | None = None,
    *,
    ignore: Collection[Path] = (),
) -> Collected:
    """The work in a folder, an archive or an LMS's download. Raises InputError if it is unreadable.

    `gradebook` is the LMS's own list, which also serves as the roster if there is none. `ignore`
    are paths that are not work.
    """
    rows = gradebook.students if gradebook else ()
    students = roster.students if roster else rows
    items = top_level(source, {path.resolve() for path in ignore})
    entries, strays = sort_out(items, {student.lms_id for student in rows or students})
    remarks = [message("intake.stray_manifest", file=name) for name in strays if is_manifest(name)]
    entries = with_downloaded_rows(with_authors(entries, [rows, students]), rows)
    if students:
        entries = with_students(entries, students)
        strays += [entry.long_key for entry in entries if _is_loose_table(entry)]
        entries = [entry for entry in entries if not _is_loose_table(entry)]
        remarks += _on_matching(entries)
        entries += _absent(students, entries)
    remarks += _on_teams(entries)
    entries = with_other_rows(entries, rows)
    keys = distinct([(entry.key, entry.long_key) for entry in entries])
    entries = [replace(entry, key=key) for entry, key in zip(entries, keys, strict=True)]
    entries.sort(key=lambda entry: alphabetical(entry.key))
    return Collected(tuple(entries), tuple(sorted(strays)), tuple(remarks))


def _is_loose_table(entry: Entry) -> bool:
    """A spreadsheet that is named for nobody is the instructor's own."""
    if entry.label or entry.student or entry.candidates:
        return False
    return entry.key != entry.long_key and has_suffix(entry.long_key, TABLES)


def _absent(students: Sequence[Student], entries: Sequence[Entry]) -> list[Entry]:
    """An entry for each student who has none. Those who may have one are left for review."""
    present = {entry.student.key for entry in entries if entry.student}
    doubted = {student.key for entry in entries for student in entry.candidates}
    return [
        Entry(
            student.key,
            f"{student.key}_{student.lms_id or student.row}",
            student=student,
            obstacle=message("roster.perhaps_theirs") if student.key in doubted else None,
        )
        for student in students
        if student.key not in present
    ]


def _on_matching(entries: Sequence[Entry]) -> Iterator[Message]:
    owned: dict[str, list[str]] = defaultdict(list)
    unlisted = []
    for entry in entries:
        if entry.student:
            owned[entry.student.key].append(entry.long_key)
        elif entry.candidates:
            names = "; ".join(student.key for student in entry.candidates)
            key = "roster.namesakes" if entry.candidates[1:] else "roster.contradicted"
            yield message(key, entry=entry.long_key, students=names)
        elif entry.author or not entry.team:
            unlisted.append(entry.key)
    for student, works in owned.items():
        if len(works) > 1:
            yield message("roster.several_entries", student=student, entries="; ".join(works))
    if unlisted:
        yield message("roster.not_listed", entries="; ".join(unlisted))


def _on_teams(entries: Sequence[Entry]) -> Iterator[Message]:
    if unknown := [entry.key for entry in entries if entry.team and not entry.author]:
        yield message("roster.unknown_teams", teams="; ".join(unknown))
    divided = {
        entry.team.key: None
        for entry in entries
        if entry.team and entry.student and entry.student.variant and not entry.team.variant
    }
    if divided:
        yield message("roster.team_variants", teams="; ".join(divided))
    if groups := [entry.key for entry in entries if _is_canvas_group(entry)]:
        yield message("roster.perhaps_teams", students="; ".join(groups))


def _is_canvas_group(entry: Entry) -> bool:
    """Canvas names a group's work for the group, and gives it the id of one member."""
    if not (entry.label and entry.label.system == "canvas" and entry.student) or entry.team:
        return False
    return Directory([entry.student]).find(Person(entry.label.name)).person is None
