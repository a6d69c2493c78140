"""Give each part the candidates that are its own, by what they are and never by what they earn."""

from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

import numpy as np

from grader.languages.discovery.blanks import data_of
from grader.languages.discovery.candidates import Candidate, layers_of, same
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.likeness import Standing, nearest_scheme, standing, starts_as_given
from grader.languages.discovery.responses import MISCOUNT
from grader.languages.discovery.vocabulary import says_model, says_scratch, scheme_named
from reference.problems.numeric import Array
from reference.schemes.case import Size


def assign(experiments: Experiments, found: Sequence[Candidate]) -> dict[str, list[Candidate]]:
    """For each part, the distinct arrays that may be its result. None serves two parts."""
    task = experiments.task
    ranks = {candidate: standing(candidate) for candidate in found}
    solutions = _without_by_products([c for c in found if ranks[c]], ranks)
    best = max((ranks[candidate] for candidate in solutions), default=Standing.NONE)
    by_kind: dict[str, list[Candidate]] = {}
    for candidate in solutions:
        if candidate.names or ranks[candidate] == best:
            # A function that we call ourselves may since have been called with another weight.
            if not candidate.kind or candidate.start.routine:
                candidate.kind = _kind(experiments, candidate, solutions)
            by_kind.setdefault(candidate.kind, []).append(candidate)
    kinds = {part.name: task.kind_of(part) for part in task.variant.parts.values()}
    strays = [c for kind, pool in by_kind.items() if kind not in kinds.values() for c in pool]
    strays = [candidate for candidate in strays if not candidate.names or len(by_kind) == 1]
    pools = {part: by_kind.pop(kind, []) for part, kind in kinds.items()}
    empty = [part for part, pool in pools.items() if not pool]
    if len(empty) == 1:  # another scheme has been written in its place
        pools[empty[0]] = strays
    return {part: _narrowed(experiments, pool, ranks) for part, pool in pools.items()}


def _without_by_products(
    found: list[Candidate], ranks: dict[Candidate, Standing]
) -> list[Candidate]:
    """Drop the layers of a whole grid, the inputs of a solution, and what is left beside it."""

    def first_seen(candidate: Candidate) -> int:
        return next(index for index, c in enumerate(found) if same(c.fine, candidate.fine))

    def yields_to(one: Candidate, other: Candidate) -> bool:
        if other.complete and len(one.fine) < len(other.fine) and other.holds(one):
            return True
        if one.start is not other.start or same(one.fine, other.fine):
            return False
        if _differ_at_ends(one.fine, other.fine) and first_seen(one) < first_seen(other):
            return True
        weaker = ranks[other] < ranks[one] or len(other.binding.axes) < len(one.binding.axes)
        return not weaker and one.complete <= other.complete and _is_by_product(one, other)

    return [one for one in found if not any(yields_to(one, o) for o in found if o is not one)]


def _is_by_product(one: Candidate, other: Candidate) -> bool:
    """Whether an array only serves another of the same run, or is left over from making it."""
    beside = one.sightings[0].at == other.sightings[0].at
    if other.is_solved and other.complete and not one.complete and (beside or not one.is_solved):
        return True
    if one.names and one.names != other.names:
        return False
    if beside and not _is_used(one):
        return _is_used(other) or (_is_scratch(one) and not _is_scratch(other))
    computed = any(s.made or ".return" in s.take for s in other.sightings)
    return _feeds(one, other) and computed and not _is_shown(one)


def _feeds(one: Candidate, other: Candidate) -> bool:
    return any(sighting.key in other.sources for sighting in one.sightings)


def _differ_at_ends(one: Array, other: Array) -> bool:
    """Whether one is the other with a node or two added, at the ends or at an interface."""
    short, long = sorted((one, other), key=lambda layers: layers.shape[1])
    added = long.shape[1] - short.shape[1]
    return 0 < added <= MISCOUNT and len(short) == len(long) and bool(np.isin(short, long).all())


def _is_used(candidate: Candidate) -> bool:
    return any(sighting.used for sighting in candidate.sightings)


def _is_shown(candidate: Candidate) -> bool:
    return any(sighting.shown for sighting in candidate.sightings)


def _is_scratch(candidate: Candidate) -> bool:
    return all(says_scratch(sighting.take) for sighting in candidate.sightings)


