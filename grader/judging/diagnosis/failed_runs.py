"""What went wrong in a run that gave no grid."""

import math

from grader.judging.diagnosis.phrases import point
from grader.judging.trials.outcomes import Misshapen, NotFinite
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from grader.languages.calls import Failure
from reference.message import Message, message
from reference.schemes.case import Case, Size
from reference.schemes.scheme import Place


def failed_run(
    trial: Trial, case: Case, size: Size, outcome: Failure | Misshapen | NotFinite
) -> Verdict:
    """What went wrong in one run."""
    grid = trial.name_of_request(size)
    source = message("runs.source", name=trial.part.name, place=trial.function.place)
    if isinstance(outcome, Failure):
        asked = [message("runs.on_grid", grid=grid)] if trial.takes else []
        reasons = (outcome.reason, *asked)
        return Verdict("fail", reasons, fault=outcome.fault, evidence=outcome.evidence)
    if isinstance(outcome, Misshapen):
        return _misshapen(source, grid, size, outcome)
    value = "NaN" if math.isnan(outcome.value) else f"{outcome.value:.3g}"
    on_ours = not trial.fixed_grid and outcome.layer <= size.nt
    at = point(case.grid(size), outcome.layer, outcome.node) if on_ours else f"i = {outcome.node}"
    what = message("runs.not_finite", source=source, grid=grid, value=value, point=at)
    grew = "runs.grew_on_own_grid" if trial.fixed_grid else "runs.grew"
    advice = message(grew if outcome.grew else "runs.undefined")
    return Verdict("fail", (what, advice), fault=message("fault.not_finite"))


def _misshapen(source: Message, grid: str | Message, size: Size, outcome: Misshapen) -> Verdict:
    wanted = message("runs.values", n=size.nx + 1)
    if size.nt:
        wanted = message("runs.layers", layers=size.nt + 1, n=size.nx + 1)
    seen = ", ".join(" × ".join(map(str, shape)) for shape in outcome.shapes)
    key = "runs.misshapen" if seen else "runs.lone_number"
    counts = set(outcome.shapes[0]) if seen else set()
    where: tuple[Place, ...] = ()
    if counts & {size.nx, size.nx + 2} and size.nx + 1 not in counts:
        where, advice = ("right",), message("runs.count_nodes")
    elif size.nt and size.nx + 1 in counts:
        where, advice = ("time",), message("runs.count_layers")
    else:
        advice = message("runs.return_grid")
    what = message(key, source=source, grid=grid, seen=seen, wanted=wanted)
    return Verdict("fail", (what, advice), where=where, fault=message("fault.misshapen"))
