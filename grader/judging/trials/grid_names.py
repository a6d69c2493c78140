"""Grids in the letters that a course uses for them."""

from reference.schemes.case import Size
from variants.variant import Assignment


def course_name(assignment: Assignment, quantity: str) -> str:
    """What the course calls nx, nt, h or tau."""
    return next((name for name, q in assignment.grid_names.items() if q == quantity), quantity)


def on_grid(assignment: Assignment, size: Size) -> str:
    """The numbers of intervals, such as "N = 10, M = 40"."""
    counts = zip(("nx", "nt"), size, strict=True)
    return ", ".join(f"{course_name(assignment, name)} = {n}" for name, n in counts if n)
