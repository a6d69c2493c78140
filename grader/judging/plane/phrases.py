"""Places and points of a rectangle, in words."""

from reference.message import Message, message
from reference.problems.problem import ALL_SIDES, normal_axis
from reference.schemes.grid import Grid
from reference.schemes.scheme import Slot


def at_slot(slot: Slot, grid: Grid) -> Message:
    """Where a slot's nodes lie: in the interior, or on the side x = 0."""
    for side in ALL_SIDES:
        if side == slot:
            position = grid.number(grid.problem.position(side))
            return message("plane.on_side", axis=normal_axis(side).name, at=position)
    return message("place.interior")


def short_place(slot: Slot) -> Message:
    """The same for the name of a fault, which students with other variants may share."""
    return message("place.in_interior" if slot == "interior" else "plane.on_a_side")


def point(grid: Grid, layer: int, node: int) -> Message:
    """A node's coordinates, with the time if the problem has one."""
    x, y = (float(nodes[node]) for nodes in grid.coordinates.values())
    if grid.nt:
        return message("plane.point_in_time", x=x, y=y, t=float(grid.t[layer]))
    return message("plane.point", x=x, y=y)
