"""Stability, as blocks of a document."""

import math
from collections.abc import Sequence

import numpy as np
import sympy as sp

from reference.message import Message, message
from reference.problems.problem import Problem
from reference.problems.symbols import h
from reference.theory import fourier as modes
from reference.theory.conditions import Condition
from reference.theory.stability import RowStability
from reference.theory.step_limits import StepLimits
from reports.blocks import Block, Cell, Curve, Formula, Math, Paragraph, Plot, Table
from reports.documents import notation
from reports.documents.derivation.truncation import slot_name
from reports.documents.equations import listed

#: Points of a grid diffusion curve.
CURVE_POINTS = 120
#: The modes of its table, as kappa h/pi: from a long wave to the saw-tooth.
TABULATED = [sp.Rational(tenths, 10) for tenths in (1, 2, 4, 6, 8, 10)]
#: Ends that lower the limit by less than this share are not worth a remark.
NOTICEABLE = 1e-3

_KAPPA, _LAMBDA = sp.symbols("kappa lambda")
_S = Math(latex=r"s = \sin^2\frac{\kappa h}{2}", text="s = sin(kappa*h/2)^2")
_S_ON_RECTANGLE = Math(
    latex=r"s_x = \sin^2\frac{\kappa_x h_x}{2},\quad s_y = \sin^2\frac{\kappa_y h_y}{2}",
    text="s_x = sin(kappa_x*hx/2)^2,  s_y = sin(kappa_y*hy/2)^2",
)


def factor_math(amplification: modes.Amplification, problem: Problem) -> Math:
    """lambda = ..., or for more than two layers the equation of which it is a root."""
    formula, polynomial = amplification.formula, amplification.characteristic
    taken = {each.name for each in polynomial.free_symbols if not each.is_Dummy}
    factor = sp.Symbol("lambda_kappa") if taken & {"lam", "lambda"} else _LAMBDA
    square = sp.sin(_KAPPA * h / 2) ** 2 if "s" in taken else sp.Symbol("s")
    names = {modes.s: square, modes.sine: sp.sin(_KAPPA * h), modes.factor: factor}
    if problem.planar:
        names |= {modes.s: sp.Symbol("s_x"), modes.s_y: sp.Symbol("s_y")}
        formula = formula and _factored(formula)
    sides = (polynomial, sp.S.Zero) if formula is None else (factor, formula)
    shown = notation.math(sp.Eq(*(side.xreplace(names) for side in sides), evaluate=False), problem)
    if problem.planar:
        return notation.lines([shown], [_S_ON_RECTANGLE])
    return listed([shown, _S]) if polynomial.has(modes.s) and square.is_Symbol else shown


def _factored(formula: sp.Expr) -> sp.Expr:
    """A split scheme's factor as the product of its stages', each written as 1 + ... ."""
    product = sp.S.One
    for factor in sp.Mul.make_args(sp.factor(formula)):
        base, power = factor.as_base_exp()
        at_rest = base.xreplace({modes.s: 0, modes.s_y: 0, modes.sine: 0})
        if base.is_Add and at_rest != 0:
            product *= at_rest**power * sp.expand(base / at_rest) ** power
        else:
            product *= factor
    return product


def amplification(row: RowStability) -> Formula:
    """The row's amplification factor."""
    shown = factor_math(row.amplification, row.problem)
    return Formula(math=shown, label=message("theory.amplification"))


def condition_math(condition: Condition, problem: Problem) -> Math:
    """The inequalities of a condition."""
    return listed(notation.math(relation, problem) for relation in condition.relations)


def stated(kind: str, condition: Condition, problem: Problem) -> list[Block]:
    """A condition of one kind: its formula, or a sentence where it has none."""
    text = message(f"theory.{kind}_{condition.when}")
    if condition.when != "conditionally":
        return [Paragraph(text=text)]
    blocks: list[Block] = [Formula(math=condition_math(condition, problem), label=text)]
    for limit in condition.step_limits:
        blocks.append(Formula(math=notation.math(limit, problem), label=message("theory.for_tau")))
    return blocks


def fourier(row: RowStability) -> list[Block]:
    """Von Neumann's condition."""
    blocks = stated("fourier", row.fourier, row.problem)
    if row.varies and row.fourier.when == "conditionally":
        key = "theory.worst_point" if row.problem.pace == 2 else "theory.fastest_point"
        key = "theory.worst_point_on_rectangle" if row.problem.planar else key
        blocks.append(Paragraph(text=message(key)))
    return blocks


def maximum_principle(row: RowStability) -> list[Block]:
    """The condition of the maximum principle."""
    return stated("maximum", row.maximum_principle, row.problem)


