"""Work that is handed in as a table of values: from a spreadsheet, or from C++ or MATLAB."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

import numpy as np
import sympy as sp

from grader.intake.spreadsheets.cells import WORKBOOK_SUFFIXES, read_sheets
from grader.intake.spreadsheets.printouts import as_table
from grader.judging.checks.tables.extras import check_extras
from grader.judging.checks.tables.fitting import Fit, best_fit, case_of, fit_of, observe
from grader.judging.checks.tables.grid import check_grid
from grader.judging.checks.tables.points import check_points
from grader.judging.verdict import Verdict
from grader.languages.tables.page import BLANK, Page, Region, page_of
from grader.languages.tables.regions import grids, profiles
from reference.message import InputError, Message, message
from reference.schemes.case import Size, solution
from reference.schemes.ladders import has_room
from reference.schemes.weighted import WEIGHTS
from reference.truth.required_resolution import REPORTED_INTERVALS
from variants.files.decoding import decode
from variants.variant import Kind, Variant

TABLE_SUFFIXES = (*WORKBOOK_SUFFIXES, ".csv", ".tsv")
#: These are tables only if they are mostly numbers: they may as well be notes.
TEXT_SUFFIXES = (".txt", ".dat", ".out", ".log", ".md")
#: Limits on the work for one submission.
MOST_FILES, MOST_SOLVED, MOST_JUDGED = 24, 24, 8
#: Numbers with no axes are something else, such as a table of errors, when both `Fit.misfit` and
#: `Observed.unlike_data` exceed this: a typical cell is off by an eighth of u's range.
UNRELATED = 0.35
#: Between readings that fit about equally ill, the table's own axes decide.
AXES_PREFERRED = 0.5
#: A table's title is at most this many rows above it.
TITLE_ROWS = 4

_SCHEME_WORDS = {
    WEIGHTS["explicit"]: r"expl|(?<!не)явн|(?<!ne)yavn",
    WEIGHTS["implicit"]: r"impl|неявн|neyavn",
    WEIGHTS["crank-nicolson"]: r"[ck]rank|кранк|симметричн|(?<![a-z])cn(?![a-z])",
}


def check_tables(
    files: Mapping[str, bytes], variant: Variant, part: str
) -> dict[Kind, Verdict] | None:
    """The verdicts that a table earns for a part; None if no table was handed in for it."""
    pages, unreadable = _pages(files)
    if not pages and not unreadable:
        return None
    verdicts: dict[Kind, Verdict] | None
    if variant.problem.transient:
        fits = _candidates(pages, variant, part)
        verdicts = _whole_grid(fits, pages, variant, part)
        if fits and not verdicts:
            return None
    else:
        lines = [line for page in pages for line in profiles(page, case_of(variant))]
        verdicts = check_points(lines, variant, part) if lines else None
    if verdicts is None:
        if any(name.lower().endswith((".py", ".ipynb")) for name in files):
            return None
        verdicts = _not_found([*unreadable, *_wanted(pages, variant, part)])
    return {
        kind: verdict for kind, verdict in verdicts.items() if kind in variant.assignment.rubric
    }


def _pages(files: Mapping[str, bytes]) -> tuple[list[Page], list[Message]]:
    pages: list[Page] = []
    unreadable = []
    names = [n for n in sorted(files) if n.lower().endswith((*TABLE_SUFFIXES, *TEXT_SUFFIXES))]
    for name in sorted(names, key=lambda n: n.lower().endswith(TEXT_SUFFIXES))[:MOST_FILES]:
        surely = name.lower().endswith(TABLE_SUFFIXES)
        try:
            found = _read(files[name], name)
        except InputError as error:
            unreadable += [error.reason] if surely else []
            continue
        numeric = [
            p for p in found if len(p.cells) - len(p.texts) > max(len(p.texts), REPORTED_INTERVALS)
        ]
        pages += found if surely else numeric
    return pages, unreadable


@lru_cache(maxsize=4)
def _read(content: bytes, name: str) -> tuple[Page, ...]:
    if name.lower().endswith(TEXT_SUFFIXES):
        content = as_table(decode(content)).encode()
    pages = [page_of(sheet, name) for sheet in read_sheets(content, name)]
    return tuple([page for page in pages if page.layout.any()] or pages[:1])


def _candidates(pages: list[Page], variant: Variant, part: str) -> list[Fit]:
    """Each reading of the pages beside the course's scheme, the likeliest first."""
    case, scheme = case_of(variant), variant.scheme(part)
    stable = [Size(run.nx, run.nt) for run in variant.parts[part].runs if not run.unstable]
    expected = [solution(scheme, case.grid(size)) for size in stable]
    regions: dict[tuple[Page, tuple[int, ...], bytes], Region] = {}
    for page in pages:
        for region in sorted(grids(page, case, expected), key=lambda region: not region.has_axes):
            regions.setdefault((page, region.places.shape, region.places.tobytes()), region)
    observed = [
        observe(r, variant) for r in regions.values() if has_room(case, r.places.shape[1] - 1)
    ]
    observed.sort(key=lambda each: (not each.region.has_axes, each.unlike_data))
    fits = [fit_of(each, scheme) for each in observed[:MOST_SOLVED]]

    def unlikeliness(fit: Fit) -> float:
        weight = AXES_PREFERRED if fit.observed.region.has_axes else 1
        return (fit.misfit + fit.observed.unlike_data) * weight

    related = (
        fit
        for fit in fits
        if fit.observed.region.has_axes or min(fit.misfit, fit.observed.unlike_data) < UNRELATED
    )
    return sorted(related, key=unlikeliness)


