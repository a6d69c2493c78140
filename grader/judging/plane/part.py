"""Judge one function on a rectangle: run it, read its rows back, and check."""

from dataclasses import dataclass

from grader.judging.checks.rules import check_rules
from grader.judging.plane.checks import check_convergence, check_grid, scheme_fault
from grader.judging.plane.evidence import gather
from grader.judging.plane.reading import Reader
from grader.judging.plane.runs import check_runs
from grader.judging.plane.trial import PlaneTrial
from grader.judging.verdict import Verdict
from grader.languages.seam import Solver
from variants.variant import Kind, Part, Variant


@dataclass(frozen=True)
class OnRectangle:
    """The verdicts on what a function computes."""

    verdicts: dict[Kind, Verdict]
    #: None unless it gave a grid.
    reader: Reader | None = None
    #: Whether its values are those of some scheme, against which claims can be held.
    has_scheme: bool = False


def judge_on_rectangle(function: Solver, variant: Variant, part: Part) -> OnRectangle:
    """Every check but the claims."""
    trial = PlaneTrial(function, variant, part)
    evidence = gather(trial)
    verdicts: dict[Kind, Verdict] = {"runs": check_runs(evidence)}
    if not evidence.ladder:
        return OnRectangle(verdicts)
    reader = Reader(evidence)
    fault = scheme_fault(reader)
    verdicts["grid"] = check_grid(reader, fault)
    verdicts["convergence"] = check_convergence(reader, fault)
    if trial.library_calls is not None:
        verdicts["rules"] = check_rules(trial.library_calls, part.rules)
    known = all(reading.forms for reading in reader.readings)
    return OnRectangle(verdicts, reader, has_scheme=known or fault is None)
