"""A uniform grid laid over a problem with its data."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from reference.problems.numeric import Array, evaluator, sample, scope_of
from reference.problems.problem import Data, Problem
from reference.schemes.scheme import Slot

#: An interface nearer to a node than this many steps is on it: far above the round-off in x0/h.
ON_NODE = 1e-7


@dataclass(frozen=True, eq=False)
class Grid:
    """`nx` intervals and `nt` steps; `nt` is 0 for a stationary problem.

    Values on it have the shape (nt + 1, nx + 1), so a stationary solution is one layer. An
    interface that falls on a node makes it the node A, or A + 1 with `node_is_after`.
    """

    problem: Problem
    data: Data
    nx: int
    nt: int = 0
    node_is_after: bool = False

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
    def t(self) -> Array:
        """The times of the layers."""
        return np.linspace(0, self.number(self.problem.end_time) if self.nt else 0, self.nt + 1)

    @property
    def h(self) -> float:
        """The step in x."""
        return float(self.x[-1] - self.x[0]) / self.nx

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
        first = 0 if self.problem.periodic else 1
        spans: dict[Slot, tuple[int, int]] = {"interior": (first, self.nx)}
        if self.problem.interface is not None:
            a = self.cut[0]
            spans = {"interior": (first, a), "before": (a, a + 1), "after": (a + 1, a + 2)}
            spans["beyond"] = (a + 2, self.nx)
        if not self.problem.periodic:
            spans |= {"left": (0, 1), "right": (self.nx, self.nx + 1)}
        return {slot: np.arange(*span) for slot, span in spans.items()}

    def nodes_of(self, slot: Slot) -> NDArray[np.intp]:
        """The nodes of any slot, also of one that only a wide scheme has."""
        near = {"near_left": 1, "near_right": self.nx - 1}
        return np.array([near[slot]]) if slot in near else self.nodes[slot]

    def scope(self, slot: Slot) -> dict[str, Any]:
        """What a row's coefficients are evaluated in: steps down, the row's nodes across."""
        return {
            **self.inputs,
            "x": self.x[self.nodes_of(slot)][np.newaxis, :],
            "t": self.t[: max(self.nt, 1), np.newaxis],
            "h": np.float64(self.h),
            "tau": np.float64(self.tau),
            "theta": np.float64(self.theta),
        }

    @cached_property
    def initial(self) -> Array:
        """The initial profile at the nodes."""
        return sample(self.problem.initial, self.inputs, x=self.x, t=0)
