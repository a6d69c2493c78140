"""A table over x and t against the scheme that should have given it."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from grader.judging.checks.tables.faults import first_wrong_cell, locate, wrong_cells
from grader.judging.checks.tables.fitting import Fit
from grader.judging.verdict import Verdict
from grader.languages.tables.page import BLANK
from reference.message import Message, message
from reference.problems.numeric import Array
from reference.truth import NoSolution, true_solution
from variants.variant import Kind, Variant

#: Rounding above this share of max |u| hides the difference between one scheme and another.
COARSEST_ROUNDING = 1e-2
#: What single precision leaves of a sweep, as a share of max |u|.
SINGLE_PRECISION = 5e-6
#: Rounding carried from layer to layer, or an iteration stopped early, moves this share of cells
#: by a few units of the last digit or by this share of max |u|.
WIDESPREAD, CARRIED_UNITS, ITERATED = 0.1, 3, 1e-4
#: This many wrong cells among right ones are slips in copying, which keep this share of the points.
#: So does the right scheme on other steps than the prescribed ones.
MOST_SLIPS, PARTIAL_CREDIT = 2, 0.5
#: A solution that outgrows its data by this factor has blown up.
BLOWN_UP = 1e3
#: A table this many times further from the true solution than the reference scheme is wrong,
#: whatever closure gave it.
HOPELESS = 3


def check_grid(fit: Fit, variant: Variant, part: str) -> dict[Kind, Verdict]:
    region, grid = fit.observed.region, fit.observed.grid
    steps = message("table.steps", nx=grid.nx, nt=grid.nt, h=grid.h, tau=grid.tau)
    runs = Verdict("pass", (message("table.read", span=region.span, steps=steps),))
    verdict = _judge(fit, variant, part)
    prescribed = [(run.nx, run.nt) for run in variant.parts[part].runs]
    if variant.table and prescribed and (grid.nx, grid.nt) not in prescribed:
        verdict = _on_other_steps(verdict, fit, steps, prescribed[0])
    follows = replace(verdict, reasons=(message("table.follows"),), caused_by="grid", evidence=())
    if verdict.status == "pass":
        follows = Verdict("pass", (message("table.converges"),))
        if _blown_up(fit):
            follows = Verdict("review", (message("table.blown_up"),))
    return {"runs": runs, "grid": verdict, "convergence": follows, "accuracy": follows}


def _judge(fit: Fit, variant: Variant, part: str) -> Verdict:
    observed, wrong = fit.observed, int(fit.wrong.sum())
    tolerance, size = observed.tolerance, observed.size
    truth = _true_values(fit, variant) if not variant.table else None
    many = wrong > MOST_SLIPS
    if not wrong or (many and (fit.errors <= tolerance + SINGLE_PRECISION * size).all()):
        coarse = np.median(tolerance) > COARSEST_ROUNDING * size
        if coarse or (
            truth is not None and (np.abs(observed.values - truth) <= tolerance)[1:].all()
        ):
            return Verdict("review", (message("table.few_digits"),))
        return Verdict("pass", (message("table.right"),))
    if (fit.wrong == (_unfinished(observed.values) & (observed.region.places == BLANK))).all():
        reasons = (
            first_wrong_cell(fit),
            message("table.unfinished", end=observed.grid.t[-1].item()),
        )
        return Verdict("fail", reasons, where=("time",), fault=message("table.fault_unfinished"))
    fault = locate(fit, variant, part)
    if _blown_up(fit) and not fault.where:
        # Round-off is all that is left of such a run, so only its equations can be checked.
        return Verdict("pass", (message("table.right"),))
    cell, evidence = first_wrong_cell(fit), (wrong_cells(fit),)
    widespread = wrong >= WIDESPREAD * fit.wrong.size
    slack = (
        np.maximum(2 * CARRIED_UNITS * tolerance, ITERATED * size) if widespread else 2 * tolerance
    )
    if (fit.errors <= slack).all() and not fault.known:
        return Verdict("review", (cell, message("table.nearly")), evidence=evidence)
    if not many:
        reasons = (cell, message("table.slip"))
        name = message("table.fault_slip")
        return Verdict("fail", reasons, PARTIAL_CREDIT, fault.where, name, evidence=evidence)
    if truth is not None and not fault.known and _may_be_right(fit, truth, fault.where):
        reasons = (cell, message("table.unlisted"))
        return Verdict("review", reasons, where=fault.where, evidence=evidence)
    return Verdict("fail", (cell, *fault.hints), 0, fault.where, fault.name, evidence=evidence)


def _unfinished(values: Array) -> NDArray[np.bool_]:
    """The cells of the last layers that have no value, if nothing is computed there at all."""
    missing = np.isnan(values)
    missing[: np.flatnonzero(~missing[:, 1:-1].all(axis=1)).max(initial=0) + 1] = False
    return missing


def _true_values(fit: Fit, variant: Variant) -> Array | None:
    try:
        return true_solution(variant.problem).at(fit.observed.grid.x, fit.observed.grid.t)
    except NoSolution:
        return None


def _may_be_right(fit: Fit, truth: Array, where: tuple[str, ...]) -> bool:
    """An unlisted closure, or every few layers and nodes of a finer run, is no mistake."""
    observed = fit.observed
    own, reference = (np.abs(v - truth)[1:].max() for v in (observed.values, fit.expected))
    given = ~np.isnan(observed.given)
    if not np.isfinite(own) or fit.wrong[given].any():
        return False
    if "interior" in where:
        strained = observed.strain(fit.scheme.row("interior")) > 1
        accurate = own <= min(reference, np.abs(truth).max()) + observed.tolerance.max()
        return bool(accurate and strained.mean() > WIDESPREAD)
    return bool(own <= HOPELESS * reference + observed.tolerance.max())


def _blown_up(fit: Fit) -> bool:
    sizes = np.abs(fit.expected).max(axis=1)
    data = max(sizes[:2].max() * len(sizes), np.nanmax(np.abs(fit.observed.given)))
    return not sizes.max() <= BLOWN_UP * data


def _on_other_steps(verdict: Verdict, fit: Fit, steps: Message, size: tuple[int, int]) -> Verdict:
    grid = fit.observed.grid
    h, tau = grid.h * grid.nx / size[0], grid.tau * grid.nt / size[1]
    wanted = message("table.steps", nx=size[0], nt=size[1], h=h, tau=tau)
    reasons = [message("table.other_steps", steps=steps, wanted=wanted)]
    right = verdict.status == "pass"
    if right:
        reasons.append(message("table.right_otherwise"))
    elif not fit.observed.region.has_axes:  # its steps are then only a guess from its shape
        reasons = [message("table.other_table", span=fit.observed.region.span, wanted=wanted)]
    fault = message("table.fault_steps")
    return Verdict("fail", tuple(reasons), PARTIAL_CREDIT if right else 0, fault=fault)