def _kind(experiments: Experiments, candidate: Candidate, found: list[Candidate]) -> str:
    """The scheme that the student calls it. If the names are silent or differ, what it is like."""
    every = list(experiments.task.schemes)
    kinds = candidate.names or every
    file = scheme_named([PurePosixPath(candidate.start.file).stem], every)
    if len(kinds) > 1 and len(experiments.outline.scripts) > 1 and file in kinds:
        return file
    if len(kinds) > 1:
        return _likest(experiments, candidate, kinds)
    # A function with a weight may be named for one scheme, and be called for the others too.
    calls = [c for c in found if _statement(c) == _statement(candidate) and c.names == kinds]
    free = [kind for kind in every if not any(c.names == [kind] for c in found)]
    if len(calls) > 1 and any(_likest(experiments, call, every) == kinds[0] for call in calls):
        return _likest(experiments, candidate, [*kinds, *free])
    return kinds[0]


def _likest(experiments: Experiments, candidate: Candidate, kinds: list[str]) -> str:
    task = experiments.task
    if len(kinds) == 1:
        return kinds[0]
    longer = None
    if not candidate.complete and "t" in candidate.binding.axes:
        doubled = Size(task.coarse.nx, 2 * task.coarse.nt)
        run = experiments.run(candidate.start.recipe(candidate.settings), doubled)
        values = run.values(candidate.sightings[0].key)
        longer = None if values is None else layers_of(values, candidate.binding)
    return nearest_scheme(candidate, kinds, longer)


def _narrowed(
    experiments: Experiments, pool: list[Candidate], ranks: dict[Candidate, Standing]
) -> list[Candidate]:
    pool = _preferred(
        pool,
        lambda candidate: ranks[candidate],
        lambda candidate: candidate.is_solved,
        lambda candidate: len(candidate.binding.axes),
        lambda candidate: bool(candidate.names),
        lambda candidate: candidate.complete,
        starts_as_given,
        lambda candidate: len(candidate.fine) == 1,
        _is_used,
        lambda candidate: not _is_scratch(candidate),
        lambda c: (
            not any(says_model(word) for word in (*c.result.words, *c.result.callers, c.start.file))
        ),
    )
    distinct: list[Candidate] = []
    for candidate in pool:
        if not any(same(candidate.fine, other.fine) for other in distinct):
            distinct.append(candidate)
    if len({_statement(candidate) for candidate in distinct}) == 1:
        return _among_calls(experiments, distinct)
    return distinct


def _statement(candidate: Candidate) -> tuple[str, int]:
    return candidate.result.file, candidate.result.line


def _among_calls(experiments: Experiments, calls: list[Candidate]) -> list[Candidate]:
    """Of the calls of one function: those on the variant's data, then that with its defaults."""
    if len(calls) == 1:
        return calls
    task = experiments.task
    latest = {call: _latest_values(experiments, call) for call in calls}
    data = {float(datum.text) for datum in data_of(task) if not datum.is_function}

    def defaults_used(call: Candidate) -> int:
        values = latest[call]
        given = [key[1:] for key in values if key[0] == "parameter"]
        return sum(values["parameter", *key] == values.get(("constant", *key)) for key in given)

    calls = _preferred(
        calls,
        lambda call: call.is_near,
        lambda call: call.fine.shape[1] == task.fine.nx + 1,
        lambda call: len(data.intersection(latest[call].values())),
        lambda call: sum(value in data for value in latest[call].values()),
        defaults_used,
    )
    # Calls on grids of different sizes are the runs of one study.
    return [call for call in calls if call.fine.shape == calls[0].fine.shape]


def _latest_values(experiments: Experiments, call: Candidate) -> dict[tuple[str, ...], float]:
    """The last number that each constant, and each parameter of its own calls, gave before it."""
    run = experiments.run(call.start.recipe(call.settings), patient=not call.binding.axes)
    latest: dict[tuple[str, ...], float] = {}
    for reading in run.seen.readings[: call.result.moment]:
        site = experiments.sites.get(reading.site)
        is_own = site and site.kind == "parameter" and call.result.at.startswith(reading.at)
        if site and (is_own or site.kind == "constant") and reading.value is not None:
            latest[site.kind, site.scope, site.name] = reading.value
    return latest


def _preferred(pool: list[Candidate], *preferences: Callable[[Candidate], int]) -> list[Candidate]:
    """Those that do best by the first preference, of them by the second, and so on."""
    for preference in preferences:
        most = max(map(preference, pool), default=0)
        pool = [candidate for candidate in pool if preference(candidate) == most]
    return pool
