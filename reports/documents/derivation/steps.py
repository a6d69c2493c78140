"""A scheme's theory step by step, for `gridmark analyze`."""

import math
from collections.abc import Sequence

from reference.message import Message, message
from reference.problems.problem import Problem
from reference.schemes.scheme import Scheme
from reference.theory.freezing import frozen
from reference.theory.stability import RowStability, interior_stability, maximum_principle
from reference.theory.step_limits import SLIGHT, StepLimits
from reference.theory.truncation import scheme_truncation
from reports.blocks import Block, Cell, Formula, Math, Paragraph, Section, Table
from reports.documents import equations
from reports.documents.derivation import iteration, stability, truncation, waves

_MODE = Math(
    latex=r"y_m^j = \lambda^j e^{i \kappa x_m}", text="y[m,j] = lambda^j*exp(I*kappa*x[m])"
)
_MODE_ON_RECTANGLE = Math(
    latex=r"u_{m,l}^n = \lambda^n e^{i (\kappa_x x_m + \kappa_y y_l)}",
    text="u[m,l,n] = lambda^n*exp(I*(kappa_x*x[m] + kappa_y*y[l]))",
)


def problem_section(problem: Problem, remarks: Sequence[Message], *, ends: bool) -> Section:
    """The problem that a typed scheme stands for."""
    label = message("report.equation")
    blocks: list[Block] = [Formula(math=each, label=label) for each in equations.equations(problem)]
    if problem.planar:  # its extent was not typed
        del blocks[1:]
    if ends:
        label = message("report.periodicity" if problem.periodic else "report.ends")
        blocks.append(Formula(math=equations.end_conditions(problem), label=label))
    if problem.interface is not None:
        label = message("report.continuity")
        blocks.append(Formula(math=equations.interface_conditions(problem), label=label))
    blocks += [Paragraph(text=remark) for remark in remarks]
    return Section(title=message("analyze.problem"), blocks=blocks)


def sections(limits: StepLimits, steps: Sequence[float]) -> list[Section]:
    """Truncation error, orders and stability; numbers are for the limits' grid and these steps."""
    scheme = limits.scheme
    errors, problem = scheme_truncation(scheme), scheme.problem
    found = [
        (
            message("analyze.error_of", row=truncation.row_name(row, problem)),
            truncation.steps(row, problem),
        )
        for row in errors.rows
    ]
    if scheme.stages:
        found.insert(0, (message("analyze.stages"), truncation.stages(scheme)))
    found.append((message("analyze.orders"), _orders(scheme)))
    if errors.consistency != "inconsistent":
        if problem.transient:
            rows = interior_stability(scheme)
            found.append((message("analyze.fourier"), _fourier(rows)))
            found.append((message("analyze.maximum"), _maximum(scheme, rows)))
        if waves.is_hyperbolic(scheme):
            found.append((message("theory.modified"), waves.modified(scheme)))
        found += _numbers(limits, steps)
    return [Section(title=title, blocks=blocks) for title, blocks in found]


def _numbers(limits: StepLimits, steps: Sequence[float]) -> list[tuple[Message, list[Block]]]:
    if not limits.defined:
        return [(message("analyze.on_grid"), [Paragraph(text=message("analyze.no_numbers"))])]
    found = [(message("analyze.on_grid"), _on_grid(limits, steps))] if steps else []
    if limits.scheme.problem.planar:
        return found + _iterations(limits)
    if steps and limits.diffusivity.max() > 0:
        rates = [*stability.grid_diffusion(limits, steps), stability.diffusion_table(limits, steps)]
        found.append((message("theory.diffusion"), rates))
    if steps and waves.is_hyperbolic(limits.scheme):
        found.append((message("theory.waves"), waves.dissipation_and_dispersion(limits, steps)))
    if needs_sweep(limits):
        blocks = stability.dominance(limits, steps[0] if steps else 0.0)
        found.append((message("analyze.sweep"), blocks))
    return found


def _iterations(limits: StepLimits) -> list[tuple[Message, list[Block]]]:
    problem = limits.scheme.problem
    if problem.transient or not problem.sides:
        return []
    return [
        (message("analyze.iterations"), iteration.convergence_rates(limits.scheme, limits.grid))
    ]


