"""Can students do what is asked: read the profiles, run the grids, reach order and accuracy?"""

import math
from collections.abc import Iterator

import numpy as np

from reference.schemes.solver import solve
from reference.theory.safe_steps import conditionally_stable
from reference.theory.step_limits import step_limits
from reference.theory.truncation import attained_orders
from reference.truth import Solution
from reference.truth.required_resolution import intervals_needed
from variants.audit.finding import Defect, defect
from variants.files.parts import MAX_RUN_VALUES, STEP_MISFIT
from variants.variant import Part, PrescribedRun, Variant

#: The ends' share in a step limit is found from the eigenvalues on at most this many intervals.
MATRIX_INTERVALS = 40
#: A step exactly at its limit is stable, and limits are found to about 1e-5.
LIMIT_SLACK = 1e-4


def probe_points(variant: Variant) -> Iterator[Defect]:
    """A profile that is asked for off the prescribed grid."""
    problem, table = variant.problem, variant.table
    runs = [run for part in variant.parts.values() for run in part.runs]
    if table is None or not runs:
        return
    axes = [("x_probe", table.x_probe, *problem.domain, runs[0].nx)]
    if problem.transient:
        axes.append(("t_probe", table.t_probe, 0, problem.end_time, runs[0].nt))
    for name, probe, *span, count in axes:
        if probe is None:
            continue
        value, start, stop = map(float, (probe, *span))
        step = (stop - start) / count
        steps = (value - start) / step
        if not -STEP_MISFIT <= steps <= count + STEP_MISFIT:
            values = {"value": value, "start": start, "stop": stop}
            yield defect("probe-off-grid", "probe_outside", name=name, **values)
        elif abs(steps - round(steps)) > STEP_MISFIT:
            near = start + round(steps) * step
            yield defect("probe-off-grid", "probe", name=name, value=value, step=step, near=near)


def orders(variant: Variant, part: Part) -> Iterator[Defect]:
    """An order that the course's own scheme does not reach."""
    reached = attained_orders(variant.scheme(part.name))
    steps = (("h", part.order.space, reached.space), ("τ", part.order.time, reached.time))
    for step, asked, got in steps[: 1 + variant.problem.transient]:
        if got < asked:
            yield defect("order", "order", part=part.name, step=step, asked=asked, reached=got)


def stability(variant: Variant, part: Part) -> Iterator[Defect]:
    """A scheme that is never stable, or a prescribed run on the wrong side of its limit."""
    if not variant.problem.transient:
        return
    scheme = variant.scheme(part.name)
    if (
        conditionally_stable(scheme)
        and not step_limits(scheme, variant.data, MATRIX_INTERVALS).fourier
    ):
        if not any(run.unstable for run in part.runs):
            yield defect("unstable", "never_stable", part=part.name)
        return
    for run in (*part.runs, *([PrescribedRun(*part.coarsest)] if part.coarsest else [])):
        needed = stable_steps(variant, part, run.nx)
        grid: dict[str, str | int] = {"part": part.name, "nx": run.nx, "nt": run.nt}
        if run.unstable and run.nt >= needed:
            yield defect("unstable", "not_unstable", **grid)
        elif not run.unstable and run.nt < needed:
            yield defect("unstable", "unstable", needed=needed, **grid)


def stable_steps(variant: Variant, part: Part, nx: int) -> int:
    """The fewest steps on which a transient part's scheme is stable."""
    scheme = variant.scheme(part.name)
    if not conditionally_stable(scheme):
        return 1
    coarse = step_limits(scheme, variant.data, min(nx, MATRIX_INTERVALS))
    limit = step_limits(scheme, variant.data, nx).fourier
    if 0 < coarse.decisive < coarse.fourier < math.inf:
        limit *= coarse.decisive / coarse.fourier
    end_time = float(variant.problem.end_time or 0)
    return max(math.ceil(end_time / (limit * (1 + LIMIT_SLACK))), 1) if limit else MAX_RUN_VALUES


def accuracy(variant: Variant, part: Part, truth: Solution) -> Iterator[Defect]:
    """An accuracy that the course's own scheme reaches on no grid."""
    asked = variant.assignment.accuracy
    if asked is None:
        return
    if variant.problem.transient:
        reached = any(error <= asked for error in _errors_on_finer_grids(variant, part, truth))
    else:
        reached = (
            intervals_needed(
                variant.scheme(part.name),
                variant.data,
                asked,
                variant.assignment.reported_intervals,
            )
            is not None
        )
    if not reached:
        yield defect("accuracy", "accuracy", part=part.name, accuracy=asked)


def _errors_on_finer_grids(variant: Variant, part: Part, truth: Solution) -> Iterator[float]:
    """At the reported points of the last layer, with tau refined as fast as its order needs."""
    scheme, reported = variant.scheme(part.name), variant.assignment.reported_intervals
    start, stop = map(float, variant.problem.domain)
    true = truth.at(np.linspace(start, stop, reported + 1))
    in_step = variant.problem.pace == 1 or attained_orders(scheme).time >= 2
    nx = nt = reported
    while nx * (nt := max(nt, stable_steps(variant, part, nx))) <= MAX_RUN_VALUES:
        last = solve(scheme, variant.data, nx, nt)[-1]
        yield float(np.abs(last[:: nx // reported] - true).max() / np.abs(true).max())
        nx, nt = 2 * nx, nt * (2 if in_step else 4)
