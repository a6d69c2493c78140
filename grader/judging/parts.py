"""Judge one part of a submission: a function, or a table handed in for it."""

import re
from dataclasses import dataclass, replace
from functools import cache, partial

from grader.intake.manifest import Claims, Manifest
from grader.judging import options
from grader.judging.checks.accuracy import check_accuracy
from grader.judging.checks.claims import check_claims, claims_without_scheme
from grader.judging.checks.convergence import check_convergence
from grader.judging.checks.grid import check_grid
from grader.judging.checks.rules import check_rules
from grader.judging.checks.runs import check_runs, failed_to_run
from grader.judging.checks.tables.verdicts import table_verdicts
from grader.judging.diagnosis.faults.no_scheme import ignores_grid, is_constant
from grader.judging.diagnosis.inquiry import Inquiry, open_inquiry
from grader.judging.plane import claims as plane_claims
from grader.judging.plane.part import judge_on_rectangle
from grader.judging.plane.reading import Reader
from grader.judging.scoring import share
from grader.judging.trials.plan import gather
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from grader.languages.seam import Solver
from grader.languages.tables.solver import Table
from reference.message import message
from variants.options import arising
from variants.variant import Kind, Part, Rules, Variant

#: No scheme can be written in fewer statements than this: its heading, its coefficients, its solve
#: and its result.
FEWEST_STATEMENTS = 4
#: Comments, imports, and the parameters of a heading that is spread over several lines.
_NO_STATEMENT = re.compile(r"#|//|%|import |from |\w+,(\s*#|$)|\W*$")


@dataclass(frozen=True)
class Judged:
    """The verdicts on one part."""

    verdicts: dict[Kind, Verdict]
    #: None unless a function gave a grid.
    inquiry: Inquiry | None = None
    #: False if nothing was handed in for the part but a stub, a constant or a formula.
    attempted: bool = True
    #: What stands for `inquiry` on a rectangle, and whether the values there are some scheme's.
    reader: Reader | None = None
    has_scheme: bool = False


def kinds_of(variant: Variant, part: Part) -> list[Kind]:
    """The checks of a part, in order. `runs` and `grid` are shown even if they carry no points."""
    kinds: list[Kind] = ["convergence", "accuracy", "order-claim", "stability-claim"]
    if part.rules != Rules():
        kinds.append("rules")
    return ["runs", "grid", *(kind for kind in kinds if kind in variant.assignment.rubric)]


def judge_part(
    function: Solver | Failure, manifest: Manifest, variant: Variant, part: Part
) -> Judged:
    """A verdict on each of a part's checks: on what it computes, then on what it claims."""
    stated = manifest.claims.get(part.name, Claims())
    if isinstance(function, Failure):
        attempted = function.doubtful or not function.absent
        judged = Judged({"runs": failed_to_run(function)}, attempted=attempted)
    elif isinstance(function, Table):
        judged = _judge_table(function, variant, part)
    elif variant.form.planar:
        judged = _judge_plane(options.with_values(function, part, {}), variant, part)
    elif arising(variant, part):
        return _judge_options(function, stated, variant, part)
    else:
        judged = judge_solver(options.with_values(function, part, {}), variant, part)
    verdicts = judged.verdicts | _claims(stated, judged, variant, part)
    return replace(judged, verdicts=_all_kinds(verdicts, variant, part))


def _all_kinds(verdicts: dict[Kind, Verdict], variant: Variant, part: Part) -> dict[Kind, Verdict]:
    """A check that could not be made shares the fate of `runs`."""
    missing = Verdict("fail", (message("runs.not_checked"),), caused_by="runs")
    if verdicts["runs"].status == "review":
        missing = Verdict("review", (message("runs.awaits_review"),), caused_by="runs")
    return {kind: verdicts.get(kind, missing) for kind in kinds_of(variant, part)}


