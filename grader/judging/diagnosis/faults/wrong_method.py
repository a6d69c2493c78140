"""Results of another method than the assigned one, or for another problem."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from grader.judging.diagnosis.confirmed_rows import confirmed_rows
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.diagnosis.observed import model_case, observed_orders, true_values
from grader.judging.diagnosis.rows import beside_assigned
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.symbols import t
from reference.recovery import replay
from reference.recovery.decay import NEAR
from reference.recovery.deviation import norm
from reference.recovery.reading import Reading
from reference.recovery.replay import Hypothesis
from reference.recovery.task import Task
from reference.recovery.tolerances import CLEARLY
from reference.recovery.usual import UsualRows
from reference.recovery.windows import REPLAYED, Windows
from reference.schemes.scheme import Place, Scheme

_WHERE: tuple[Place, ...] = ("interior", "time")


@dataclass(frozen=True)
class OtherMethod:
    """A method that the program may use in place of the assigned one."""

    name: Message
    scheme: Scheme


def confirmed_method(inquiry: Inquiry) -> OtherMethod | None:
    """Another method whose interior row replay confirms."""
    for other in _suggested(inquiry):
        if inquiry.confirms(Hypothesis(other.scheme, ("interior",))):
            return other
    return None


def _suggested(inquiry: Inquiry) -> Iterator[OtherMethod]:
    """What the rows that were read suggest, and for a last layer alone, each usual mistake."""
    if read := _read_method(inquiry):
        yield read
    if own := inquiry.trial.own_steps:
        if own.task != inquiry.task:
            yield OtherMethod(own.task.usual.name, own.scheme)
    elif not inquiry.evidence.complete:
        for other in inquiry.task.usual.other_methods():
            yield from (
                OtherMethod(other.name, scheme) for scheme in dict.fromkeys(other.schemes())
            )


def _read_method(inquiry: Inquiry) -> OtherMethod | None:
    reading = inquiry.reading
    if interior := reading.known.get("interior"):
        name = interior.other_method
    elif measured := _measured_method(inquiry):
        name = measured.name
        reading = Reading(replace(inquiry.task, usual=measured), reading.observations)
    else:
        return None
    rows = (candidate.row for candidate in reading.known.values())
    return OtherMethod(name, reading.task.best.with_rows(*rows)) if name else None


def _measured_method(inquiry: Inquiry) -> UsualRows | None:
    reading = inquiry.reading
    if "interior" in reading.known or not reading.observations:
        return None
    return inquiry.task.usual.measured_method(reading.windows["interior"])


def another_method(inquiry: Inquiry) -> Verdict | None:
    """Backward Euler under the name of Crank-Nicolson, say."""
    if other := confirmed_method(inquiry):
        key, name, rows = "grid.other_scheme", other.name, [other.scheme.row("interior")]
    elif measured := _measured_twice(inquiry):
        key, name = "grid.other_scheme_measured", measured.name
        rows = confirmed_rows(inquiry, "interior")
        if rows and not inquiry.task.truncation(rows).consistent:
            return None  # it solves another problem, which matters more
    else:
        return None
    usual = inquiry.task.usual
    return Verdict(
        "fail",
        (message(key, used=name, assigned=usual.name), usual.definition),
        where=_WHERE,
        fault=message("fault.other_scheme", used=name, assigned=usual.name),
        evidence=beside_assigned(inquiry, rows) if rows else (),
    )


def _measured_twice(inquiry: Inquiry) -> UsualRows | None:
    """The method that unlisted interior rows follow, if unseen grids give the same measurement.

    In a run that blows up, whatever grows fastest would pass for the whole scheme.
    """
    measured = _measured_method(inquiry)
    if measured is None or inquiry.blow_up or not inquiry.evidence.complete:
        return None
    again = inquiry.task.usual.measured_method(Windows("interior", inquiry.unseen, REPLAYED))
    return measured if again == measured else None


def higher_order(inquiry: Inquiry) -> Verdict | None:
    """An unlisted interior that lacks a first-order method's leading error is another method.

    With a source that varies or lower terms, two errors may also cancel by chance: that is a doubt.
    """
    task, alone = inquiry.task, inquiry.on_variant
    if not task.problem.transient or "interior" in inquiry.reading.known:
        return None
    theory, medium = task.truncation([task.best.row("interior")]).orders, task.problem.media[0]
    for step, order in observed_orders(alone).items():
        first_order = (theory.space if step == "h" else theory.time) == 1
        if not first_order or order.program is None or order.reference is None:
            continue
        if order.program < 2 - NEAR or order.reference > 1 + NEAR:
            continue
        name = task.usual.name
        if medium.f.has(t) or medium.q != 0 or not inquiry.evidence.complete:
            reason = message("grid.doubt_other_scheme", assigned=name)
            return Verdict("review", (reason,), where=_WHERE, fault=message("fault.doubt"))
        values = {"step": "τ" if step == "tau" else step, "usual": order.reference}
        reason = message("grid.higher_order", assigned=name, order=order.program, **values)  # type: ignore[arg-type]
        return Verdict(
            "fail", (reason,), where=_WHERE, fault=message("fault.higher_order", assigned=name)
        )
    return None


def maybe_another_method(inquiry: Inquiry) -> Verdict | None:
    """The rows suggest another method, and the program's convergence does not rule it out.

    One of too low an order is ruled out: then it only starts the run, as Crank-Nicolson may.
    """
    read, task = _read_method(inquiry), inquiry.task
    if read is None or not task.truncation([read.scheme.row("interior")]).orders.reach(
        task.required
    ):
        return None
    reason = message("grid.doubt_other_scheme", assigned=task.usual.name)
    return Verdict("review", (reason,), where=_WHERE, fault=message("fault.doubt"))


def model_problem(inquiry: Inquiry) -> Verdict | None:
    """The program solves the constant-coefficient problem in place of the real one."""
    trial, alone = inquiry.trial, inquiry.on_variant
    seen = max(alone.observations, key=lambda each: each.size.nx)
    model = model_case(trial.variant)
    if model is None:
        return None
    frozen, true = true_values(model, seen.size), true_values(trial.own, seen.size)
    if frozen is None or true is None:
        return None
    if CLEARLY * norm(seen.values - frozen, model.norm) >= norm(seen.values - true, model.norm):
        return None
    task = Task(trial.part.usual_rows(model.form), inquiry.task.required)
    reading = Reading(task, [replace(each, case=model) for each in alone.reading.observations])
    hypothesis = Hypothesis(reading.baseline, ("interior",), lambda each: replace(each, case=model))
    if not replay.confirms(alone.unseen, hypothesis, alone.baseline):
        return None
    reason, fault = message("grid.model_problem"), message("fault.model_problem")
    return Verdict("fail", (reason,), where=("interior",), fault=fault)
