"""Finding the people whom a name, or the name of a file, could mean."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import permutations
from typing import Generic

from reports.people.names import shortens, sound, sounds, words
from reports.people.person import Known, Likeness, Person

#: What students add to their names when they name a file.
_PADDING = frozenset(map(sound, (
    "lab", "hw", "homework", "task", "solution", "solver", "work", "coursework", "variant", "var",
    "final", "main", "master", "fixed", "new",
    "лаба", "лр", "дз", "задание", "решение", "работа", "курсовая",
)))  # fmt: skip
#: A name of more words is tried only in the order in which it is written.
_MAX_SHUFFLED_WORDS = 4
_PATRONYMIC = re.compile(r"[а-я]+(ич|вна|чна)")


class NameIndex(Generic[Known]):
    """People by each way of writing their name whole, and by the sound of each word in it."""

    def __init__(self, people: Sequence[Known]) -> None:
        self._by_letters: dict[str, list[Known]] = defaultdict(list)
        self._without_patronymic: dict[str, list[Known]] = defaultdict(list)
        self._by_sound: dict[str, list[Known]] = defaultdict(list)
        for person in people:
            for letters in _whole_spellings(person):
                self._by_letters[letters].append(person)
            for letters in _spellings_without_patronymic(person):
                self._without_patronymic[letters].append(person)
            for word in {word for name in _spoken(person) for word in name} | _glued(person):
                self._by_sound[word].append(person)

    def find(self, text: str, padding: Collection[str] = ()) -> tuple[Likeness, list[Known]]:
        """All whom the text fits best, and how well. Words that sound as `padding` are skipped."""
        letters = "".join(words(text))
        if whole := self._by_letters.get(letters):
            longer = [p for p in self._without_patronymic.get(letters, []) if p not in whole]
            return Likeness.WHOLE, whole + longer
        spoken = sounds(text)
        bare = [word for word in spoken if word not in _PADDING and word not in padding]
        sharing = {id(p): p for word in bare if len(word) > 1 for p in self._by_sound.get(word, ())}
        alike = [person for person in sharing.values() if _fits_partly(person, spoken, bare)]
        return Likeness.PARTIAL if alike else Likeness.NONE, alike


def _in_every_order(name: Sequence[str]) -> set[str]:
    orders = permutations(name) if len(name) <= _MAX_SHUFFLED_WORDS else [tuple(name)]
    return {"".join(order) for order in orders}


def _whole_spellings(person: Person) -> set[str]:
    mailbox = person.email.partition("@")[0]
    handles = (person.key, person.email, mailbox, person.lms_id, *person.logins)
    return (_in_every_order(words(person.name)) | {"".join(words(h)) for h in handles}) - {""}


def _spellings_without_patronymic(person: Person) -> set[str]:
    name = words(person.name)
    if len(name) != 3:
        return set()
    shorter = (name[:i] + name[i + 1 :] for i in (1, 2) if _PATRONYMIC.fullmatch(name[i]))
    return {letters for short in shorter for letters in _in_every_order(short)}


def _spoken(person: Person) -> list[list[str]]:
    handles = (person.name, person.key, person.email.partition("@")[0])
    return [sounds(handle) for handle in handles if handle]


def _glued(person: Person) -> set[str]:
    """Two or three words of the name run together, as Canvas writes them."""
    name = words(person.name)[:_MAX_SHUFFLED_WORDS]
    return {sound("".join(order)) for count in (2, 3) for order in permutations(name, count)}


def _fits_partly(person: Person, spoken: Sequence[str], bare: Sequence[str]) -> bool:
    """The text is a short form of the name, or holds the whole of it among other words."""
    lettered = [word for word in bare if not word.isdigit()]
    if len(lettered) == 1 and lettered[0] in _glued(person):
        return True
    for name in _spoken(person):
        numbered = any(map(str.isdigit, name))
        if shortens(bare if numbered else lettered, name):
            return True
        if len(name) > 1 and shortens(name, spoken):
            return True
    return False
