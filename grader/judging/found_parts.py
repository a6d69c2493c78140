"""Judge a part by the solver that was found for it, and never fail it for the way it was found.

Where Gridmark chose the array, the grid and the data itself, a failure stands only if it is the
student's beyond doubt. Otherwise it goes to review.
"""

from dataclasses import replace

from grader.intake.manifest import Manifest
from grader.intake.submission import Submission
from grader.judging.finding import Finder
from grader.judging.parts import Judged, judge_part
from grader.languages.calls import Failure
from reference.message import Message, message
from variants.variant import Kind, Part, Variant

#: The checks of what a program computes.
_OF_RESULTS: tuple[Kind, ...] = ("runs", "grid", "convergence", "accuracy")


def judge_found(
    finder: Finder, submission: Submission, manifest: Manifest, variant: Variant, part: Part
) -> Judged:
    """The verdicts of one part, from its function, what discovery finds, or its table."""
    solver = finder.solver(part)
    judged = judge_part(solver, manifest, variant, finder.as_run(part))
    if second := finder.second_solver(part, grid_failed=_status(judged, "grid") == "fail"):
        judged = judge_part(second, manifest, variant, part)
    if isinstance(solver, Failure) and (calls := finder.rival_calls(part)):
        each = [judge_part(call, manifest, variant, part) for call in calls]
        if all(_statuses(other) == _statuses(each[0]) for other in each):  # no choice is needed
            finder.take_first_call(part)
            judged = each[0]
    if judged.inquiry is None and (table := finder.table(part, submission.files, solver)):
        return judge_part(table, manifest, variant, part)
    if _status(judged, "grid") != "fail":
        return judged
    first = judged.verdicts["grid"].reasons[0]
    if first.key == "grid.hidden":
        doubt = message("found.probes", names=first.values["names"])
        return (
            _for_review(judged, doubt, replaces=True) if finder.replaces_constants(part) else judged
        )
    untouched = finder.untouched(part)
    own = _statuses(judge_part(untouched, manifest, variant, part)) if untouched else {}
    if own.get("grid") == "pass" and own.get("convergence", "pass") == "pass":
        return _for_review(judged, message("found.right_untouched"), replaces=False)
    return judged


def _status(judged: Judged, kind: Kind) -> str | None:
    return _statuses(judged).get(kind)


def _statuses(judged: Judged) -> dict[Kind, str]:
    return {kind: verdict.status for kind, verdict in judged.verdicts.items()}


def _for_review(judged: Judged, doubt: Message, *, replaces: bool) -> Judged:
    """The failures of its results as doubts. `doubt` precedes or `replaces` the first reason."""
    verdicts = dict(judged.verdicts)
    for kind, verdict in verdicts.items():
        if verdict.status == "fail" and (kind in _OF_RESULTS or verdict.caused_by in _OF_RESULTS):
            verdicts[kind] = replace(verdict, status="review")
    grid = verdicts["grid"]
    verdicts["grid"] = replace(grid, reasons=(doubt, *grid.reasons[replaces:]))
    return replace(judged, verdicts=verdicts)
