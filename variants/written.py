"""Equations as their author typed them, for the sheet to print."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import sympy as sp

from reference.problems.problem import Problem

#: The derivatives of a bracket, left as it was typed: (k u_x)_x is BY_X(k * u_x).
BY_X, BY_Y = sp.Function("d_by_dx"), sp.Function("d_by_dy")


@dataclass(frozen=True)
class Written:
    """The terms on either side of "=", in their order. The unknowns are symbols: u, u_x, u_tt."""

    left: tuple[sp.Expr, ...]
    right: tuple[sp.Expr, ...]

    @property
    def balance(self) -> sp.Expr:
        """The left side less the right."""
        return sp.Add(*self.left) - sp.Add(*self.right)

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Written":
        """The equation with `change` applied to each term."""
        return Written(tuple(map(change, self.left)), tuple(map(change, self.right)))


@dataclass(frozen=True)
class Statement:
    """A problem in terms of the inputs, with those of its equations that were typed whole."""

    problem: Problem
    #: The equation of each medium; none if the file gives coefficients.
    equations: tuple[Written, ...]
    #: By side.
    ends: Mapping[str, Written]

    def map(self, change: Callable[[sp.Expr], sp.Expr]) -> "Statement":
        """The statement with `change` applied to each formula."""
        equations = tuple(equation.map(change) for equation in self.equations)
        ends = {side: end.map(change) for side, end in self.ends.items()}
        return Statement(self.problem.map(change), equations, ends)
