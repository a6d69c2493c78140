"""A scheme's theory in brief, for a student's report."""

import math
from functools import lru_cache

import sympy as sp

from reference.message import message
from reference.problems.problem import Data
from reference.schemes.scheme import Scheme
from reference.theory.stability import interior_stability
from reference.theory.step_limits import PHASES, step_limits
from reference.theory.truncation import scheme_truncation
from reports.blocks import Block, Math, Paragraph, in_sentence
from reports.documents.derivation import iteration, stability, truncation, waves

#: Intervals of the grid on which the ends' effect on stability is shown: the courses' usual one.
SAMPLE_GRID = 20
#: The decimal digits of a float: round-off starts this many orders below the solution.
DIGITS = 16


def derivation(scheme: Scheme, data: Data) -> list[Block]:
    """The rows with their leading errors, the orders, and the stability condition."""
    return list(_derivation(scheme, tuple(data.items())))


@lru_cache(maxsize=512)
def _derivation(scheme: Scheme, data: tuple[tuple[str, sp.Expr], ...]) -> tuple[Block, ...]:
    errors, problem = scheme_truncation(scheme), scheme.problem
    blocks = truncation.stages(scheme)
    for row in errors.rows:
        blocks += truncation.equations(row, problem)
        blocks += truncation.errors(row, problem) if row.terms else []
    blocks += truncation.conclusion(errors)
    if errors.consistency == "inconsistent":
        return tuple(blocks)
    limits = step_limits(scheme, dict(data), SAMPLE_GRID)
    if problem.planar and not problem.transient:
        return (*blocks, *iteration.convergence_rates(scheme, limits.grid))
    if not problem.transient:
        return (*blocks, Paragraph(text=stability.sweep_verdict(limits)))
    for each in interior_stability(scheme):
        blocks += [stability.amplification(each), *stability.fourier(each)]
        if each.maximum_principle != each.fourier:
            blocks += stability.maximum_principle(each)
    remark = stability.ends_remark(limits)
    return (*blocks, *([Paragraph(text=remark)] if remark else []))


def unstable_run(scheme: Scheme, data: Data, nx: int, nt: int) -> list[Block]:
    """Why the run on this grid blows up, with plots of what the scheme does to each mode."""
    limits = step_limits(scheme, data, nx)
    h, step = limits.grid.h, limits.grid.number(scheme.problem.end_time) / nt
    moduli = limits.moduli(step)
    worst = int(moduli.argmax())
    factor, limit = float(moduli[worst]), limits.fourier
    if step > limit:
        mode = message("theory.saw_tooth")
        if worst < len(PHASES) - 1:
            mode = message("theory.mode", phase=float(PHASES[worst]))
        reason = message("theory.blows_up", h=h, tau=step, limit=limit, mode=mode, factor=factor)
    else:
        factor, limit = limits.spectral_radius(step), limits.matrix
        reason = message("theory.blows_up_at_ends", h=h, tau=step, limit=limit, factor=factor)
    if not 1 < factor < math.inf:
        return [Paragraph(text=message("theory.stable_run", h=h, tau=step))]
    decades = math.log10(factor)
    power = round(nt * decades)
    total = in_sentence(Math(latex=f"10^{{{power}}}", text=f"10^{power}"))
    growth = message("theory.growth_to", steps=nt, factor=total, soon=math.ceil(DIGITS / decades))
    plots = (
        waves.dissipation_and_dispersion
        if waves.is_hyperbolic(scheme)
        else stability.grid_diffusion
    )
    return [
        Paragraph(text=reason),
        *map(stability.amplification, interior_stability(scheme)),
        Paragraph(text=growth),
        *plots(limits, [step, limit] if limit else [step]),
    ]
