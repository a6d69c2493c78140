"""Which files make one program. Students' makefiles are never read."""

import posixpath
from dataclasses import dataclass

from grader.languages.c.declarations import Declarations, words_in
from grader.languages.c.reading import included_by

_COMPILED = (".c", ".cpp", ".cc", ".cxx", ".c++")


@dataclass(frozen=True)
class Unit:
    """The files of one executable."""

    #: Those given to the compiler, the one that it was built round first.
    compiled: tuple[str, ...]
    #: Those, and all that they include: the student's files and the system's.
    reached: frozenset[str]
    has_main: bool


def scripts_in(declared: Declarations) -> list[str]:
    """The files that have a `main` which leads to a loop."""
    mains = (d for d in declared.definitions if d.name == "main" and not d.is_member)
    return list(dict.fromkeys(main.source.name for main in mains if declared.works(main)))


def unit_for(declared: Declarations, file: str) -> Unit:
    """The program that a file belongs to: that of a `main` if it has one, or else its own."""
    mains = [d.source.name for d in declared.definitions if d.name == "main"]
    for main in sorted(mains, key=lambda main: main != file):
        if file in (unit := _grown(declared, main, mains)).reached:
            return unit
    return _grown(declared, file, mains)


def _grown(declared: Declarations, first: str, mains: list[str]) -> Unit:
    """Add, nearest first, each file that defines something which is used and is still missing."""
    sources, compiled = declared.sources, [first]
    others = [name for name in sources if name.lower().endswith(_COMPILED) and name not in mains]
    others.sort(key=lambda name: posixpath.dirname(name) != posixpath.dirname(first))
    while True:
        reached = _with_includes(declared, compiled)
        own = [sources[name] for name in reached if name in sources]
        used = {word for source in own for word in words_in(source.spelling(source.root))}
        defined = {name for source in own for name in _defined(declared, source.name)}
        missing = {name: _defined(declared, name) - defined for name in others}
        useful = (name for name in others if any(words_in(each) <= used for each in missing[name]))
        wanted = next(useful, None)
        if wanted is None:
            return Unit(tuple(compiled), frozenset(reached), not reached.isdisjoint(mains))
        compiled.append(wanted)


def _with_includes(declared: Declarations, files: list[str]) -> set[str]:
    found = list(files)
    for name in found:
        if name in declared.sources:
            found += [other for other in included_by(declared.sources[name]) if other not in found]
    return set(found)


def _defined(declared: Declarations, file: str) -> set[str]:
    """The functions and globals that a file defines; a method goes with its class."""
    source, names = declared.sources[file], set()
    for definition in (d for d in declared.definitions if d.source is source):
        head = source.spelling(definition.result.declarator).partition("(")[0]
        names.add(head.lstrip("*& "))
    for variable in (v for v in declared.variables if v.source is source and not v.scope):
        is_global = variable.declaration.type == "declaration"
        if is_global and "extern" not in words_in(source.spelling(variable.declaration)):
            names.add(variable.name)
    return names