def ends_remark(limits: StepLimits) -> Message | None:
    """What the ends do to von Neumann's limit, if they lower it."""
    if not limits.two_layers or limits.matrix >= limits.fourier * (1 - NOTICEABLE):
        return None
    grid = {"nx": limits.grid.nx, "h": limits.grid.h}
    if limits.decisive == 0:
        return message("theory.ends_unstable")
    if limits.decisive < limits.fourier:
        return message("theory.ends_decide", ratio=limits.decisive / limits.grid.h**2)
    if limits.matrix == 0 or math.isinf(limits.fourier):
        return None
    return message("theory.ends_tighten", limit=limits.matrix, textbook=limits.fourier, **grid)


def limit_cell(limit: float) -> Cell:
    """A limit on the step, in words where it is zero or infinite."""
    return limit if 0 < limit < math.inf else message(f"theory.{'any' if limit else 'no'}_step")


def radii(limits: StepLimits, steps: Sequence[float]) -> Table:
    """For each step, the largest |lambda| and the step matrix's spectral radius."""
    header: list[Cell] = [notation.math(sp.Symbol("tau")), message("theory.largest_factor")]
    rows: list[list[Cell]] = [[step, float(limits.moduli(step).max())] for step in steps]
    if limits.two_layers:
        header.append(message("theory.spectral_radius"))
        for row, step in zip(rows, steps, strict=True):
            radius = limits.spectral_radius(step)
            row.append(radius if math.isfinite(radius) else None)
    return Table(header=header, rows=rows)


def grid_diffusion(limits: StepLimits, steps: Sequence[float]) -> list[Block]:
    """The plot of how fast the scheme damps each mode."""
    phases = np.linspace(0, np.pi, CURVE_POINTS)
    curves = []
    for step in steps:
        squares, rates = limits.grid_diffusion(step, phases)
        values = [float(f"{rate:.5g}") if np.isfinite(rate) else None for rate in rates]
        label = message("theory.with_step", tau=step)
        curves.append(Curve(label=label, x=[float(f"{each:.5g}") for each in squares], y=values))
    ends = [0.0, curves[0].x[-1]]
    curves.append(Curve(label=message("theory.exact_rate"), x=ends, y=[*ends], role="guide"))
    axis = "−ln|λ|/τ" if np.allclose(limits.diffusivity, 1) else "−ln|λ|/(τ·k/c)"
    plot = Plot(title=message("theory.diffusion"), x_label="κ²", y_label=axis, curves=curves)
    return [Paragraph(text=message("theory.diffusion_meaning")), plot]


def diffusion_table(limits: StepLimits, steps: Sequence[float]) -> Table:
    """The grid diffusion of a few modes."""
    found = [limits.grid_diffusion(step, np.pi * np.array(TABULATED, float)) for step in steps]
    rows: list[list[Cell]] = []
    for place, share in enumerate(TABULATED):
        numbers = [found[0][0][place], *(rates[place] for _, rates in found)]
        cells = (float(number) if np.isfinite(number) else None for number in numbers)
        rows.append([notation.math(share * sp.pi), *cells])
    labels = (message("theory.with_step", tau=step) for step in steps)
    header: list[Cell] = [notation.math(_KAPPA * h), message("theory.exact_rate"), *labels]
    return Table(header=header, rows=rows, digits=4)


def sweep_verdict(limits: StepLimits, step: float = 0.0) -> Message:
    """Whether diagonal dominance makes the sweep stable."""
    margins = limits.dominance(step)
    lacking = [slot for slot, margin in margins.items() if margin is not None and margin < 0]
    if lacking:
        row = slot_name(lacking[0], limits.scheme.problem)
        return message("theory.not_dominant", row=row, nx=limits.grid.nx)
    return message("theory.dominant" if any(margins.values()) else "theory.never_strict")


def dominance(limits: StepLimits, step: float) -> list[Block]:
    """Each row's margin of diagonal dominance, and the verdict."""
    problem = limits.scheme.problem
    rows: list[list[Cell]] = [
        [slot_name(slot, problem), message("theory.wide_row") if margin is None else margin]
        for slot, margin in limits.dominance(step).items()
    ]
    table = Table(header=[message("theory.row"), message("theory.margin")], rows=rows, digits=4)
    intro = message("theory.sweep_rows", nx=limits.grid.nx)
    if problem.transient:
        intro = message("theory.sweep_rows_step", rows=intro, tau=step)
    return [Paragraph(text=intro), table, Paragraph(text=sweep_verdict(limits, step))]
