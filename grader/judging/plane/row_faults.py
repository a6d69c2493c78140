"""The verdict on the rows that were read back: the initial layer, the interior and the sides."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from grader.judging.plane.phrases import at_slot, point, short_place
from grader.judging.plane.reading import HALFWAY, Form, Reader, Reading
from grader.judging.verdict import Verdict
from reference.message import Message, message
from reference.problems.symbols import t, tau
from reference.recovery.plane.missteps import MISSTEPS, misstepped
from reference.schemes.scheme import PLACE_OF, Row
from reference.theory.truncation import row_truncation
from reports.blocks import in_sentence
from reports.documents.derivation import truncation
from reports.documents.sheets.task import scheme_name

#: A report names at most this many faulty places: more have one cause, which the first shows.
MOST_PLACES = 2
#: On a grid that cannot be refined, an error this many times the scheme's is no other scheme's.
FAR_OFF = 10


def row_fault(reader: Reader) -> Verdict | None:
    """What is wrong or doubtful about the rows, if anything is."""
    for find in (_analytic, _not_advanced):
        if verdict := find(reader):
            return verdict
    verdicts = [*_initial(reader), *filter(None, (_at(reader, r) for r in reader.readings))]
    failed = [verdict for verdict in verdicts if verdict.status == "fail"]
    failed = ([each for each in failed if not on_probes_only(each)] or failed)[:MOST_PLACES]
    if not failed:
        return next(iter(verdicts), None)
    reasons = [reason for each in failed for reason in each.reasons]
    return replace(
        failed[0],
        reasons=tuple(each for place, each in enumerate(reasons) if each not in reasons[:place]),
        where=tuple(dict.fromkeys(place for each in failed for place in each.where))[:MOST_PLACES],
        evidence=tuple(block for each in failed for block in each.evidence),
    )


def on_probes_only(verdict: Verdict) -> bool:
    """Whether the fault shows with other data than the variant's, and not with those."""
    return verdict.reasons[0].key == "grid.hidden"


def _analytic(reader: Reader) -> Verdict | None:
    """The true solution meets every consistent row to its order, so it is looked for first."""
    evidence, run = reader.evidence, reader.evidence.ladder[0]
    if evidence.truth is None or all(reading.forms for reading in reader.readings):
        return None
    own, usual = evidence.errors(run, reader.trial.assigned)
    if own > run.tolerance / FAR_OFF or usual < run.tolerance:
        return None
    return Verdict("fail", (message("plane.analytic"),), fault=message("plane.fault_analytic"))


def _not_advanced(reader: Reader) -> Verdict | None:
    """A last layer that is empty, or is the layer before it."""
    if reader.interior.forms or not reader.trial.own.form.transient:
        return None
    for run in reader.evidence.runs[reader.trial.own]:
        before, last = run.with_initial().values[-2:, run.inner(1)]
        if not last.any() or np.allclose(last, before, rtol=0, atol=run.tolerance / FAR_OFF):
            reason = message("plane.not_advanced", grid=reader.trial.name_of(run.grid))
            return Verdict("fail", (reason,), where=("time",), fault=message("fault.layers_last"))
    return None


def _initial(reader: Reader) -> Iterator[Verdict]:
    """Its sides may hold the initial values or the sides' data, so the interior alone is held."""
    for runs in reader.evidence.runs.values():
        for run in (run for run in runs if run.grid.nt and not run.last_only):
            nodes = run.inner(1)
            misses = np.abs(run.values[0] - run.grid.initial)[nodes]
            if misses.max() > run.tolerance:
                node = int(nodes[misses.argmax()])
                values = {"seen": float(run.values[0, node]), "due": float(run.grid.initial[node])}
                reason = message("plane.initial", point=point(run.grid, 0, node), **values)
                yield Verdict("fail", (reason,), where=("initial",), fault=message("fault.initial"))
                return


def _at(reader: Reader, reading: Reading) -> Verdict | None:
    if reading.forms:
        return _usual_row(reader, reading, reading.forms[0])
    assert reading.miss is not None
    place, row = (
        at_slot(reading.slot, reading.miss.run.grid),
        reader.closures[0].scheme.row(reading.slot),
    )
    if slip := _slip(reader, reading):
        return replace(slip, reasons=(*_other_data(reader, reading), *slip.reasons))
    if reading.order is None and not _is_far_off(reader):
        if reading.slot == "interior" and reading.miss.run.last_only:
            return None  # one step cannot show an order: shorter steps decide
        return Verdict(
            "review", (message("plane.unmeasured", place=place),), fault=message("fault.doubt")
        )
    if reading.order is not None and reading.order >= reader.required_order(reading.slot) - HALFWAY:
        return None
    return Verdict(
        "fail",
        (*_other_data(reader, reading), *_unmet(reader, reading, row)),
        where=(PLACE_OF[reading.slot],),
        fault=message("fault.unknown_row", place=short_place(reading.slot)),
    )


