"""Whom a download names as the authors of each entry. A team's entry becomes one for each."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from grader.intake.entries import Entry, Team
from grader.intake.lms.label import Label
from grader.intake.lms.moodle import ANONYMOUS
from grader.intake.roster import Student
from reports.people import Person
from reports.people.names import words

#: With fewer folders than this, one name on all of them may be that of namesakes.
_MIN_ANONYMOUS = 3


def with_authors(entries: Sequence[Entry], lists: Sequence[Sequence[Student]]) -> list[Entry]:
    """The entries with `author` and `team` set. Teams are looked for in each list in turn."""
    labels = [entry.label for entry in entries if entry.label]
    teams = [_by_team(students) for students in lists]
    members = {label.owner: _members(label, teams) for label in labels}
    # Moodle numbers all of an assignment's folders by group, or none of them.
    by_group = any(members.values()) or not all(label.lms_id for label in labels)
    anonymous = len(labels) >= _MIN_ANONYMOUS and len({label.name for label in labels}) == 1
    named = []
    for entry in entries:
        label = entry.label
        if label is None:
            named.append(entry)
        elif label.system == "gradescope":
            named += _for_each(entry, label.submitters, as_team=len(label.submitters) > 1)
        elif members[label.owner] or (label.system == "moodle" and by_group):
            named += _for_each(entry, members[label.owner], as_team=True)
        else:
            named.append(replace(entry, author=_author(label, anonymous=anonymous)))
    return named


def _author(label: Label, *, anonymous: bool) -> Person:
    """Canvas's name is a student's run together, or a group's, so it serves only as a key."""
    if label.system == "canvas":
        return Person(label.name, lms_id=label.lms_id)
    if anonymous or label.name.casefold() in ANONYMOUS:
        return Person("", lms_id=label.lms_id)
    return Person(label.owner, label.name, lms_id=label.lms_id)


def _for_each(entry: Entry, people: Sequence[Person], *, as_team: bool) -> list[Entry]:
    entry = replace(entry, team=Team(entry.long_key) if as_team else None)
    copies = []
    for person in people:
        key = person.key or person.name or person.email or entry.key
        copies.append(replace(entry, key=key, long_key=f"{key}_{entry.long_key}", author=person))
    return copies or [entry]


def _letters(name: str) -> str:
    """Both systems drop signs from a team's name, and Canvas its spaces too."""
    return "".join(words(name))


def _by_team(students: Sequence[Student]) -> dict[str, dict[str, list[Student]]]:
    """The members of each team, by the letters of its name and then by the name itself."""
    teams: dict[str, dict[str, list[Student]]] = defaultdict(lambda: defaultdict(list))
    for student in students:
        for team in set(student.teams):
            teams[_letters(team)][team].append(student)
    return teams


def _members(label: Label, lists: Sequence[dict[str, dict[str, list[Student]]]]) -> list[Student]:
    """Nobody, unless the label has the name of exactly one team."""
    for teams in lists:
        alike = teams.get(_letters(label.name), {})
        if len(alike) > 1:  # "Team 1-1" and "Team 11"
            alike = {name: alike[name] for name in alike if words(name) == words(label.name)}
        if len(alike) == 1:
            return next(iter(alike.values()))
    return []
