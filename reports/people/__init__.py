"""The one matcher of people, for rosters, downloads, gradebooks and the service.

Describe each side as a `Person`, or a subclass, with whatever is known. Then use

- `Directory(known).find(person)` for one person;
- `match_all(sought, known)` for a class's work, of which one student may have several pieces;
- `match_lists(sought, known)` for two lists of people, in which nobody can be two others.

Each gives a `Match`, whose `person` is None unless the answer is certain.
"""

from reports.people.directory import Directory
from reports.people.matching import match_all, match_lists
from reports.people.person import Likeness, Match, Person

__all__ = ["Directory", "Likeness", "Match", "Person", "match_all", "match_lists"]
