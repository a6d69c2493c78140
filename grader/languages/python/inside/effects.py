"""What calling each of a file's functions, classes and objects may do to its global names."""

from collections.abc import Iterable

from .names import Usage
from .statements import Statement

#: An array is followed through at least this many functions that hand it on.
_FORWARDING_DEPTH = 3


class Effects:
    def __init__(self, statements: list[Statement]) -> None:
        self._bodies: dict[str, list[Usage]] = {}
        #: An alias, a partial or an object carries the functions that it was made from.
        self._made_from: dict[str, set[str]] = {}
        self._changing_arguments: set[str] = set()
        for statement in statements:
            usage = statement.usage
            for name in usage.binds | usage.changes:
                if usage.later:
                    self._bodies.setdefault(name, []).append(usage.later)
                if usage.changes_arguments:
                    self._changing_arguments.add(name)
                self._made_from.setdefault(name, set()).update(usage.reads)
        for usage in [statement.usage for statement in statements] * _FORWARDING_DEPTH:
            if usage.forwards_to & self._changing_arguments:
                self._changing_arguments |= usage.binds

    def _bodies_of(self, names: Iterable[str]) -> list[Usage]:
        return [body for name in names for body in self._bodies.get(name, ())]

    def reach(self, names: Iterable[str], *, carried: bool = False) -> set[str]:
        """The globals that the bodies of these functions read, and so on."""
        found, seen, pending = set[str](), set[str](), list(names)
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                for body in self._bodies.get(name, ()):
                    found |= body.reads
                    pending += body.reads
                if carried:
                    pending += self._made_from.get(name, ())
        return found

    def writes(self, functions: Iterable[str]) -> set[str]:
        return {
            n for body in self._bodies_of(functions) for n in body.binds | self.changed_by(body)
        }

    def renews(self, functions: Iterable[str]) -> set[str]:
        return {name for body in self._bodies_of(functions) for name in body.renews}

    def changed_by(self, usage: Usage) -> set[str]:
        passed = {name for callee, name in usage.passes if callee in self._changing_arguments}
        return usage.changes | passed
