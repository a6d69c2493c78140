"""All the signs of shared work in a class, gathered by pair of students."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import TypeAlias

from grader.similarity.faults import shared_faults
from grader.similarity.fingerprints import Fingerprints, fingerprints, parsed
from grader.similarity.overlap import Overlap, Overlaps
from grader.similarity.own_output import own_output_in
from grader.similarity.sources import source_texts
from grader.similarity.variant_data import (
    Ingredients,
    does_better,
    ingredients_in,
    troubled_checks,
    variants_written_in,
)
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
#: A failing program is graded again on at most this many of its classmates' variants.
MAX_TRIALS = 2
#: Enough to show a circle of copies, without listing each pair in it.
MAX_PARTNERS = 5

#: Grades each (student's key, variant's id), and gives the records in order; None where it cannot.
Regrade: TypeAlias = Callable[[Sequence[tuple[str, str]]], Sequence[Record | None]]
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
    works: Iterable[Work],
    catalogue: Catalogue,
    kit: Mapping[str, bytes] = {},
    regrade: Regrade | None = None,
) -> list[SimilarPair]:
    """The pairs that the instructor should look at, the most alike first.

    `kit` holds the files that were handed out to the class. Without `regrade`, which runs students'
    programs, another variant's data are not looked for.
    """
    digests = _digests(works)
    handed_out = fingerprints(parsed(source_texts(kit)))
    overlaps = Overlaps([digest.fingerprints for digest in digests], handed_out)
    reasons: dict[tuple[int, int], list[Message]] = defaultdict(list)
    for first, second, reason in chain(
        _same_code(digests, overlaps),
        _same_faults(digests, overlaps),
        _others_data(digests, overlaps, catalogue, regrade) if regrade else (),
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
        digests.append(
            _Digest(
                replace(work, files={}),
                fingerprints(programs),
                ingredients_in(chain(*programs.values()))
                if troubled_checks(work.record)
                else set(),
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
    digests: Sequence[_Digest], overlaps: Overlaps, catalogue: Catalogue, regrade: Regrade
) -> Iterator[_Sign]:
    records = _graded(digests)
    trials = list(_worth_a_trial(digests, overlaps, catalogue))
    results = regrade([(digests[i].work.key, records[holder].variant) for i, holder in trials])
    for (index, holder), result in zip(trials, results, strict=True):
        if result and does_better(records[index], result):
            ids = {"own": records[index].variant, "other": result.variant}
            student = digests[index].work.key
            yield index, holder, message("similar.solves_other", student=student, **ids)


def _worth_a_trial(
    digests: Sequence[_Digest], overlaps: Overlaps, catalogue: Catalogue
) -> Iterator[tuple[int, int]]:
    """Each failing program with the classmates whose code, or else whose formulas, it has."""
    held: dict[int, Variant] = {}
    for index, record in _graded(digests).items():
        with suppress(InputError):
            held[index] = catalogue.variant(record.variant)
    a_holder = {variant: index for index, variant in reversed(held.items())}
    for index, own in held.items():
        others = [v for v in a_holder if v is not own and v.assignment.id == own.assignment.id]
        if not others or not troubled_checks(digests[index].work.record):
            continue
        related = (other for other, _ in overlaps.nearest(index, RELATED))
        written = variants_written_in(digests[index].ingredients, own, others)
        holders: dict[Variant, int] = {}
        for holder in chain(islice(related, MAX_PARTNERS), (a_holder[v] for v in written)):
            if held.get(holder) in others:
                holders.setdefault(held[holder], holder)
        yield from ((index, holder) for holder in islice(holders.values(), MAX_TRIALS))


def _graded(digests: Sequence[_Digest]) -> dict[int, Record]:
    records = ((index, digest.work.record) for index, digest in enumerate(digests))
    return {index: record for index, record in records if record and record.state == "graded"}
