"""A class of distinct `rod-1` submissions, each with a sweep in pure Python."""

import itertools
from dataclasses import replace

from benchmarks.corpus.programs import Program, compose
from benchmarks.corpus.style import Style

#: A third of the class takes its data as arguments, as in public student work.
CHOICES = {
    "rannacher": ("", "steps"),
    "corner": ("initial", "boundary"),
    "grid": ("I K", "nx nt", "h_x h_t"),
    "sweep": ("forward", "backward"),
    "passed": ("", "", "all"),
}
#: One student in five makes one of these: backward Euler for Crank-Nicolson, or the Robin sign.
FAULTS = [(", 0.5)", ", 1)"), ("1 + h * alpha", "1 - h * alpha")]
FAULTY_EVERY = 5


def rod_class(size: int) -> list[Program]:
    styles = [
        Style("rod-1", "weighted", closure="balance", **dict(zip(CHOICES, choice, strict=True)))
        for choice in itertools.product(*CHOICES.values())
    ]
    programs = [
        compose("", replace(style, lean=number % 3 == 0)) for number, style in enumerate(styles)
    ]
    faults, students = itertools.cycle(FAULTS), []
    for number, program in enumerate(itertools.islice(itertools.cycle(programs), size), start=1):
        name, solver = f"student{number:04}", program.solver
        if number % FAULTY_EVERY == 0:
            solver = solver.replace(*next(faults))
        students.append(replace(program, name=name, solver=f"AUTHOR = {name!r}\n{solver}"))
    return students
