"""Which language opens a submission."""

from collections.abc import Mapping
from contextlib import AbstractContextManager

from grader.languages.python.program import Program as PythonProgram
from grader.languages.seam import Program
from variants.variant import Variant


def open_program(
    files: Mapping[str, bytes], variant: Variant, *, confined: bool
) -> AbstractContextManager[Program]:
    limits, parts = variant.assignment.limits, list(variant.parts)
    return PythonProgram(files, limits, confined=confined, parts=parts)