def _whole_grid(
    fits: list[Fit], pages: list[Page], variant: Variant, part: str
) -> dict[Kind, Verdict] | None:
    """Judge the best table of this part's: a draft beside a right table costs nothing."""
    judged: list[tuple[Fit, dict[Kind, Verdict]]] = []
    foreign: list[Region] = []
    own = [fit for fit in fits if _named_part(fit.observed.region, variant) in (None, part)]
    for rough in own[:MOST_JUDGED]:
        fit, region = best_fit(rough.observed, variant, part), rough.observed.region
        verdicts = check_grid(fit, variant, part)
        judged.append((fit, verdicts))
        if all(verdict.status == "pass" for verdict in verdicts.values()):
            break
        unclaimed = verdicts["grid"].status == "fail" and not _named_part(region, variant)
        claimed = [f.observed.region for f, _ in judged[:-1] if f.observed.region not in foreign]
        if unclaimed and not _overlaps(region, claimed) and _likeliest_part(fit, variant) != part:
            foreign.append(region)
    judged = [
        (fit, verdicts)
        for fit, verdicts in judged
        if verdicts["grid"].status == "pass" or not _overlaps(fit.observed.region, foreign)
    ]
    if not judged:
        return None
    rank = {"pass": 0, "review": 1}
    fit, verdicts = min(judged, key=lambda pair: rank.get(pair[1]["grid"].status, 2))
    if variant.table and verdicts["grid"].status == "pass":
        verdicts["grid"] = check_extras(verdicts["grid"], fit, pages, variant.table)
    return verdicts


def _named_part(region: Region, variant: Variant) -> str | None:
    """The part that a table's title, sheet or file names, where there are several."""
    if len(variant.parts) == 1:
        return None
    page = region.page
    top, left = page.positions[region.places[region.places != BLANK]].min(axis=0)
    above = [
        place
        for place in page.texts
        if top - TITLE_ROWS <= page.positions[place, 0] < top and page.positions[place, 1] <= left
    ]
    for text in (*(page.cells[place].text for place in reversed(above)), page.sheet, page.file):
        lower = text.lower()
        named = [name for name in variant.parts if name.lower() in lower] or [
            name
            for name, task in variant.parts.items()
            if re.search(_SCHEME_WORDS.get(sp.S(task.weight), r"(?!)"), lower)
        ]
        if len(named) == 1:
            return named[0]
    return None


def _likeliest_part(fit: Fit, variant: Variant) -> str:
    def strain(part: str) -> float:
        return float(np.median(fit.observed.strain(variant.scheme(part).row("interior"))))

    return min(variant.parts, key=strain)


def _overlaps(region: Region, others: list[Region]) -> bool:
    cells = region.places[region.places != BLANK]
    return any(other.page is region.page and np.isin(cells, other.places).any() for other in others)


def _wanted(pages: list[Page], variant: Variant, part: str) -> list[Message]:
    if not pages:
        return []
    files = ", ".join(dict.fromkeys(page.file for page in pages))
    runs = variant.parts[part].runs
    if not variant.problem.transient:
        wanted = message("table.wanted_points")
    elif variant.table and runs:
        grid = case_of(variant).grid(Size(runs[0].nx, runs[0].nt))
        ends = {"start": float(grid.x[0]), "stop": float(grid.x[-1]), "end": float(grid.t[-1])}
        wanted = message("table.wanted_steps", h=grid.h, tau=grid.tau, **ends)
    else:
        wanted = message("table.wanted_grid")
    hints = [message("table.unsaved")] if any(page.sheet for page in pages) else []
    return [message("table.not_found", files=files), wanted, *hints]


def _not_found(reasons: list[Message]) -> dict[Kind, Verdict]:
    runs = Verdict("fail", tuple(reasons), fault=message("table.fault_not_found"))
    rest = replace(runs, reasons=(message("table.nothing_to_judge"),), caused_by="runs")
    return {"runs": runs, "grid": rest, "convergence": rest, "accuracy": rest}
