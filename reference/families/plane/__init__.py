"""Equations on a rectangle: c u_t = (k u_x)_x + (ky u_y)_y + b u_x + by u_y - q u + f."""

from collections.abc import Iterator
from dataclasses import replace

from reference.families.family import Family, Method
from reference.families.plane.schemes import CLOSURES, SPLITTINGS, WEIGHTS, Plane
from reference.families.plane.truth import plane_solution
from reference.families.plane.usual_forms import usual_forms
from reference.problems.problem import Problem
from reference.schemes.scheme import Scheme
from reference.theory.iteration import ITERATIONS
from reference.truth import Solution

_FIVE_POINT = Method("five-point", closure="three-point")


class _OnRectangle(Family):
    closures = CLOSURES.keys()

    def scheme(self, problem: Problem, method: Method) -> Scheme:
        """Central differences, with the method's closure at each side that has a derivative."""
        rows = Plane(problem, (method.closure,) * len(problem.sides))
        if method.name in SPLITTINGS:
            return rows.split(method.name)
        return rows.weighted(method.weight)

    def usual_schemes(self, problem: Problem, method: Method) -> Iterator[tuple[Method, Scheme]]:
        """Each order of the directions, time of the source and mean of k."""
        others = self.methods.values() if problem.transient else ()
        for each in dict.fromkeys((method, *(replace(m, closure=method.closure) for m in others))):
            yield from ((each, scheme) for scheme in usual_forms(problem, each))

    def true_solution(self, problem: Problem) -> Solution:
        """By spectral elements, graded towards the corners where need be."""
        return plane_solution(problem)


class Poisson(_OnRectangle):
    """The stationary problem. Its methods share one scheme, and differ in how they solve it."""

    name = "poisson"
    methods = {name: replace(_FIVE_POINT, name=name) for name in ("five-point", *ITERATIONS)}
    explicit = _FIVE_POINT

    def holds(self, problem: Problem) -> bool:
        """Whether the problem is stationary, on a rectangle."""
        return problem.planar and not problem.transient


class Plate(_OnRectangle):
    """The heat equation."""

    name = "plate"
    methods = {
        **{name: replace(_FIVE_POINT, name="weighted", weight=w) for name, w in WEIGHTS.items()},
        **{name: replace(_FIVE_POINT, name=name) for name in SPLITTINGS},
    }
    explicit = methods["explicit"]
    weighted = methods["implicit"]

    def holds(self, problem: Problem) -> bool:
        """Whether the problem depends on time, on a rectangle."""
        return problem.planar and problem.transient
