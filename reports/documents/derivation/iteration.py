"""How fast the iterations converge, as blocks of a document."""

from dataclasses import replace

from reference.message import message
from reference.schemes.grid import Grid
from reference.schemes.scheme import Scheme
from reference.schemes.solver import System
from reference.theory.iteration import ITERATIONS, rates_of
from reports.blocks import Block, Cell, Paragraph, Table

#: Sweeps are counted until the error is this share of what it was.
REDUCTION = 1e-6
#: The rates come from a dense eigenvalue problem, which takes a second on this many intervals.
MOST_INTERVALS = 32


def convergence_rates(scheme: Scheme, grid: Grid) -> list[Block]:
    """Each method's factor and number of sweeps on the grid, and the best omega."""
    if grid.nx > MOST_INTERVALS:
        grid = replace(grid, nx=MOST_INTERVALS, ny=0)
    rates = rates_of(System(scheme, grid))
    intro = message("theory.iterations_on", nx=grid.nx, ny=grid.ny)
    if rates.jacobi >= 1:
        diverges = message("theory.iterations_diverge", factor=rates.jacobi)
        return [Paragraph(text=intro), Paragraph(text=diverges)]
    rows: list[list[Cell]] = [
        [message(f"theory.{name}"), rates.factor(name), rates.sweeps(name, REDUCTION)]
        for name in ITERATIONS
    ]
    header: list[Cell] = [message(f"theory.{key}") for key in ("method", "per_sweep", "sweeps")]
    return [
        Paragraph(text=intro),
        Table(header=header, rows=rows, digits=4),
        Paragraph(text=message("theory.best_omega", omega=rates.best_omega)),
    ]
