"""Faults that come of writing a table down: a miscopied cell, cut digits, missing last layers."""

from dataclasses import replace

import numpy as np

from grader.judging.checks.tables.cells import Cells
from grader.judging.verdict import Verdict
from reference.message import message
from variants.variant import Variant

#: This many wrong cells among right ones are slips in copying, which keep this share of the points.
#: So does the right scheme on other steps than the prescribed ones.
MOST_SLIPS, PARTIAL_CREDIT = 2, 0.5
#: Rounding carried from layer to layer, or an iteration stopped early, moves this share of cells
#: by a few units of the last digit or by this share of max |u|.
WIDESPREAD, CARRIED_UNITS, ITERATED = 0.1, 3, 1e-4


def with_wrong_cells(verdict: Verdict, cells: Cells, variant: Variant) -> Verdict:
    """The judge's verdict on `grid`, in a table's words and with its first wrong cell."""
    table = cells.table
    if table.complete and verdict.status == "pass":
        return _right(verdict, cells)
    if table.complete and not table.size.nt:
        if verdict.status == "review":
            return replace(verdict, reasons=(message("table.needs_reader"),), where=())
        if table.size.nx == table.case.reported_intervals:
            return verdict  # these may come from any grid, so no cell can be set beside a scheme
    if not cells.wrong.any():
        return verdict
    explained = _slip(cells) or _wrong(verdict, cells, prescribed=variant.table is not None)
    if explained is verdict and not table.size.nt and table.complete:
        return verdict  # a wrong row of a stationary scheme moves every cell, so none is the first
    reasons = (cells.first_wrong(), *explained.reasons)
    return replace(explained, reasons=reasons, evidence=(*explained.evidence, cells.evidence()))


def _slip(cells: Cells) -> Verdict | None:
    """The verdict on a table whose scheme is right, if that is so."""
    if cells.unfinished:
        reason = message("table.unfinished", end=float(cells.table.grid.t[-1]))
        return Verdict("fail", (reason,), where=("time",), fault=message("table.fault_unfinished"))
    if _nearly_right(cells):
        return Verdict("review", (message("table.nearly"),))
    if cells.wrong.sum() <= MOST_SLIPS:
        reason, fault = message("table.slip"), message("table.fault_slip")
        return Verdict("fail", (reason,), PARTIAL_CREDIT, (cells.first_place,), fault)
    return None


def _wrong(verdict: Verdict, cells: Cells, *, prescribed: bool) -> Verdict:
    """The judge's doubt that the values may come from a finer run ends where steps are set."""
    if cells.has_other_data:
        reason, fault = message("table.other_data"), message("table.fault_data")
        return Verdict("fail", (reason,), where=("initial", "left", "right"), fault=fault)
    if verdict.status == "fail":
        return verdict
    if prescribed or not cells.table.complete:
        return Verdict("fail", (), where=(cells.first_place,), fault=message("table.fault_values"))
    return replace(verdict, reasons=(message("table.unlisted"),))


def _right(verdict: Verdict, cells: Cells) -> Verdict:
    table = cells.table
    if cells.wrong.any():  # an unlisted row of the required order, or an unstable run
        return verdict
    if table.size.nt:
        return Verdict("pass", (message("table.right"),))
    return Verdict("pass", (message("table.right_line", span=table.region.span, nx=table.size.nx),))


def _nearly_right(cells: Cells) -> bool:
    """No cell is off by more than cut or reused digits explain."""
    slack = 2 * cells.tolerance
    if cells.wrong.mean() >= WIDESPREAD:
        slack = np.maximum(CARRIED_UNITS * slack, ITERATED * cells.table.scale)
    return bool((cells.errors <= slack)[cells.wrong].all())
