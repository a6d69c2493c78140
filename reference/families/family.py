"""What a family of equations provides. Expanding, analysing and solving rows is shared."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import Problem
from reference.recovery.usual import UsualRows
from reference.schemes.case import Norm
from reference.schemes.scheme import Row, Scheme
from reference.truth import Solution


@dataclass(frozen=True)
class Method:
    """A scheme as a course names it, apart from any problem. A family turns it into rows."""

    #: Which interior row: "weighted", "upwind" and the like, or "typed" for that of `typed`.
    name: str
    #: The new layer's weight, in a scheme that has one. None in a stationary problem.
    weight: sp.Expr | None = None
    #: One of the family's `closures`: the row of an end that has no given value.
    closure: str = "balance"
    #: One of the family's `interfaces`.
    interface: str = "balance"
    #: One of the family's `starts`: how a three-layer scheme makes its first layer.
    start: str = "second-order"
    #: Difference equations that an instructor typed. The family supplies the other rows.
    typed: tuple[Row, ...] = ()


class Family(ABC):
    """One kind of equation, with its named schemes and its true solutions."""

    #: For wording keys only.
    name: str
    #: The schemes that an assignment may name.
    methods: Mapping[str, Method]
    #: The simplest explicit scheme. Its step limit is the natural unit of time on a grid.
    explicit: Method
    #: The scheme that a bare weight stands for, if there is one.
    weighted: Method | None = None
    #: The names that a `Method` may hold, each list in the order in which courses teach them.
    closures: Collection[str]
    interfaces: Collection[str] = ()
    starts: Collection[str] = ()

    @abstractmethod
    def holds(self, problem: Problem) -> bool:
        """Whether the problem's equation has this family's form."""

    @abstractmethod
    def scheme(self, problem: Problem, method: Method) -> Scheme:
        """The method's rows for a problem, which may be a form."""

    def usual_rows(self, problem: Problem, method: Method) -> UsualRows:
        """The rows that programs commonly use for the method, and their usual slips.

        Raises InputError for a method that has none, since its programs cannot be judged.
        """
        raise InputError(message("variants.no_usual_rows", scheme=method.name))

    def usual_schemes(self, problem: Problem, method: Method) -> Iterator[tuple[Method, Scheme]]:
        """The ways in which programs write the method's interior, and then other methods'.

        Each comes with the method that it is a form of. Programs on a rectangle are read by these.
        """
        yield method, self.scheme(problem, method)

    @abstractmethod
    def true_solution(self, problem: Problem) -> Solution:
        """A concrete problem's solution, by a method that shares nothing with the schemes.

        Raises NoSolution if there is none, or more than one.
        """

    def norm(self, problem: Problem) -> Norm:
        """How errors on a concrete problem are measured: by their mean where u has a kink."""
        return "maximum"
