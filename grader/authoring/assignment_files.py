"""An instructor's jobs on an assignment file: audit it, generate variants, start a new one."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import TypeVar

from reference.message import InputError, Message, message
from reports.phrasing import translated, words
from reports.wording import Language, say
from variants.catalogue import Catalogue
from variants.files.reading import Reading, check_id, read_assignment

T = TypeVar("T")


@dataclass(frozen=True)
class Finding:
    """A defect of a variant. The message says what it does to students, and how to mend it."""

    variant: str
    kind: str
    message: str
    #: Where the variant starts in its file.
    line: int


@dataclass(frozen=True)
class AcceptedFinding(Finding):
    """A defect that the file accepts, and the instructor's reason."""

    reason: str


@dataclass(frozen=True)
class Audit:
    """What is wrong with an assignment's variants."""

    assignment: str
    #: The variants that were audited.
    variants: list[str]
    findings: list[Finding]
    accepted: list[AcceptedFinding] = field(default_factory=list)


def audit_assignment(
    assignment: str | Path, *, files: Sequence[Path] = (), language: Language = "en"
) -> Audit:
    """Audit every variant of an assignment, given by its id or its file."""
    from variants.audit import audit

    reading = _reading(assignment, files)
    each = _tracked(audit(reading), len(reading.keys), message("audit.progress"), language)
    result = Audit(reading.assignment.id, list(reading.keys), [])
    for one in chain.from_iterable(each):
        facts = (one.variant, one.kind, words(one.reason, language), one.line)
        if one.accepted:
            result.accepted.append(AcceptedFinding(*facts, translated(one.accepted, language)))
        else:
            result.findings.append(Finding(*facts))
    return result


def generate_assignment(
    assignment: str | Path,
    count: int,
    seed: int,
    *,
    keep: bool = False,
    files: Sequence[Path] = (),
    language: Language = "en",
) -> str:
    """The assignment's file with new variants: after its own if `keep`, else in their place."""
    from variants.generation.generator import new_variants
    from variants.generation.writing import with_variants

    reading = _reading(assignment, files)
    made = new_variants(reading, count, seed)
    kept = (reading.source.root.plain().get("variants") or {}) if keep else {}
    new = dict(_tracked(made, count, message("variants.generating"), language))
    text = with_variants(reading, kept | new)
    try:
        read_assignment(text.encode(), reading.source.name)
    except InputError:
        raise InputError(message("variants.too_many")) from None
    return text


def new_assignment(id: str, *, like: str | None = None, language: Language = "en") -> str:
    """A small, sound assignment with a comment on each section, or a copy of a bundled one."""
    check_id(id)
    if like is None:
        return say(message("new.file", id=id), language)
    source = Catalogue().reading(like).source
    lines = source.text.split("\n")
    lines[source.line(("id",)) - 1] = f"id: {id}"
    return "\n".join(lines)


def _reading(assignment: str | Path, files: Sequence[Path]) -> Reading:
    catalogue = Catalogue(files)
    return catalogue.reading(catalogue.resolve(str(assignment)).id)


def _tracked(items: Iterable[T], total: int, label: Message, language: Language) -> Iterable[T]:
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, say(label, language), total, console=Console(stderr=True), transient=True)
