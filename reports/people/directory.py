"""Finding one person in a list: by e-mail address, login or id first, and only then by name."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Generic

from reports.people.name_index import NameIndex
from reports.people.names import share_a_word, words
from reports.people.person import Known, Likeness, Match, Person


class Directory(Generic[Known]):
    """A list of people, indexed so that a look-up costs the same in a class of any size.

    >>> group = Directory([Person("a", "Узлов Иван Ильич", "ivan@example.org")])
    >>> group.find(Person("", "Иван Узлов")).person.key
    'a'
    >>> group.find(Person("", "Узлов Иван Ильич", "other@example.org")).person is None
    True
    """

    def __init__(self, people: Sequence[Known]) -> None:
        self._names = NameIndex(people)
        self._by_id: dict[str, list[Known]] = defaultdict(list)
        self._by_login: dict[str, list[Known]] = defaultdict(list)
        for person in people:
            if person.lms_id:
                self._by_id[person.lms_id].append(person)
            own_key = [person.key] if _is_login(person) else []
            for login in _folded([person.email, *person.logins, *own_key]):
                self._by_login[login].append(person)

    def find(self, sought: Person, padding: Collection[str] = ()) -> Match[Known]:
        """Who `sought` is. `padding` are words of its key that are no part of a name.

        An address or a login decides, whatever the name. So does an id, unless the name
        contradicts it. A name decides only if it fits one person, and they have no other address
        and no other id.
        """
        likeness, named = self._names.find(sought.name, padding)
        if not named:
            likeness, named = self._names.find(sought.key, padding)
        with_id = self._by_id.get(sought.lms_id, [])
        if with_login := self._with_login(sought):
            return _by_login(sought, with_login, with_id, named)
        if with_id:
            return _by_id(sought, with_id, named)
        possible = [
            person
            for person in named
            if not _differ(person.email, sought.email) and not _differ(person.lms_id, sought.lms_id)
        ]
        return _one_of(possible, likeness)

    def _with_login(self, sought: Person) -> list[Known]:
        """The holders of an address or a login. A roster's login may be a folder's name."""
        logins = _folded([sought.email, *sought.logins, sought.key])
        found = [person for login in logins for person in self._by_login.get(login, [])]
        if not found:
            holders = self._by_login.get(sought.name.casefold(), [])
            found = [person for person in holders if not _differ(person.email, sought.email)]
        return _each_once(found)


def _by_login(
    sought: Person, with_login: list[Known], with_id: list[Known], named: list[Known]
) -> Match[Known]:
    with_address = [person for person in with_login if _same(person.email, sought.email)]
    holders = with_address or with_login
    if len(holders) > 1:  # brothers may share an address
        holders = [p for p in holders if p in with_id or p in named] or holders
    if with_id and not any(person in with_id for person in holders):
        return Match(candidates=tuple(_each_once([*holders, *with_id])))
    if len(holders) > 1:
        return Match(candidates=tuple(holders))
    holder = holders[0]
    same_login = set(_folded(sought.logins)) & set(_folded([holder.key, *holder.logins]))
    if with_address or with_id or same_login:
        return Match(holder, likeness=Likeness.IDENTIFIED)
    # Only a key or a name was equal to the login, and that counts for no more than a name.
    if _differ(holder.email, sought.email):
        return Match(candidates=(holder,))
    return Match(holder, likeness=Likeness.WHOLE)


def _by_id(sought: Person, with_id: list[Known], named: list[Known]) -> Match[Known]:
    """Ids of different systems, and of Moodle's different assignments, may coincide by chance."""
    if confirmed := [person for person in with_id if person in named]:
        return _one_of(confirmed, Likeness.IDENTIFIED)
    holder = with_id[0]
    other_name = sought.name and holder.name and not share_a_word(sought.name, holder.name)
    if named or other_name or _differ(holder.email, sought.email):
        return Match(candidates=tuple(_each_once([*with_id, *named])))
    return _one_of(with_id, Likeness.IDENTIFIED)


def _one_of(people: Sequence[Known], likeness: Likeness) -> Match[Known]:
    if len(people) == 1:
        return Match(people[0], likeness=likeness)
    return Match(candidates=tuple(people))


def _is_login(person: Person) -> bool:
    """Whether the key is more than the name, which a namesake could have too."""
    return sorted(words(person.key)) != sorted(words(person.name))


def _folded(logins: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(login.casefold() for login in logins if login))


def _same(first: str, second: str) -> bool:
    return bool(first) and first.casefold() == second.casefold()


def _differ(first: str, second: str) -> bool:
    return bool(first and second) and not _same(first, second)


def _each_once(people: Iterable[Known]) -> list[Known]:
    return list({id(person): person for person in people}.values())
