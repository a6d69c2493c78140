"""Judge one part of a submission: a function, or a table handed in for it."""

from dataclasses import dataclass, replace

from grader.intake.manifest import Claims, Manifest
from grader.intake.submission import Submission
from grader.judging.checks.accuracy import check_accuracy
from grader.judging.checks.claims import check_claims
from grader.judging.checks.convergence import check_convergence
from grader.judging.checks.grid import check_grid
from grader.judging.checks.rules import check_rules
from grader.judging.checks.runs import check_runs, failed_to_run
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.trials.plan import gather
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from grader.languages.seam import Solver
from reference.message import message
from variants.variant import Kind, Part, Rules, Variant


@dataclass(frozen=True)
class Judged:
    verdicts: dict[Kind, Verdict]
    #: None unless a function gave a grid.
    inquiry: Inquiry | None = None


def kinds_of(variant: Variant, part: Part) -> list[Kind]:
    """The checks of a part, in order. `runs` and `grid` are shown even if they carry no points."""
    kinds: list[Kind] = ["convergence", "accuracy", "order-claim", "stability-claim"]
    if part.rules != Rules():
        kinds.append("rules")
    return ["runs", "grid", *(kind for kind in kinds if kind in variant.assignment.rubric)]


def judge_part(
    function: Solver | Failure,
    submission: Submission,
    manifest: Manifest,
    variant: Variant,
    part: Part,
) -> Judged:
    if isinstance(function, Failure):
        judged = _table(submission, variant, part) or Judged({"runs": failed_to_run(function)})
    else:
        judged = _function(function, variant, part)
        if judged.inquiry is None and variant.table:
            judged = _table(submission, variant, part) or judged
    faulty = "grid" in judged.verdicts and judged.verdicts["grid"].status == "fail"
    stated = manifest.claims.get(part.name, Claims())
    claims = check_claims(stated, judged.inquiry, variant, part, grid_failed=faulty)
    verdicts = judged.verdicts | claims
    not_run = Verdict("fail", (message("runs.not_checked"),), caused_by="runs")
    return replace(judged, verdicts={k: verdicts.get(k, not_run) for k in kinds_of(variant, part)})


def _function(function: Solver, variant: Variant, part: Part) -> Judged:
    trial = Trial(function, variant, part)
    evidence = gather(trial)
    inquiry = None
    if evidence.observations.get(trial.own):
        inquiry = Inquiry(evidence, list(evidence.observations))
    verdicts: dict[Kind, Verdict] = {"runs": check_runs(evidence, inquiry)}
    if trial.library_calls is not None:
        verdicts["rules"] = check_rules(trial.library_calls, part.rules)
    if inquiry is None or (trial.miscounted and not inquiry.on_variant.exact):
        return Judged(verdicts)
    verdicts["grid"] = grid = check_grid(inquiry)
    if grid.status == "fail" and set(grid.where) & set(verdicts["runs"].where):
        verdicts["runs"] = replace(verdicts["runs"], caused_by="grid")  # one miscount shows in both
    verdicts["convergence"] = convergence = check_convergence(inquiry, grid)
    if "accuracy" in variant.assignment.rubric:
        verdicts["accuracy"] = check_accuracy(inquiry, grid, convergence)
    return Judged(verdicts, inquiry)


def _table(submission: Submission, variant: Variant, part: Part) -> Judged | None:
    from grader.judging.checks.tables.check import check_tables

    verdicts = check_tables(submission.files, variant, part.name)
    if verdicts is None:
        return None
    no_program = Verdict("skipped", (message("runs.no_program"),))
    return Judged(dict.fromkeys(("grid", "rules"), no_program) | verdicts)  # type: ignore[arg-type]
