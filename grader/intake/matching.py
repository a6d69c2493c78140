"""Which student on the roster an entry belongs to. Between namesakes it never guesses."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import permutations

from grader.intake.names import shortens, sound, words
from grader.intake.roster import Student

#: What students add to their names when they name a file.
_PADDING = frozenset(map(sound, (
    "lab", "hw", "homework", "task", "solution", "solver", "work", "coursework", "variant", "var",
    "final", "main", "master", "fixed", "new",
    "лаба", "лр", "дз", "задание", "решение", "работа", "курсовая",
)))  # fmt: skip
#: A name of more words is tried only in the order in which it is written.
_MAX_SHUFFLED_WORDS = 4
#: With fewer entries than this, a word that most of them share may still be a name.
_MIN_CLASS = 3


class Likeness(IntEnum):
    NONE = 0
    #: A part of the name, initials, another alphabet, or an id with a name that is nobody's.
    PARTIAL = 1
    #: The whole name, login or address, in any order, case and punctuation.
    WHOLE = 2
    #: The id in the LMS with a name that agrees, or the roster's key letter for letter.
    CERTAIN = 3


@dataclass(frozen=True)
class Match:
    #: One student if the entry is theirs; several if it could be any of them.
    students: tuple[Student, ...] = ()
    likeness: Likeness = Likeness.NONE


class Directory:
    """The roster, indexed so that a look-up costs the same in a class of any size."""

    def __init__(self, students: Sequence[Student]) -> None:
        self._by_key = {student.key: student for student in students}
        self._by_id: dict[str, list[Student]] = defaultdict(list)
        self._by_letters: dict[str, list[Student]] = defaultdict(list)
        self._by_sound: dict[str, list[Student]] = defaultdict(list)
        for student in students:
            self._by_id[student.lms_id].append(student)
            for letters in _whole_spellings(student):
                self._by_letters[letters].append(student)
            for word in {word for name in _spoken(student) for word in name} | _glued(student):
                self._by_sound[word].append(student)

    def find(self, label: str, lms_id: str = "", padding: Iterable[str] = ()) -> Match:
        by_name = self._by_name(label, _PADDING.union(padding))
        by_id = self._by_id.get(lms_id, []) if lms_id else []
        # A roster's "id" may count something else, so it yields to a name that contradicts it.
        if len(by_id) == 1 and (by_id[0] in by_name.students or not by_name.students):
            return Match((by_id[0],), Likeness.CERTAIN if by_name.students else Likeness.PARTIAL)
        return by_name

    def _by_name(self, label: str, padding: frozenset[str]) -> Match:
        if label in self._by_key:
            return Match((self._by_key[label],), Likeness.CERTAIN)
        if whole := self._by_letters.get("".join(words(label))):
            return Match(tuple(whole), Likeness.WHOLE)
        spoken = _sounds(label)
        bare = [word for word in spoken if word not in padding]
        sharing = {s.key: s for word in bare if len(word) > 1 for s in self._by_sound.get(word, ())}
        alike = tuple(student for student in sharing.values() if _partly(student, spoken, bare))
        return Match(alike, Likeness.PARTIAL if alike else Likeness.NONE)


def match_all(labels: Sequence[tuple[str, str]], directory: Directory) -> list[Match]:
    """A match for each (name, LMS id). A student keeps only the entries that are most like them."""
    counts = Counter(word for label, _ in labels for word in set(_sounds(label)))
    common = [word for word, count in counts.items() if count == len(labels) >= _MIN_CLASS]
    matches = [directory.find(label, lms_id, common) for label, lms_id in labels]
    best: dict[str, Likeness] = defaultdict(lambda: Likeness.NONE)
    for match in matches:
        if len(match.students) == 1:
            best[match.students[0].key] = max(best[match.students[0].key], match.likeness)
    return [
        Match() if len(m.students) == 1 and m.likeness < best[m.students[0].key] else m
        for m in matches
    ]


def _whole_spellings(student: Student) -> set[str]:
    name = words(student.name)
    orders = permutations(name) if len(name) <= _MAX_SHUFFLED_WORDS else [tuple(name)]
    handles = (student.key, student.email, student.email.partition("@")[0], student.lms_id)
    return {"".join(order) for order in (*orders, *map(words, handles))} - {""}


def _sounds(text: str) -> list[str]:
    # In "Иванов ИИ" the capitals are two initials.
    if not text.isupper():
        text = re.sub(r"(?<![A-ZА-ЯЁ])([A-ZА-ЯЁ])([A-ZА-ЯЁ])(?![^\W\d_])", r" \1 \2", text)
    return [s[0] if len(word) == 1 else s for word in words(text) if (s := sound(word))]


def _spoken(student: Student) -> list[list[str]]:
    handles = (student.name, student.key, student.email.partition("@")[0])
    return [_sounds(handle) for handle in handles if handle]


def _glued(student: Student) -> set[str]:
    """Two or three words of the name run together, as Canvas writes them."""
    name = words(student.name)[:_MAX_SHUFFLED_WORDS]
    return {sound("".join(order)) for count in (2, 3) for order in permutations(name, count)}


def _partly(student: Student, spoken: Sequence[str], bare: Sequence[str]) -> bool:
    lettered = [word for word in bare if not word.isdigit()]
    if len(lettered) == 1 and lettered[0] in _glued(student):
        return True
    return any(
        shortens(bare if any(map(str.isdigit, name)) else lettered, name)
        or (len(name) > 1 and shortens(name, spoken))
        for name in _spoken(student)
    )