def needs_sweep(limits: StepLimits) -> bool:
    """Whether the interior rows tie a layer's values together."""
    new = 1 if limits.scheme.problem.transient else 0
    offsets = frozen(limits.scheme.row("interior"))
    nodes = [node for node, *_, layer in offsets if layer == new]
    return limits.two_layers and min(nodes, default=0) < 0 < max(nodes, default=0)


def _orders(scheme: Scheme) -> list[Block]:
    errors, problem = scheme_truncation(scheme), scheme.problem
    rows: list[list[Cell]] = [
        [
            truncation.row_name(row, problem),
            truncation.size_of(row) if row.terms else message("theory.exact"),
        ]
        for row in errors.rows
    ]
    if problem.transient:
        rows.append([message("theory.initial"), message("theory.exact")])
    table = Table(header=[message("theory.row"), message("theory.error")], rows=rows)
    return [table, *truncation.conclusion(errors)]


def _fourier(rows: Sequence[RowStability]) -> list[Block]:
    mode = _MODE_ON_RECTANGLE if rows[0].problem.planar else _MODE
    blocks: list[Block] = [Paragraph(text=message("analyze.put_mode")), Formula(math=mode)]
    for row in rows:
        if row.complete or row.varies or row.problem.w != 1:
            blocks.append(Paragraph(text=message("analyze.frozen")))
        blocks += [stability.amplification(row), *stability.fourier(row)]
        strict = row.complete and row.complete.condition
        if strict and strict.when == "conditionally" and strict != row.fourier:
            blocks.append(Paragraph(text=message("analyze.lower_terms")))
            blocks.append(Formula(math=stability.condition_math(strict, row.problem)))
    return blocks


def _maximum(scheme: Scheme, rows: Sequence[RowStability]) -> list[Block]:
    blocks: list[Block] = [Paragraph(text=message("analyze.weights"))]
    for row in rows:
        blocks += stability.maximum_principle(row)
    if scheme.problem.planar:
        return blocks
    for end in scheme.rows:
        if end.slot in ("left", "right") and rows[0].maximum_principle.when != "never":
            own = {offset: term for offset, term in frozen(end).items() if offset[0] == 0}
            condition = maximum_principle(own)
            if condition.when == "conditionally" and condition != rows[0].maximum_principle:
                shown = stability.condition_math(condition, scheme.problem)
                name = truncation.slot_name(end.slot, scheme.problem)
                blocks.append(Formula(math=shown, label=name))
    return blocks


def _on_grid(limits: StepLimits, steps: Sequence[float]) -> list[Block]:
    rows: list[list[Cell]] = [[message("analyze.by_modes"), stability.limit_cell(limits.fourier)]]
    if limits.two_layers:
        rows.append([message("analyze.by_matrix"), stability.limit_cell(limits.matrix)])
    grid = limits.grid
    key = "analyze.grid_on_rectangle" if grid.ny else "analyze.grid"
    in_y = {"ny": grid.ny, "hy": grid.hy} if grid.ny else {}
    blocks: list[Block] = [
        Paragraph(text=message(key, nx=grid.nx, h=grid.h, **in_y)),
        Table(header=[message("analyze.criterion"), message("analyze.limit")], rows=rows, digits=4),
        stability.radii(limits, steps),
    ]
    if remark := stability.ends_remark(limits):
        blocks.append(Paragraph(text=remark))
    elif limits.two_layers and _matrix_misleads(limits):
        blocks.append(Paragraph(text=message("analyze.one_sided_matrix")))
    elif limits.two_layers and limits.matrix == 0 < limits.fourier:
        blocks.append(Paragraph(text=message("analyze.growing")))
    return blocks


def _matrix_misleads(limits: StepLimits) -> bool:
    """With an inflow end the step matrix is far from normal, and its eigenvalues allow too much."""
    inflow = len(limits.scheme.problem.sides) == 1
    return inflow and limits.matrix > limits.fourier * (1 + SLIGHT)


def telling_steps(limits: StepLimits) -> list[float]:
    """Time steps that show the scheme's behaviour: on both sides of its limit, if it has one."""
    if 0 < limits.fourier < math.inf and waves.is_hyperbolic(limits.scheme):
        return [limits.fourier * share for share in (0.4, 0.8, 1.1)]
    if 0 < limits.fourier < math.inf:
        return [limits.fourier * share for share in (0.5, 1, 2)]
    return [limits.natural * share for share in (0.25, 1, 4)]