def _usual_row(reader: Reader, reading: Reading, form: Form) -> Verdict | None:
    """A known row fails if it is another method's, or falls short of the required orders."""
    part, problem, row = reader.trial.part, reader.trial.own.form, form.scheme.row(reading.slot)
    shown = truncation.stages(form.scheme)[:-1] if reading.slot == "interior" else []
    evidence = tuple(shown or [truncation.equation(row, problem)])
    where = (PLACE_OF[reading.slot],)
    if not reader.is_assigned(form):
        names = {
            "used": scheme_name(replace(part, method=form.method)),
            "assigned": scheme_name(part),
        }
        reason, fault = (
            message("plane.other_scheme", **names),
            message("fault.other_scheme", **names),
        )
        return Verdict("fail", (reason,), where=where, fault=fault, evidence=evidence)
    error = row_truncation(problem, row)
    if error.orders.reach(part.order):
        return None
    reason = message(
        "plane.low_order",
        place=at_slot(reading.slot, reader.evidence.ladder[0].grid),
        error=in_sentence(truncation.size_of(error)),
        required=in_sentence(truncation.orders_math(part.order, problem)),
    )
    cause = message("plane.fault_source_time" if reading.slot == "interior" else "cause.two-point")
    fault = message("fault.row", cause=cause, place=short_place(reading.slot))
    advice = message("plane.mend_source" if reading.slot == "interior" else "plane.mend_closure")
    return Verdict("fail", (reason, advice), where=where, fault=fault, evidence=evidence)


def _slip(reader: Reader, reading: Reading) -> Verdict | None:
    """A usual row with one slip, if that holds on every run of the case."""
    assert reading.case is not None and reading.miss is not None
    slot, runs = reading.slot, reader.evidence.runs[reading.case]
    place, where = at_slot(slot, reading.miss.run.grid), (PLACE_OF[slot],)
    for row in dict.fromkeys(form.scheme.row(slot) for form in reader.closures):
        for name in MISSTEPS:
            left = [reader.left_of(run, row, misstepped(run.grid, name)) for run in runs]
            if all(each.holds for each in left) and all(each.known for each in left[-1:]):
                slip = message(f"plane.steps_{name}")
                reason = message("plane.misstep", place=place, slip=slip)
                in_time = ("time",) if name.startswith("tau") else ()
                return Verdict("fail", (reason,), where=(*where, *in_time), fault=slip)
        lagging = Row(slot, row.expression.xreplace({t: t - tau}))
        if row.name == "dirichlet" and lagging != row and reader.holds(lagging, reading.case):
            reason = message("plane.old_data", place=place)
            return Verdict("fail", (reason,), where=where, fault=message("plane.fault_old_data"))
    return None


def _is_far_off(reader: Reader) -> bool:
    evidence, run = reader.evidence, reader.evidence.ladder[-1]
    if evidence.truth is None or not reader.trial.free:
        return False
    errors = [evidence.errors(run, form.scheme) for form in reader.closures]
    return not run.slack and all(own > FAR_OFF * (usual + run.tolerance) for own, usual in errors)


def _other_data(reader: Reader, reading: Reading) -> list[Message]:
    if reading.case is reader.trial.own:
        return []
    return [message("grid.hidden", names=", ".join(reader.trial.cases.varied))]


def _unmet(reader: Reader, reading: Reading, row: Row) -> list[Message]:
    """The measurement: where the assigned row is missed, and by how much."""
    assert reading.miss is not None
    run, (layer, node) = reading.miss.run, reading.miss.worst
    values: dict[str, str | float | Message] = {
        "place": at_slot(reading.slot, run.grid),
        "grid": reader.trial.name_of(run.grid),
        "point": point(run.grid, layer, node),
        "miss": float(reading.miss.misses.max()),
    }
    if row.name == "dirichlet":
        return [message("plane.side_value", **values)]
    key = "plane.interior_unmet" if reading.slot == "interior" else "plane.side_unmet"
    if reading.order is None:
        return [message(key, **values)]
    if reading.order < HALFWAY:
        return [message(key, **values), message("plane.does_not_fall")]
    required = int(reader.required_order(reading.slot))
    return [
        message(key, **values),
        message("plane.falls_slowly", order=reading.order, required=required),
    ]
