"""What a language finds in a program's text: its functions, and the places to set and to watch.

A *site* is a value that a recipe can replace. A *stage* is a statement after which arrays are
looked at, and a *watch* is one such array. The running program knows each by its index here.
"""

import collections
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from grader.languages.calls import LibraryCall
from grader.languages.discovery.evidence import Site

#: An `output` is a buffer that the function fills. `any` is for a language without declared types.
Use: TypeAlias = Literal["number", "count", "array", "function", "output", "any"]


@dataclass(frozen=True)
class Parameter:
    """One of a function's parameters, with what it can be given."""

    name: str
    use: Use
    #: The function has a value of its own for it.
    optional: bool = False
    #: With `any`: what the function seems to do with it.
    guess: Literal["number", "count", "array", "function"] = "number"


@dataclass(frozen=True, eq=False)
class Function:
    """A function that can be called from outside."""

    name: str
    file: str
    line: int
    parameters: tuple[Parameter, ...]
    #: It has loops or calls something that has. If not, it is a formula.
    works: bool
    #: Its lines, and those of the student's functions that it calls.
    code: tuple[str, ...]
    #: A global that it reads and that only the rest of the program sets, if there is one.
    needs: str = ""


@dataclass(frozen=True)
class Stage:
    """A statement that computes or shows arrays."""

    file: str
    line: int
    #: The function that it stands in; empty in a script.
    scope: str
    #: The arrays that it reads, and those that it prints or plots, as `take` names them.
    reads: frozenset[str] = frozenset()
    shows: frozenset[str] = frozenset()
    #: It stands at the program's top level, where a recipe may leave it out.
    outermost: bool = False


@dataclass(frozen=True)
class Watch:
    """An array that is looked at after a stage."""

    stage: int
    #: Its name in a recipe: `u`, `solve.u` for a local one, or `solve.return`.
    take: str
    #: The stage may change it.
    written: bool = True
    #: The functions that it is given to or comes from, and the strings that go with it.
    words: tuple[str, ...] = ()
    #: The stage computes it by a recurrence or from a system, and not by a formula for each node.
    solved: bool = False


@dataclass
class Marks:
    """All the marks of a program."""

    several_files: bool
    sites: list[Site] = field(default_factory=list)
    #: The indices of the sites that only say how much room an array has.
    capacities: set[int] = field(default_factory=set)
    stages: list[Stage] = field(default_factory=list)
    #: In the order in which their stages end in the text.
    watches: list[Watch] = field(default_factory=list)
    calls: list[LibraryCall] = field(default_factory=list)
    #: For each stage, how `at` and `skip` name it.
    labels: list[str] = field(default_factory=list)

    def add_site(self, site: Site) -> int:
        """The index of a new site. Its key is given by `finish`."""
        self.sites.append(site)
        return len(self.sites) - 1

    def add_stage(self, stage: Stage) -> int:
        """The index of a new stage."""
        self.stages.append(stage)
        return len(self.stages) - 1

    def add_watch(self, watch: Watch) -> int:
        """The index of a new watch."""
        self.watches.append(watch)
        return len(self.watches) - 1

    def add_call(self, name: str, file: str, line: int) -> int:
        """The index of a new call of a library function."""
        self.calls.append(LibraryCall(name, file, line))
        return len(self.calls) - 1

    def finish(self) -> None:
        """Name the sites `N`, `solve.N` or `N@12`, and the stages `12`, or `12.2` on one line."""
        variables = collections.Counter(map(_variable, self.sites))
        seen = collections.Counter[tuple[str, str, int]]()

        def label(name: str, file: str, line: int) -> str:
            seen[name, file, line] += 1
            prefix = f"{file.replace(',', '')}:" if self.several_files else ""
            return f"{prefix}{line}.{seen[name, file, line]}".removesuffix(".1")

        for index, site in enumerate(self.sites):
            key = _variable(site)
            if not site.name or variables[key] > 1:
                name = site.name or f"{site.value or 0:g}"
                key = f"{name}@{label(name, site.file, site.line)}"
            self.sites[index] = site.model_copy(update={"key": key})
        self.labels = [label("", stage.file, stage.line) for stage in self.stages]

    def stage_at(self, label: str, file: str) -> int | None:
        """The stage of a label. One that names no file is in `file`."""
        for spelt in (label.strip(), f"{file.replace(',', '')}:{label.strip()}"):
            if spelt in self.labels:
                return self.labels.index(spelt)
        return None

    def sites_for(self, key: str, file: str) -> list[int]:
        """The sites that a key of `set` means: one by its own key, or else a variable's.

        A bare name may mean a local variable, and then only where its value is written or asked.
        A line with no file before it is in `file`.
        """
        spellings = (key, key.replace("@", f"@{file.replace(',', '')}:"))
        numbered = list(enumerate(self.sites))
        own = [index for index, site in numbered if site.key in spellings]
        variable = [index for index, site in numbered if _variable(site) == key]
        given = [i for i, site in numbered if site.name == key and site.kind in _ORIGINS]
        return own or variable or given


_ORIGINS = ("constant", "prompt")


def qualified(scope: str, name: str) -> str:
    """A variable as a recipe names it.

    >>> qualified("solve", "u"), qualified("", "N")
    ('solve.u', 'N')
    """
    return f"{scope}.{name}" if scope else name


def _variable(site: Site) -> str:
    return qualified(site.scope, site.name)
