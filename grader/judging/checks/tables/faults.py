"""Where a table goes wrong: its first wrong cell, and the rows of the scheme that it breaks."""

from dataclasses import dataclass

import numpy as np

from grader.judging.checks.tables.fitting import Fit, listed_rows
from grader.languages.tables.page import BLANK
from reference.message import Message, message
from reference.schemes.scheme import PLACE_OF, Place, Row
from reference.theory.truncation import row_truncation
from reports.blocks import Cell, Table
from variants.variant import Variant

#: The evidence lists this many wrong cells.
CELLS_SHOWN = 8
#: A text in place of a number is quoted up to this length.
QUOTED = 30


@dataclass(frozen=True)
class Fault:
    where: tuple[Place, ...]
    hints: tuple[Message, ...]
    name: Message
    #: The table was recognised as another scheme's, so there is no doubt left.
    known: bool = False


def locate(fit: Fit, variant: Variant, part: str) -> Fault:
    """Put the table into each row of the scheme, and try the usual others where one fails."""
    observed = fit.observed
    hints: dict[Place, Message] = {}
    recognised = []
    if fit.wrong[0].any():
        hints["initial"] = message("table.in_initial")
    broken = [row for row in fit.scheme.rows if observed.strain(row).max(initial=0) > 1]
    for row in broken:
        place, other = PLACE_OF[row.slot], _recognised(fit, variant, part, row)
        if other:
            recognised.append(other)
            place = "time" if place == "interior" else place
        elif "time" in hints and np.isnan(observed.given[-1, observed.grid.nodes[row.slot]]).all():
            continue  # a closure follows the weight of its scheme
        hints.setdefault(place, other or _broken(fit, row))
    if {"initial", "left", "right"} <= hints.keys() and not recognised:
        return Fault(tuple(hints), (message("table.other_data"),), message("table.fault_data"))
    first = "time" if "time" in hints else next(iter(hints), "values")
    return Fault(
        tuple(hints), tuple(hints.values()), message(f"table.fault_{first}"), bool(recognised)
    )


def _recognised(fit: Fit, variant: Variant, part: str, broken: Row) -> Message | None:
    task, place = variant.parts[part], PLACE_OF[broken.slot]
    if place == "interface" or broken.name == "dirichlet":
        return None
    for row, weight in listed_rows(variant, part, broken.slot):
        if fit.observed.strain(row).max(initial=0) > 1:
            continue
        if place == "interior" and weight != task.weight:
            return message("table.other_weight", seen=str(weight), wanted=str(task.weight))
        orders = row_truncation(variant.form, row).orders
        if not orders.reach(task.order):
            step = "h" if orders.space < task.order.space else "τ"
            order = task.order.space if step == "h" else task.order.time
            place_name = message(f"table.at_{place}")
            return message("table.low_order", place=place_name, step=step, order=float(order))
    return None


def _broken(fit: Fit, row: Row) -> Message:
    observed = fit.observed
    strain = observed.strain(row)
    step = int((strain > 1).any(axis=1).argmax())
    node = int(observed.grid.nodes[row.slot][(strain[step] > 1).argmax()])
    place = int(observed.region.places[step + 1, node])
    cell = observed.region.page.address(place) if place != BLANK else "—"
    if row.name == "dirichlet":
        return message("table.in_dirichlet", place=message(f"table.at_{row.slot}"))
    return message(f"table.in_{PLACE_OF[row.slot]}", cell=cell)


def _in_order(fit: Fit) -> list[tuple[int, int]]:
    """The wrong cells, layer by layer. Given values come first: they spoil the rest of a layer."""
    layers, nodes = np.nonzero(fit.wrong)
    computed = np.isnan(fit.observed.given[layers, nodes])
    order = np.lexsort((nodes, computed, layers))[:CELLS_SHOWN]
    return list(zip(layers[order].tolist(), nodes[order].tolist(), strict=True))


def first_wrong_cell(fit: Fit) -> Message:
    (layer, node), region, grid = _in_order(fit)[0], fit.observed.region, fit.observed.grid
    place = int(region.places[layer, node])
    point = message("table.point", x=float(grid.x[node]), t=float(grid.t[layer]))
    if place == BLANK:
        return message("table.missing_cell", page=region.page.name, point=point)
    cell = region.page.cells[place]
    return message(
        "table.wrong_cell" if cell.number is not None else "table.not_a_number",
        page=region.page.name,
        cell=region.page.address(place),
        point=point,
        seen=cell.text[:QUOTED] if cell.number is None else _shown(cell.number, fit, layer, node),
        expected=_shown(float(fit.expected[layer, node]), fit, layer, node),
        count=int(fit.wrong.sum()),
        total=fit.wrong.size,
    )


def _shown(value: float, fit: Fit, layer: int, node: int) -> float:
    """The value, to enough digits for the seen and the expected one to differ."""
    expected, error = float(fit.expected[layer, node]), float(fit.errors[layer, node])
    apart = np.log10(abs(expected) / error) if 0 < error < abs(expected) < np.inf else 0
    return float(f"{value:.{max(6, int(apart) + 3)}g}")


def wrong_cells(fit: Fit) -> Table:
    region, grid = fit.observed.region, fit.observed.grid
    rows: list[list[Cell]] = []
    for layer, node in _in_order(fit):
        place = int(region.places[layer, node])
        cell, expected = region.page.cells[place], float(fit.expected[layer, node])
        rows.append(
            [
                None if place == BLANK else region.page.address(place),
                float(grid.x[node]),
                float(grid.t[layer]),
                cell.text[:QUOTED] or None if cell.number is None else cell.number,
                expected if np.isfinite(expected) else None,
            ]
        )
    header: list[Cell] = [message("table.cell"), "x", "t"]
    header += [message("table.yours"), message("table.expected")]
    return Table(title=message("table.wrong_cells"), header=header, rows=rows, digits=8)
