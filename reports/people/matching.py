"""Matching a whole list at once, which shows more than each of its entries does alone."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from reports.people.directory import Directory
from reports.people.names import sounds
from reports.people.person import Known, Likeness, Match, Person

#: With fewer entries than this, a word that all of them share may still be a name.
_MIN_CLASS = 3


def match_all(sought: Sequence[Person], known: Sequence[Known]) -> list[Match[Known]]:
    """A match for each of `sought`. A known person keeps only those that fit them best.

    Ids are passed over if the two lists number their people differently, as a roster's student
    numbers and Moodle's participant ids do.
    """
    directory, padding = Directory(known), _in_every_key(sought)
    matches = [directory.find(replace(person, lms_id=""), padding) for person in sought]
    if _numbered_alike(sought, matches):
        matches = [
            directory.find(person, padding) if person.lms_id else match
            for person, match in zip(sought, matches, strict=True)
        ]
    best: dict[int, Likeness] = defaultdict(lambda: Likeness.NONE)
    for match in matches:
        if match.person:
            best[id(match.person)] = max(best[id(match.person)], match.likeness)
    return [Match() if m.person and m.likeness < best[id(m.person)] else m for m in matches]


def match_lists(sought: Sequence[Person], known: Sequence[Known]) -> list[Match[Known]]:
    """As `match_all`, but where two fit one known person equally well, neither is certain."""
    matches = match_all(sought, known)
    claims = Counter(id(match.person) for match in matches if match.person)
    return [
        Match(candidates=(match.person,))
        if match.person and claims[id(match.person)] > 1
        else match
        for match in matches
    ]


def _in_every_key(sought: Sequence[Person]) -> set[str]:
    """Words such as the title of the lab."""
    counts = Counter(word for person in sought for word in set(sounds(person.key)))
    return {word for word, count in counts.items() if count == len(sought) >= _MIN_CLASS}


def _numbered_alike(sought: Sequence[Person], without_ids: Sequence[Match[Known]]) -> bool:
    """Whether at least half of those who are recognised without their id have the same id."""
    agreement = [
        person.lms_id == match.person.lms_id
        for person, match in zip(sought, without_ids, strict=True)
        if person.lms_id and match.person and match.person.lms_id
    ]
    return 2 * sum(agreement) >= len(agreement)
