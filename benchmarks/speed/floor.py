"""The time inside the students' own functions: the grader's calls, replayed with no grader."""

import time
from collections.abc import Sequence

import sympy as sp

from benchmarks.corpus.programs import Program
from benchmarks.recording import grade_recording


def floor_seconds(students: Sequence[Program]) -> float:
    total = 0.0
    for student in students:
        scope: dict = {}
        exec(student.solver + student.rest, scope)
        for call in grade_recording(student)[1]:
            arguments = {name: _plain(value) for name, value in call.arguments.items()}
            points = [{}]
            if call.points:
                rows = zip(*call.points.values(), strict=True)
                points = [dict(zip(call.points, map(float, row), strict=True)) for row in rows]
            start = time.process_time()
            for point in points:
                scope[call.function](**arguments, **point)
            total += time.process_time() - start
    return total


def _plain(argument: object) -> object:
    if isinstance(argument, sp.Lambda):
        return sp.lambdify(argument.variables, argument.expr, "math")
    return argument
