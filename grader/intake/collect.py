"""A class's work: every entry of the source, matched to the roster, with nothing dropped."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.intake.declared import read_declared
from grader.intake.entries import Entry, sort_out
from grader.intake.filenames import TABLES, has_suffix
from grader.intake.manifest import is_manifest
from grader.intake.matching import Directory, Likeness, Match, match_all
from grader.intake.names import distinct
from grader.intake.roster import Roster
from grader.intake.source import top_level
from reference.message import Message, message


@dataclass(frozen=True)
class Collected:
    #: In the order of their keys. A student on the roster who handed in nothing has one too.
    entries: tuple[Entry, ...]
    #: The names of the files that belong to nobody.
    strays: tuple[str, ...]
    #: What the instructor should know about the matching.
    remarks: tuple[Message, ...]


def collect(source: Path, roster: Roster | None, *, ignore: Collection[Path] = ()) -> Collected:
    """Raises InputError if the source cannot be read. `ignore` are paths that are not work."""
    entries, strays = sort_out(top_level(source, {path.resolve() for path in ignore}))
    remarks = [message("intake.stray_manifest", file=name) for name in strays if is_manifest(name)]
    if roster:
        entries, unowned, on_roster = _enrolled(entries, roster)
        strays += unowned
        remarks += on_roster
    keys = distinct([(entry.key, entry.long_key) for entry in entries])
    entries = [replace(entry, key=key) for entry, key in zip(entries, keys, strict=True)]
    entries.sort(key=lambda entry: (entry.key.casefold(), entry.key))
    return Collected(tuple(entries), tuple(sorted(strays)), tuple(remarks))


def _is_loose_table(entry: Entry) -> bool:
    return not entry.label and entry.key != entry.long_key and has_suffix(entry.long_key, TABLES)


def _enrolled(
    entries: Sequence[Entry], roster: Roster
) -> tuple[list[Entry], list[str], list[Message]]:
    """The entries with their students, and one more for each student who has none; the loose
    spreadsheets that are nobody's; and remarks.
    """
    owned: dict[str, list[str]] = defaultdict(list)
    doubted: dict[str, Message] = {}
    enrolled, strays, unlisted, remarks = [], [], [], []
    for entry, match in zip(entries, _matches(entries, roster), strict=True):
        if len(match.students) == 1:
            student = match.students[0]
            owned[student.key].append(entry.long_key)
            entry = replace(entry, student=student, key=student.key if entry.label else entry.key)
        elif match.students:
            names = "; ".join(student.key for student in match.students)
            remarks.append(message("roster.namesakes", entry=entry.long_key, students=names))
            doubted |= {student.key: message("roster.perhaps_theirs") for student in match.students}
        elif _is_loose_table(entry):
            strays.append(entry.long_key)
            continue
        else:
            unlisted.append(entry.key)
        enrolled.append(entry)
    remarks += [
        message("roster.several_entries", student=key, entries="; ".join(names))
        for key, names in owned.items()
        if len(names) > 1
    ]
    if unlisted:
        remarks.append(message("roster.not_listed", entries="; ".join(unlisted)))
    absent = [
        Entry(s.key, f"{s.key}_{s.lms_id or s.row}", student=s, obstacle=doubted.get(s.key))
        for s in roster.students
        if s.key not in owned
    ]
    return enrolled + absent, strays, remarks


def _matches(entries: Sequence[Entry], roster: Roster) -> list[Match]:
    """By the entry's name and id or, where those do not decide, by the name in submission.yaml."""
    directory = Directory(roster.students)
    matches = match_all([(e.key, e.label.lms_id if e.label else "") for e in entries], directory)
    taken = {match.students[0].key for match in matches if len(match.students) == 1}
    for index, (entry, match) in enumerate(zip(entries, matches, strict=True)):
        if len(match.students) == 1:
            continue
        signed = directory.find(read_declared(entry.read()).manifest.student or "")
        if len(signed.students) != 1 or signed.students[0].key in taken:
            continue
        if signed.students[0] in match.students or (
            not match.students and signed.likeness >= Likeness.WHOLE
        ):
            matches[index] = signed
    return matches
