"""The job of `gridmark solve`: a variant's true solution beside its reference schemes."""

from grader.authoring.solving.document import solution_document
from grader.authoring.solving.solved import ReferenceGrid, Solved, solve_variant

__all__ = ["ReferenceGrid", "Solved", "solution_document", "solve_variant"]