def _judge_options(function: Solver, stated: Claims, variant: Variant, part: Part) -> Judged:
    """Each combination of options is judged, and the claims against the most accurate ones."""
    results: list[tuple[dict[str, int], dict[Kind, Verdict]]] = []
    run: list[tuple[Part, Judged]] = []
    for setting in options.matched_settings(function, variant, part):
        values = {k: v for k, v in setting.arguments if k in function.asks} if setting else {}
        judged = Judged({"runs": options.not_selectable(part)})
        if setting:
            judged = judge_solver(options.with_values(function, part, values), variant, setting)
            run.append((setting, judged))
        results.append((values, _all_kinds(judged.verdicts, variant, part)))
    verdicts = {
        kind: options.combined([(values, each[kind]) for values, each in results])
        for kind in kinds_of(variant, part)
    }
    best = [judged for setting, judged in run if setting.order.reach(part.order)]
    claims = [_claims(stated, each, variant, part) for each in best or [Judged({})]]
    verdicts |= {kind: max((each[kind] for each in claims), key=share) for kind in claims[0]}
    inquiries = (each.inquiry for each in (*best, *(judged for _, judged in run)))
    return Judged(verdicts, next(filter(None, inquiries), None))


def judge_solver(function: Solver, variant: Variant, part: Part) -> Judged:
    """Run a solver, and judge what it computes."""
    trial = Trial(function, variant, part)
    evidence = gather(trial)
    inquiry = open_inquiry(evidence) if evidence.observations.get(trial.own) else None
    verdicts: dict[Kind, Verdict] = {
        "runs": check_runs(inquiry.evidence if inquiry else evidence, inquiry)
    }
    if inquiry is None or (trial.first_misshapen and not inquiry.on_variant.exact):
        if rules := _rules(trial, "runs"):
            verdicts["rules"] = rules
        return Judged(verdicts, attempted=_is_written_out(function))
    verdicts["grid"] = grid = check_grid(inquiry)
    if grid.status == "fail" and set(grid.where) & set(verdicts["runs"].where):
        verdicts["runs"] = replace(verdicts["runs"], caused_by="grid")  # one miscount shows in both
    verdicts["convergence"] = convergence = check_convergence(inquiry, grid)
    if "accuracy" in variant.assignment.rubric:
        verdicts["accuracy"] = check_accuracy(inquiry, grid, convergence)
    solves = grid.status != "fail" or not (
        all(map(is_constant, inquiry.observations)) or ignores_grid(inquiry)
    )
    if rules := _rules(trial, None if solves else "grid"):
        verdicts["rules"] = rules
    return Judged(verdicts, inquiry, attempted=solves or _is_written_out(function))


def _judge_plane(function: Solver, variant: Variant, part: Part) -> Judged:
    found = judge_on_rectangle(function, variant, part)
    attempted = found.has_scheme or _is_written_out(function)
    return Judged(found.verdicts, None, attempted, found.reader, found.has_scheme)


def _judge_table(table: Table, variant: Variant, part: Part) -> Judged:
    judge = cache(partial(judge_solver, variant=variant, part=part))
    verdicts = table_verdicts(table, variant, part, judge)
    # Claims and figures go by the table's scheme only where it shows one.
    shows_scheme = table.is_whole_grid and verdicts["grid"].status != "review"
    return Judged(verdicts, judge(table).inquiry if shows_scheme else None)


def _rules(trial: Trial, failed: Kind | None) -> Verdict | None:
    """Keeping the rules earns points only for a function that solves a scheme by itself.

    `failed` names the check which found that it does not.
    """
    if trial.library_calls is None:
        return None
    verdict = check_rules(trial.library_calls, trial.part.rules)
    if verdict.status == "pass" and failed:
        return Verdict("fail", (message("rules.nothing_solved"),), caused_by=failed)
    return verdict


def _is_written_out(function: Solver) -> bool:
    """Whether there is more to a function than a stub or a one-line formula."""
    lines = [line.strip() for line in function.code]
    statements = [line for line in lines if line and not _NO_STATEMENT.match(line)]
    return len(statements) >= FEWEST_STATEMENTS


def _claims(stated: Claims, judged: Judged, variant: Variant, part: Part) -> dict[Kind, Verdict]:
    if not judged.attempted:
        return claims_without_scheme(
            stated, variant, "grid" if judged.inquiry or judged.reader else "runs"
        )
    if variant.form.planar:
        reader = judged.reader if judged.has_scheme else None
        return plane_claims.check_claims(stated, reader, variant, part)
    failed = "grid" in judged.verdicts and judged.verdicts["grid"].status == "fail"
    return check_claims(stated, judged.inquiry, variant, part, grid_failed=failed)
