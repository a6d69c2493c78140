"""Finding each entry's student on the roster, and their row in the LMS's gradebook."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from grader.intake.declared import read_declared
from grader.intake.entries import Entry
from grader.intake.roster import Student
from reports.people import Directory, Likeness, Match, Person, match_all, match_lists


def with_downloaded_rows(entries: Sequence[Entry], rows: Sequence[Student]) -> list[Entry]:
    """A download and a gradebook of one system have the same ids, so the two must agree."""
    directory = Directory(rows)
    placed = []
    for entry in entries:
        if _has_lms_id(entry) and entry.author:
            row = directory.find(entry.author).person
            entry = replace(entry, row=row if row and row.lms_id == entry.author.lms_id else None)
        placed.append(entry)
    return placed


def with_students(entries: Sequence[Entry], roster: Sequence[Student]) -> list[Entry]:
    """By what the source says of each entry or, failing that, by the name in submission.yaml."""
    addresses = {student.email.casefold() for student in roster if student.email}
    # A roster may hold private addresses where the LMS has the university's.
    same_addresses = any(e.row and e.row.email.casefold() in addresses for e in entries)
    matches = match_all([_sought(entry, same_addresses) for entry in entries], roster)
    taken = {match.person.key for match in matches if match.person}
    directory = Directory(roster)
    placed = []
    for entry, match in zip(entries, matches, strict=True):
        if match.person is None and not entry.team:
            match = _by_signature(entry, match, directory, taken)
        key = match.person.key if match.person and entry.label else entry.key
        placed.append(replace(entry, key=key, student=match.person, candidates=match.candidates))
    return _with_team_variants(placed)


def with_other_rows(entries: Sequence[Entry], rows: Sequence[Student]) -> list[Entry]:
    """Rows for the entries that no id of the LMS places. No row is given twice."""
    taken = {entry.row.key for entry in entries if entry.row}
    unplaced = [index for index, entry in enumerate(entries) if not _has_lms_id(entry)]
    sought = [_known_as(entries[index]) for index in unplaced]
    placed = list(entries)
    for index, match in zip(unplaced, match_lists(sought, rows), strict=True):
        if match.person and match.person.key not in taken and not entries[index].candidates:
            placed[index] = replace(entries[index], row=match.person)
    return placed


def _has_lms_id(entry: Entry) -> bool:
    """A team's members may come from the roster, whose ids can count something else."""
    if entry.label is None or entry.label.system == "gradescope" or entry.team:
        return False
    return entry.author is not None


def _known_as(entry: Entry) -> Person:
    if entry.team and entry.author is None:  # a team's name is not a person's
        return Person("")
    if entry.student is None:
        return entry.author or Person(entry.key)
    email = entry.student.email or (entry.author.email if entry.author else "")
    return replace(entry.student, email=email)


def _sought(entry: Entry, same_addresses: bool) -> Person:
    """The author, with what their row in the gradebook adds."""
    person, row = _known_as(entry), entry.row
    if row is None:
        return person
    email = row.email if same_addresses else ""
    return replace(person, name=row.name or person.name, email=email, logins=row.logins)


def _by_signature(
    entry: Entry, match: Match[Student], directory: Directory[Student], taken: set[str]
) -> Match[Student]:
    """The student whom submission.yaml names, unless the source itself says otherwise."""
    if entry.author and entry.author.email:
        return match
    signed = directory.find(Person(read_declared(entry.read()).manifest.student or ""))
    if signed.person is None or signed.person.key in taken:
        return match
    if match.candidates:
        return signed if signed.person in match.candidates else match
    return signed if signed.likeness >= Likeness.WHOLE else match


def _with_team_variants(entries: Sequence[Entry]) -> list[Entry]:
    variants: dict[str, set[str]] = defaultdict(set)
    for entry in entries:
        if entry.team and entry.student and entry.student.variant:
            variants[entry.team.key].add(entry.student.variant)
    shared = {team: given.pop() for team, given in variants.items() if len(given) == 1}
    return [
        replace(entry, team=replace(entry.team, variant=shared.get(entry.team.key)))
        if entry.team
        else entry
        for entry in entries
    ]
