"""All the signs of shared work in a class, gathered by pair of students."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import TypeAlias

from grader.similarity.faults import shared_faults
from grader.similarity.fingerprints import Fingerprints, fingerprints, parsed
from grader.similarity.overlap import Overlap, Overlaps
from grader.similarity.own_output import own_output_in
from grader.similarity.sources import source_texts
from grader.similarity.variant_data import Ingredients, ingredients_in, variants_written_in
from reference.message import InputError, Message, message
from reports.documents.similar import SimilarPair
from reports.record import Record
from variants.catalogue import Catalogue
from variants.variant import Variant

#: From here on, code alone makes a pair. Independent solutions of one lab stay below it, and a
#: sweep alone is too short for it: docs/benchmarks.md has the measurement.
SIMILAR = Overlap(tokens=120, share=0.5)
#: From here on, code supports another sign.
RELATED = Overlap(tokens=60, share=0.25)
#: Another variant's data are a sign by themselves from this many formulas on. One formula may be a
#: slip of the eye to the next row of the table.
MIN_FORMULAS = 2
#: Enough to show a circle of copies, without listing each pair in it.
MAX_PARTNERS = 5

#: Two indices of work, and why they make a pair.
_Sign: TypeAlias = tuple[int, int, Message]


@dataclass(frozen=True)
class Work:
    """One submission to compare."""

    key: str
    files: Mapping[str, bytes]
    #: What grading found, if it was graded.
    record: Record | None = None
    #: The members of one team have the same, and are not compared with each other.
    team: str = ""
    #: It is from an earlier year, and is compared only with this year's.
    earlier: bool = False


@dataclass(frozen=True)
class _Digest:
    """What is kept of a work, so that only one work's files are in memory at a time."""

    work: Work
    fingerprints: Fingerprints
    #: Empty unless the program failed on its own variant.
    ingredients: set[Ingredients]
    own_output: str | None


def find_similar(
    works: Iterable[Work], catalogue: Catalogue, kit: Mapping[str, bytes] = {}
) -> list[SimilarPair]:
    """The pairs that the instructor should look at, the most alike first.

    `kit` holds the files that were handed out to the class.
    """
    digests = _digests(works)
    handed_out = fingerprints(parsed(source_texts(kit)))
    overlaps = Overlaps([digest.fingerprints for digest in digests], handed_out)
    reasons: dict[tuple[int, int], list[Message]] = defaultdict(list)
    for first, second, reason in chain(
        _same_code(digests, overlaps),
        _same_faults(digests, overlaps),
        _others_data(digests, overlaps, catalogue),
    ):
        given = reasons[min(first, second), max(first, second)]
        if reason not in given:
            given.append(reason)
    pairs = [
        SimilarPair(
            a=digests[first].work.key,
            b=digests[second].work.key,
            similarity=round(overlaps.between(first, second).share, 2),
            why=why,
            passages=overlaps.passages(first, second),
        )
        for (first, second), why in reasons.items()
    ]
    pairs += [
        SimilarPair(a=d.work.key, why=[message("similar.own_output", file=d.own_output)])
        for d in digests
        if d.own_output
    ]
    return sorted(pairs, key=lambda pair: (-pair.similarity, pair.a, pair.b))


def _digests(works: Iterable[Work]) -> list[_Digest]:
    """This year's first. A team's work is taken once, under its first member's key."""
    digests, teams = [], set()
    for work in works:
        if not work.files or (work.team, work.earlier) in teams:
            continue
        if work.team:
            teams.add((work.team, work.earlier))
        programs = parsed(source_texts(work.files))
        checks = work.record.checks if work.record else []
        failed = any(c.kind == "grid" and c.status in ("fail", "review") for c in checks)
        digests.append(
            _Digest(
                replace(work, files={}),
                fingerprints(programs),
                ingredients_in(chain(*programs.values())) if failed else set(),
                None if work.earlier else own_output_in(work.files),
            )
        )
    return sorted(digests, key=lambda digest: (digest.work.earlier, digest.work.key))


def _same_code(digests: Sequence[_Digest], overlaps: Overlaps) -> Iterator[_Sign]:
    for index, digest in enumerate(digests):
        if digest.work.earlier:
            continue
        for other, _ in islice(overlaps.nearest(index, SIMILAR), MAX_PARTNERS):
            earlier = digests[other].work.earlier
            yield index, other, message("similar.earlier_code" if earlier else "similar.code")


def _same_faults(digests: Sequence[_Digest], overlaps: Overlaps) -> Iterator[_Sign]:
    for first, second, fault, same_values in shared_faults(_graded(digests)):
        overlap = overlaps.between(first, second)
        if same_values:
            yield first, second, message("similar.same_values", fault=fault)
        elif overlap.tokens >= RELATED.tokens and overlap.share >= RELATED.share:
            yield first, second, message("similar.same_fault", fault=fault)


def _others_data(
    digests: Sequence[_Digest], overlaps: Overlaps, catalogue: Catalogue
) -> Iterator[_Sign]:
    """Of those who hold the other variant, the one whose code is nearest makes the pair."""
    held: dict[int, Variant] = {}
    for index, record in _graded(digests).items():
        with suppress(InputError):
            held[index] = catalogue.variant(record.variant)
    dealt = list(dict.fromkeys(held.values()))
    for index, own in held.items():
        if not digests[index].ingredients:
            continue
        others = (variant for variant in dealt if variant.assignment.id == own.assignment.id)
        found, formulas = variants_written_in(digests[index].ingredients, own, others)
        if not found:
            continue
        holders = [other for other, variant in held.items() if variant in found]
        partners = [other for other, _ in overlaps.nearest(index, RELATED) if other in holders]
        if len(found) == 1 and formulas >= MIN_FORMULAS:
            partners += holders
        if partners:
            ids = {"own": own.id, "other": held[partners[0]].id}
            student = digests[index].work.key
            yield index, partners[0], message("similar.others_data", student=student, **ids)


def _graded(digests: Sequence[_Digest]) -> dict[int, Record]:
    records = ((index, digest.work.record) for index, digest in enumerate(digests))
    return {index: record for index, record in records if record and record.state == "graded"}
