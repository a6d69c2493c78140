"""Grade the corpus, and count what Gridmark and a plain comparison of grids each get wrong."""

import argparse
import os
import statistics
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from benchmarks.baseline import TOLERANCES
from benchmarks.corpus.cases import cases, labelled_cases, short_cases, with_mutants
from benchmarks.corpus.labelling.stored import labelled, store, stored_labels
from benchmarks.corpus.mutants import SEED, Mutant
from benchmarks.corpus.programs import Program
from benchmarks.markdown import table
from benchmarks.outcome import Outcome, outcome_of

#: The share of wrong mutants that must be located rightly.
LOCATED_SHARE = 0.9


def outcomes(programs: Sequence[Program], seed: int = SEED, jobs: int = 1) -> Iterator[Outcome]:
    """Label those of the programs that are new mutants, and grade them all."""
    chosen = with_mutants(programs, seed)
    spoilt = [case for case in chosen if isinstance(case, Mutant)]
    singles = [single for mutant in spoilt for single in mutant.singles]
    grade = partial(outcome_of, labels=labelled([*spoilt, *singles], stored_labels(), jobs))
    if jobs == 1:
        yield from map(grade, chosen)
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield from pool.map(grade, chosen, chunksize=4)


def meets_targets(found: Sequence[Outcome]) -> bool:
    """No correct program is marked down, no wrong one passes, and nothing untrue is said."""
    located = [outcome.located for outcome in found if outcome.places]
    return (
        all(outcome.verdict == "pass" for outcome in found if outcome.group == "correct")
        and all(outcome.verdict != "pass" for outcome in found if outcome.group == "wrong")
        and sum(located) >= LOCATED_SHARE * len(located)
        and not any(outcome.untrue for outcome in found)
    )


def verdict_table(found: Sequence[Outcome]) -> str:
    """The counts of wrong verdicts, for Gridmark and for the plain test."""

    def row(title: str, group: str, verdict: str) -> list[object]:
        members = [outcome for outcome in found if outcome.group == group]
        plain = [
            ["pass" if outcome.passes_baseline(tolerance) else "fail" for outcome in members]
            for tolerance in TOLERANCES
        ]
        columns = [[outcome.verdict for outcome in members], *plain]
        return [title, len(members), *(column.count(verdict) for column in columns)]

    placed = [outcome.located for outcome in found if outcome.places]
    share = f"{sum(placed)} ({sum(placed) / max(len(placed), 1):.1%})"
    stated = sum(len(outcome.statements) for outcome in found)
    untrue = sum(len(outcome.untrue) for outcome in found)
    unchecked = sum(len(outcome.unchecked) for outcome in found)
    blank = [""] * len(TOLERANCES)
    return table(
        ["", "Of", "Gridmark", *(f"Expected grid to {tolerance:g}" for tolerance in TOLERANCES)],
        [
            row("Correct programs that lost a point", "correct", "fail"),
            row("Correct programs sent to review", "correct", "review"),
            row("Wrong mutants that passed", "wrong", "pass"),
            row("Wrong mutants sent to review", "wrong", "review"),
            ["Wrong mutants that run, located rightly", len(placed), share, *[0] * len(TOLERANCES)],
            row("Harmless mutants that lost a point", "harmless", "fail"),
            row("Harmless mutants sent to review", "harmless", "review"),
            ["Stated rows and slips that are untrue", stated, untrue, *blank],
            ["Stated rows and slips that are unchecked", stated, unchecked, *blank],
        ],
    )


def cost_table(found: Sequence[Outcome]) -> str:
    """How much computing the grader asks of a program, by assignment."""

    def figures(assignment: str, wanted: Callable[[Outcome], bool]) -> list[str]:
        own = (o for o in found if o.program.task.assignment == assignment and wanted(o))
        steps = [count for outcome in own for count in outcome.node_steps.values()] or [0]
        return [f"{statistics.median_low(steps):,}", f"{max(steps):,}"]

    return table(
        ["Node-steps for one part", "Correct: median", "most", "Mutants: median", "most"],
        [
            [name, *figures(name, lambda o: not o.mutant), *figures(name, lambda o: bool(o.mutant))]
            for name in dict.fromkeys(outcome.program.task.assignment for outcome in found)
        ],
    )


def relabel(jobs: int, *, afresh: bool) -> None:
    """Label the mutants, and the programs that they come from."""
    programs = labelled_cases()
    store(programs, labelled(with_mutants(programs), {} if afresh else stored_labels(), jobs))


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.mutation", description=__doc__)
    parser.add_argument("patterns", nargs="*", help="only these, such as 'heat-3*' or '*.sign'")
    parser.add_argument("--short", action="store_true", help="the part that the tests run")
    parser.add_argument("--group", choices=["correct", "mutants"], help="only this half")
    parser.add_argument(
        "-v", "--verbose", action="count", default=0, help="show each miss; twice, every case"
    )
    parser.add_argument("--seed", type=int, default=SEED, help="other mutants, labelled on the fly")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--relabel", choices=["changed", "all"], help="only rewrite labels.tsv")
    options = parser.parse_args()
    if options.relabel:
        relabel(options.jobs, afresh=options.relabel == "all")
        return 0
    programs = short_cases() if options.short else cases(options.patterns, options.seed)
    if options.group:
        programs = [p for p in programs if ("." in p.name) == (options.group == "mutants")]
    if not programs or (options.short and (options.patterns or options.seed != SEED)):
        parser.error("no program matches, or --short was given with a pattern or a seed")
    programs.sort(key=lambda program: program.task.id)  # the grader keeps a variant's references
    found = []
    for outcome in outcomes(programs, options.seed, options.jobs):
        found.append(outcome)
        if options.verbose > (0 if outcome.miss else 1):
            print(outcome.account(), flush=True)
        elif outcome.miss:
            print(f"{outcome.program.name}: {outcome.miss}", file=sys.stderr)
    print(verdict_table(found), cost_table(found), sep="\n\n")
    return 0 if meets_targets(found) else 1


if __name__ == "__main__":
    sys.exit(main())
