"""A uniform grid laid over a problem with its data."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from reference.problems.numeric import Array, evaluator, sample, scope_of
from reference.problems.problem import ALL_SIDES, SIDES, Data, Problem, Side, outward
from reference.schemes.scheme import Offset, Slot

#: An interface nearer to a node than this many steps is on it: far above the round-off in x0/h.
ON_NODE = 1e-7

#: Unless it is given, ny is one of these shares of nx: the first that keeps hy clear of h.
NY_SHARES = (0.75, 0.5)
#: Steps that differ by less than this share would hide a program that swaps them.
DISTINCT_STEPS = 0.1


@dataclass(frozen=True, eq=False)
class Grid:
    """`nx` intervals and `nt` steps; `nt` is 0 for a stationary problem.

    Values on it have the shape (nt + 1, nx + 1), so a stationary solution is one layer. An
    interface that falls on a node makes it the node A, or A + 1 with `node_is_after`.

    A rectangle also has `ny` intervals in y. A layer is still one line of values, which runs
    through x first; `unfolded` gives it its two axes.
    """

    problem: Problem
    data: Data
    nx: int
    nt: int = 0
    node_is_after: bool = False
    ny: int = field(default=0, kw_only=True)

    def __post_init__(self) -> None:
        if self.problem.planar and not self.ny:
            width, height = (self.number(b - a) for a, b in self.problem.extents.values())
            share = next(s for s in NY_SHARES if abs(height / (s * width) - 1) > DISTINCT_STEPS)
            object.__setattr__(self, "ny", max(round(share * self.nx), min(self.nx, 3)))

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """The data as floats and numpy functions."""
        return scope_of(self.data)

    def number(self, expression: sp.Expr) -> float:
        """The value of a formula in the inputs."""
        return float(evaluator(expression)(self.inputs))

    @cached_property
    def x(self) -> Array:
        """The nodes."""
        start, stop = self.problem.domain
        return np.linspace(self.number(start), self.number(stop), self.nx + 1)

    @cached_property
    def y(self) -> Array:
        """The nodes along y; a segment has the single one 0."""
        start, stop = self.problem.y_domain or (sp.S.Zero, sp.S.Zero)
        return np.linspace(self.number(start), self.number(stop), self.ny + 1)

    @cached_property
    def coordinates(self) -> dict[str, Array]:
        """Each variable of space at every node of a layer."""
        if not self.ny:
            return {"x": self.x}
        return {"x": np.tile(self.x, self.ny + 1), "y": np.repeat(self.y, self.nx + 1)}

    @property
    def points(self) -> Array:
        """The nodes as a true solution takes them: their x, or on a rectangle x above y."""
        return np.array([*self.coordinates.values()]) if self.ny else self.x

    def unfolded(self, values: NDArray[Any]) -> NDArray[Any]:
        """Values by node, as `[..., y, x]`."""
        return values.reshape(*values.shape[:-1], self.ny + 1, self.nx + 1)

    def shift(self, offset: Offset) -> int:
        """How far along a layer the value at that offset lies."""
        return offset[0] + (self.nx + 1) * offset[1] if self.ny else offset[0]

    @cached_property
    def t(self) -> Array:
        """The times of the layers."""
        return np.linspace(0, self.number(self.problem.end_time) if self.nt else 0, self.nt + 1)

    @property
    def h(self) -> float:
        """The step in x."""
        return float(self.x[-1] - self.x[0]) / self.nx

    @property
    def hy(self) -> float:
        """The step in y; 0 on a segment."""
        return float(self.y[-1] - self.y[0]) / self.ny if self.ny else 0.0

    @property
    def tau(self) -> float:
        """The step in t; 0 in a stationary problem."""
        return float(self.t[-1]) / self.nt if self.nt else 0.0

    @cached_property
    def cut(self) -> tuple[int, float]:
        """The node A before the interface, and theta."""
        steps = float(self.number(self.problem.interface) - self.x[0]) / self.h
        node = math.floor(steps + (-ON_NODE if self.node_is_after else ON_NODE))
        return node, min(max(steps - node, 0.0), 1.0)

    @property
    def theta(self) -> float:
        """How far the interface lies past the node A, in steps."""
        return 0.0 if self.problem.interface is None else self.cut[1]

    @property
    def interface_on_node(self) -> bool:
        """Whether the interface falls on a node."""
        return self.problem.interface is not None and abs(self.cut[1] - 0.5) > 0.5 - ON_NODE

    @cached_property
    def nodes(self) -> dict[Slot, NDArray[np.intp]]:
        """The nodes that each row serves. A periodic grid's last node repeats its first."""
        if self.ny:
            return self._nodes_of_rectangle()
        first = 0 if self.problem.periodic else 1
        spans: dict[Slot, tuple[int, int]] = {"interior": (first, self.nx)}
        if self.problem.interface is not None:
            a = self.cut[0]
            spans = {"interior": (first, a), "before": (a, a + 1), "after": (a + 1, a + 2)}
            spans["beyond"] = (a + 2, self.nx)
        if not self.problem.periodic:
            spans |= {"left": (0, 1), "right": (self.nx, self.nx + 1)}
        return {slot: np.arange(*span) for slot, span in spans.items()}

    def line(self, side: Side, depth: int = 0) -> NDArray[np.intp]:
        """The nodes of a rectangle's side, or those `depth` steps in from it, but for both ends."""
        numbers = self.unfolded(np.arange((self.nx + 1) * (self.ny + 1)))
        index = depth if outward(side) < 0 else -1 - depth
        return numbers[1:-1, index] if side in SIDES else numbers[index, 1:-1]

    def _nodes_of_rectangle(self) -> dict[Slot, NDArray[np.intp]]:
        """A corner goes with a side on which u is given, if it has one."""
        numbers = self.unfolded(np.arange((self.nx + 1) * (self.ny + 1)))
        nodes: dict[Slot, NDArray[np.intp]] = {"interior": numbers[1:-1, 1:-1].ravel()}
        nodes |= {side: self.line(side) for side in ALL_SIDES}
        given = [side for side in self.problem.sides if self.problem.end(side).kind == "dirichlet"]
        for upright, column in zip(SIDES, (0, -1), strict=True):
            for level, row in zip(ALL_SIDES[2:], (0, -1), strict=True):
                owner = level if level in given and upright not in given else upright
                nodes[owner] = np.append(nodes[owner], numbers[row, column])
        return nodes

    def nodes_of(self, slot: Slot) -> NDArray[np.intp]:
        """The nodes of any slot, also of one that only a wide scheme has."""
        near = {"near_left": 1, "near_right": self.nx - 1}
        return np.array([near[slot]]) if slot in near else self.nodes[slot]

    def scope(self, slot: Slot) -> dict[str, Any]:
        """What a row's coefficients are evaluated in: steps down, the row's nodes across."""
        nodes = self.nodes_of(slot)
        return {
            "h_y": np.float64(self.hy),
            **self.inputs,
            **{name: values[nodes][np.newaxis, :] for name, values in self.coordinates.items()},
            "t": self.t[: max(self.nt, 1), np.newaxis],
            "h": np.float64(self.h),
            "tau": np.float64(self.tau),
            "theta": np.float64(self.theta),
        }

    @cached_property
    def initial(self) -> Array:
        """The initial profile at the nodes."""
        return sample(self.problem.initial, self.inputs, **self.coordinates, t=0)
