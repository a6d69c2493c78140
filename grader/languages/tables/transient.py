"""Which cells are a table over x and t, and which of the tables is a part's."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from grader.languages.tables.candidate import Candidate, narrowed, unlikeness
from grader.languages.tables.page import Page, Region
from grader.languages.tables.regions import grids
from grader.languages.tables.titles import named_part, named_role
from reference.schemes.case import Case, Size, solution
from reference.schemes.ladders import has_room
from reference.schemes.scheme import Scheme
from reference.truth import NoSolution
from variants.variant import Variant

#: This many readings of a submission's pages are set beside a solution.
MOST_READINGS = 32
#: The `unlikeness` of numbers that are typically off by an eighth of u's range.
UNRELATED = 0.35
#: Readings whose unlikeness differs by less than this factor fit about equally.
ABOUT_EQUAL = 2
#: Values this many times nearer to the true solution than the scheme's are the true solution.
FAR_NEARER = 10
#: A table solves an equation if this share of its cells do: a miscopied cell spoils a few.
SOLVED = 0.9


def tables_on(pages: Sequence[Page], case: Case, variant: Variant) -> list[Candidate]:
    """The tables that may be solutions, no two of which share a cell."""
    schemes = [variant.scheme(part) for part in variant.parts]
    readings = _readings(pages, case, variant)
    fits = {reading: _fit(reading, schemes) for reading in readings}
    readings = [r for r in readings if r.region.has_axes or _resembles_solution(r, schemes)]
    tables = []
    while readings:
        best = min(readings, key=fits.__getitem__)
        unsolved, unlike = fits[best]
        as_good = [r for r in readings if fits[r] <= (unsolved, ABOUT_EQUAL * unlike)]
        # Leave no line out, and ignore no axis, for the sake of a slightly better fit.
        table = max(
            (reading for reading in as_good if reading.overlaps(best)),
            key=lambda reading: (reading.region.has_axes, np.isfinite(reading.values).sum()),
        )
        tables.append(table)
        readings = [reading for reading in readings if not reading.overlaps(table)]
    # Beside a solution, bare numbers that meet none of the data are its coordinates or the like.
    solved = {table.region.page for table in tables if table.unlike_data < UNRELATED}
    tables = [
        table
        for table in tables
        if table.region.has_axes or table.unlike_data < UNRELATED or table.region.page not in solved
    ]
    return narrowed(tables, lambda table: named_role(table.region) != "other")


def tables_of_part(tables: Sequence[Candidate], variant: Variant, part: str) -> list[Candidate]:
    """The part's tables, the finest first. None is preferred for being right."""
    own = _dealt(tables, variant)[part]
    task, scheme = variant.parts[part], variant.scheme(part)
    prescribed = [Size(run.nx, run.nt) for run in task.runs if not run.unstable]
    named = [replace(task, method=method) for method in variant.family.methods.values()]
    schemes = [scheme, *(other.scheme(variant.form) for other in named)]
    own = narrowed(
        own,
        lambda table: table.unlike_data < UNRELATED,
        lambda table: not _beats(table, variant, scheme, FAR_NEARER),
        lambda table: table.size in prescribed,
        lambda table: _nearest(table, schemes) is scheme,
        lambda table: table.complete,
        lambda table: not _blows_up(table),
    )
    return sorted(own, key=lambda table: (-table.size.cost, np.median(table.rounding)))


def _readings(pages: Sequence[Page], case: Case, variant: Variant) -> list[Candidate]:
    """Every way to take cells as a grid, those that begin most like the problem first."""
    expected = [
        solution(variant.scheme(name), case.grid(Size(run.nx, run.nt)))
        for name, part in variant.parts.items()
        for run in part.runs
        if not run.unstable
    ]
    regions: dict[tuple[Page, tuple[int, ...], bytes], Region] = {}
    for page in pages:
        for region in sorted(grids(page, case, expected), key=lambda region: not region.has_axes):
            regions.setdefault((page, region.places.shape, region.places.tobytes()), region)
    readings = [Candidate(region, case) for region in regions.values()]
    readings = [reading for reading in readings if has_room(case, reading.size.nx)]
    readings.sort(key=lambda reading: (not reading.region.has_axes, reading.unlike_data))
    return readings[:MOST_READINGS]


