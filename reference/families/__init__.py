"""Families of equations: all that differs from one kind of equation to another.

Code outside asks `family_of(problem)` and uses the `Family` that it gets. It never imports a
family's own modules, and never tests a family's name.
"""

from reference.families.family import Family, Method
from reference.families.heat import Heat
from reference.families.plane import Plate, Poisson
from reference.families.transport import Transport
from reference.families.wave import Wave
from reference.problems.problem import Problem

__all__ = ["FAMILIES", "Family", "Method", "family_of"]

#: A problem belongs to the first that holds it.
FAMILIES: tuple[Family, ...] = (Poisson(), Plate(), Heat(), Wave(), Transport())


def family_of(problem: Problem) -> Family:
    """The family whose equation has the form of this problem's."""
    return next(family for family in FAMILIES if family.holds(problem))
