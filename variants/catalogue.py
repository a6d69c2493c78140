"""All the assignments at hand: the bundled ones, and an instructor's own."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib.resources import files as package_files
from pathlib import Path
from typing import Any

from reference.message import InputError, message
from variants.files.building import VariantBuilder
from variants.files.personal import personal_value
from variants.files.reading import Reading, loose, read_assignment
from variants.files.yaml_tree import MAX_CHARACTERS
from variants.formulas.vocabulary import spellings
from variants.variant import Assignment, Variant

_BUNDLED = package_files("variants") / "bundled"
#: Variants kept in memory: every student of a large class may have their own.
CACHED_VARIANTS = 4096


class Catalogue:
    """Bundled files are read when first needed; one's own are checked whole, and at once.

    A file of one's own replaces a bundled assignment of the same id. A pickled catalogue carries
    the content of those files, so another machine needs no copy of them.
    """

    def __init__(self, files: Sequence[Path] = ()) -> None:
        self._contents: dict[str, tuple[bytes, str]] = {}
        for path in files:
            self._add(Path(path))

    def __eq__(self, other: Any) -> bool:
        return isinstance(other, Catalogue) and self._contents == other._contents

    def __hash__(self) -> int:
        return hash(frozenset(self._contents.items()))

    def assignment_ids(self) -> list[str]:
        """The bundled assignments, then one's own."""
        own = [self.reading(key).assignment.id for key in self._contents]
        return [name for name in _bundled_ids() if loose(name) not in self._contents] + own

    def assignment(self, id: str) -> Assignment:
        """What the variants of one assignment share. Raises InputError for an unknown id."""
        return self.reading(id).assignment

    def reading(self, id: str) -> Reading:
        """The assignment together with its file."""
        if loose(id) in self._contents:
            return _read_own(*self._contents[loose(id)])
        for name in _bundled_ids():
            if loose(name) == loose(id):
                return _read_bundled(name)
        known = ", ".join(self.assignment_ids())
        raise InputError(message("variants.no_assignment", id=id[:60], known=known))

    def resolve(self, id_or_path: str) -> Assignment:
        """The assignment with this id, or the one in this file, which joins the catalogue."""
        if loose(id_or_path) not in (*self._contents, *map(loose, _bundled_ids())):
            path = Path(id_or_path)
            if path.suffix.lower() in (".yaml", ".yml") or len(path.parts) > 1 or _is_file(path):
                return self._add(path).assignment
        return self.assignment(id_or_path)

    def variant_ids(self, assignment: str | Assignment | None = None) -> list[str]:
        """The variants of one assignment, or of all."""
        if assignment is None:
            return [id_ for name in self.assignment_ids() for id_ in self.variant_ids(name)]
        return list(self.reading(assignment if isinstance(assignment, str) else assignment.id).keys)

    def variant(
        self, id: str, overrides: Mapping[str, str] = {}, *, student_name: str = ""
    ) -> Variant:
        """A variant, with `overrides` in place of its values and its personal rules applied."""
        reading, variant_id = self._find(id)
        given = {_settable(name, reading): str(text).strip() for name, text in overrides.items()}
        for name, rule in reading.assignment.personal.items():
            if student_name.strip() and name not in given:
                given[name] = str(personal_value(name, rule, student_name))
        return _build(reading, variant_id, tuple(sorted(given.items())))

    def _add(self, path: Path) -> Reading:
        try:
            with path.open("rb") as file:
                content = file.read(4 * MAX_CHARACTERS + 8)  # enough to be refused as too long
        except (OSError, ValueError):
            raise InputError(message("variants.no_file", file=str(path))) from None
        reading = _read_own(content, path.name)
        for variant_id in reading.keys:
            _build(reading, variant_id, ())
        first = self._contents.setdefault(loose(reading.assignment.id), (content, path.name))
        if first[0] != content:
            reason = message("variants.same_id", id=reading.assignment.id, other=first[1])
            raise reading.source.error(("id",), reason)
        return _read_own(*first)

    def _find(self, id: str) -> tuple[Reading, str]:
        wanted = loose(id)
        owners = [
            name for name in self.assignment_ids() if f"{wanted}-".startswith(f"{loose(name)}-")
        ]
        for name in sorted(owners, key=len, reverse=True):
            reading = self.reading(name)
            for variant_id in reading.keys:
                if wanted == loose(variant_id) or (
                    wanted == loose(name) and len(reading.keys) == 1
                ):
                    return reading, variant_id
        if owners:
            known = _span(self.variant_ids(max(owners, key=len)))
        elif near := get_close_matches(id.lower()[:60], self.variant_ids(), n=3, cutoff=0.7):
            known = ", ".join(near)
        else:
            known = "; ".join(_span(self.variant_ids(name)) for name in self.assignment_ids())
        raise InputError(message("variants.no_variant", id=id[:60], known=known))


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long for the file system
        return False


def _span(ids: Iterable[str]) -> str:
    ids = list(ids)
    return ", ".join(ids) or "—" if len(ids) <= 3 else f"{ids[0]} … {ids[-1]}"


def _settable(name: str, reading: Reading) -> str:
    """The input that a typed name stands for; a roster's `Т0` may have a Cyrillic Т."""
    name = name.strip()
    return next((spelt for spelt in spellings(name or "?") if spelt in reading.settable), name)


@cache
def _bundled_ids() -> list[str]:
    names = (entry.name for entry in _BUNDLED.iterdir())
    return sorted(name.removesuffix(".yaml") for name in names if name.endswith(".yaml"))


@cache
def _read_bundled(id: str) -> Reading:
    return read_assignment((_BUNDLED / f"{id}.yaml").read_bytes(), f"{id}.yaml")


_read_own = lru_cache(maxsize=64)(read_assignment)


@lru_cache(maxsize=CACHED_VARIANTS)
def _build(reading: Reading, id: str, overrides: tuple[tuple[str, str], ...]) -> Variant:
    return VariantBuilder(reading, id, reading.entry(id), dict(overrides)).variant()