def _nearest(table: Candidate, schemes: Sequence[Scheme]) -> Scheme:
    """The scheme whose interior equation the values break least; of equals, the first."""

    def breach(scheme: Scheme) -> tuple[float, float]:
        strain = np.r_[table.strain(scheme), 0]
        return float(np.log(np.maximum(strain, 1)).mean()), float(strain.mean())

    return min(schemes, key=breach) if len(schemes) > 1 else schemes[0]


def _solves(table: Candidate, scheme: Scheme) -> bool:
    """Most of the values satisfy the scheme's interior equation, as far as their digits show."""
    strain = table.strain(scheme)
    return bool(strain.size and np.mean(strain <= 1) >= SOLVED)


def _unlike_solution(reading: Candidate, schemes: Sequence[Scheme]) -> float:
    expected = solution(_nearest(reading, schemes), reading.grid)
    spread = min(np.ptp(np.nan_to_num(expected, posinf=0, neginf=0)), 2 * reading.scale)
    beyond_digits = np.maximum(np.abs(reading.values - expected) - reading.rounding, 0)
    return unlikeness(beyond_digits, np.zeros(1), spread or reading.scale)


def _resembles_solution(reading: Candidate, schemes: Sequence[Scheme]) -> bool:
    return min(reading.unlike_data, _unlike_solution(reading, schemes)) < UNRELATED


def _fit(reading: Candidate, schemes: Sequence[Scheme]) -> tuple[bool, float]:
    """Less is better. Only the right extent gives the steps for which the equation holds."""
    solved = _solves(reading, _nearest(reading, schemes)) and reading.unlike_data < UNRELATED
    return not solved, reading.unlike_data + _unlike_solution(reading, schemes)


def _beats(table: Candidate, variant: Variant, scheme: Scheme, times: float = 1) -> bool:
    """It is no solution of the scheme, and so many times nearer to the true one than that is."""
    if _solves(table, scheme):
        return False
    try:
        true = variant.family.true_solution(variant.problem).at(table.grid.x, table.grid.t)
    except NoSolution:
        return False
    error = np.abs(solution(scheme, table.grid) - true)[1:].mean()
    return bool(times * (np.abs(table.values - true) - table.rounding)[1:].mean() < error)


def _dealt(tables: Sequence[Candidate], variant: Variant) -> dict[str, list[Candidate]]:
    """Each table goes to one part: the one that it is named after, or else the nearest.

    Every few layers of finer runs fit no part's equation, and all are nearest to the same part. It
    keeps one of them, and the others go to parts that have none.
    """
    schemes = {part: variant.scheme(part) for part in variant.parts}
    dealt: dict[str, list[Candidate]] = {part: [] for part in schemes}
    of_finer_runs = []
    for table in tables:
        nearest = _nearest(table, list(schemes.values()))
        named = named_part(table.region, variant) if len(schemes) > 1 else None
        part = named or next(part for part, scheme in schemes.items() if scheme is nearest)
        if not named and len(schemes) > 1 and _beats(table, variant, nearest):
            of_finer_runs.append((table, part))
        else:
            dealt[part].append(table)
    for table, part in of_finer_runs:
        is_new = not any(table.repeats(other) for held in dealt.values() for other in held)
        empty = [name for name in (part, *dealt) if is_new and not dealt[name]]
        dealt[empty[0] if empty else part].append(table)
    return dealt


def _blows_up(table: Candidate) -> bool:
    """Its last layer is a sawtooth, as that of an unstable run is."""
    last = table.values[-1]
    return bool(np.abs(np.diff(last, 2)).mean() > np.abs(last).mean())
