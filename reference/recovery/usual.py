"""What a family of equations tells recovery: the rows that programs commonly use, and their slips.

Nothing passes or fails by being listed: a row's truncation error decides. The list spares a search
for the usual rows, and starts the search for the others.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from reference.message import Message, message
from reference.problems.problem import Problem
from reference.recovery.windows import Windows
from reference.schemes.case import Case
from reference.schemes.scheme import Row, Scheme, Slot
from reference.theory.safe_steps import conditionally_stable, safe_steps


@dataclass(frozen=True)
class Term:
    """factor * shape, where only the shape holds values of the grid function."""

    #: What the term does in the equation: a key of the wording topic `role`.
    role: str
    factor: sp.Expr
    shape: sp.Expr = sp.S.One


class Candidate(ABC):
    """A row that programs commonly use, right or wrong for the task."""

    @property
    @abstractmethod
    def row(self) -> Row:
        """The equation."""

    @property
    def together(self) -> tuple[Row, ...]:
        """The rows that have an order only as a set, such as an interface's pair."""
        return (self.row,)

    @property
    def other_method(self) -> Message | None:
        """The scheme's name, if this is the interior row of another than the assigned one."""
        return None

    @property
    def closure(self) -> str | None:
        """For an end row, its name among the family's closures."""
        return None

    def cause(self, *, low_in_space: bool) -> Message:
        """Why the row falls short of a task, which it does in h or else in tau."""
        return message("cause.other")

    @property
    @abstractmethod
    def whole_terms(self) -> tuple[Term, ...]:
        """Each part of the row that is proportional to one coefficient of the problem."""

    @abstractmethod
    def scaled(self, role: str, factor: sp.Expr) -> Row:
        """The row with one of its `whole_terms` multiplied by a factor."""

    @property
    def stray_terms(self) -> tuple[Term, ...]:
        """What a slip of index, sign or power could add to the row."""
        return ()


class UsualRows(ABC):
    """All that judging knows of one method, such as Crank-Nicolson, on one problem.

    Objects must be hashable, and equal for equal methods and problems.
    """

    problem: Problem

    @property
    @abstractmethod
    def name(self) -> Message:
        """The method's name, as the object of a sentence."""

    @property
    @abstractmethod
    def definition(self) -> Message:
        """A sentence that reminds a student what makes a scheme this method."""

    @property
    @abstractmethod
    def best(self) -> Scheme:
        """The method with the rows of the highest usual order."""

    @property
    @abstractmethod
    def explicit(self) -> Scheme:
        """The family's simplest explicit scheme, whose step limit is the natural time step."""

    @abstractmethod
    def candidates(self, slot: Slot) -> Sequence[Candidate]:
        """Likely rows first, and the more accurate of two that some data cannot tell apart."""

    def schemes(self) -> Sequence[Scheme]:
        """The method with each closure and interface that courses teach."""
        return (self.best,)

    def starts(self, scheme: Scheme) -> Sequence[tuple[Row, ...]]:
        """The usual ways to make the first layer of a three-layer scheme with these rows."""
        return ()

    def adapted(self, interior: Windows) -> "UsualRows":
        """Where the task leaves a parameter of the method open: the one that the values follow."""
        return self

    def combinations(self) -> Iterator[tuple[Candidate, ...]]:
        """Rows that programs tend to choose together, such as one closure at both ends."""
        return iter(())

    def other_methods(self) -> Sequence["UsualRows"]:
        """The methods that students hand in by mistake for this one."""
        return ()

    def measured_method(self, interior: Windows) -> "UsualRows | None":
        """Another method that the interior values follow, though no listed row holds exactly."""
        return None

    def order_remarks(
        self, scheme: Scheme, problem: Problem, low: Collection[str]
    ) -> list[Message]:
        """Why a right scheme shows less than its order on a concrete problem.

        `low` holds "h" or "tau" where the observed order is below the theoretical one.
        """
        return []

    @cached_property
    def conditional(self) -> bool:
        """Whether the method is stable only for small enough steps."""
        return conditionally_stable(self.best)

    def stable_steps(self, case: Case, nx: int) -> int:
        """Enough steps on `nx` intervals for the explicit scheme, and for this method."""
        schemes = {self.explicit, self.best} if self.conditional else {self.explicit}
        return max(safe_steps(scheme, case.data, nx) for scheme in schemes)

    def accurate_steps(self, case: Case, nx: int) -> int:
        """Enough steps on `nx` intervals to show the order, if the method has no step limit."""
        return max(self.stable_steps(case, nx), nx + 4)
