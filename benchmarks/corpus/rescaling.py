"""Other data for a variant with a closed form: the same problem in other units of x and t.

U(x, t) = u(SPACE*x, TIME*t) solves a problem with other coefficients, so that none of them is 1,
and it is as smooth as u at the corners.
"""

import re

from benchmarks.corpus.course import Task

SPACE, TIME = 0.8, 1.15
#: A condition with a derivative is multiplied through by this.
END = 1.3
#: What each input is multiplied by.
FACTORS = {
    "parabolic": {"a": TIME / SPACE**2, "b": TIME / SPACE, "c": TIME, "f": TIME},
    "wave": {
        "a": TIME / SPACE,
        "b": TIME**2 / SPACE,
        "c": TIME**2,
        "d": TIME,
        "f": TIME**2,
        "psi2": TIME,
    },
    "transport": {"a": TIME / SPACE, "v": TIME / SPACE, "f": TIME},
    "elliptic": {"bx": SPACE, "by": SPACE, "c": SPACE**2},
    "plate": {"a": TIME / SPACE**2, "b": TIME / SPACE**2, "f": TIME},
}
ENDS = (
    ("alpha", "beta", "phi0"),
    ("gamma", "delta", "phil"),
    *((f"alpha{side}", f"beta{side}", f"phi{side}") for side in range(1, 5)),
)


def rescaled(task: Task) -> Task:
    """The task in the other units, with its exact solution. What is zero stays zero."""
    factors = (
        FACTORS[task.assignment] | dict.fromkeys(("l", "lx", "ly"), 1 / SPACE) | {"T": 1 / TIME}
    )
    for derivative, value, data in ENDS:
        if task.formulas.get(derivative, "0") != "0":
            factors |= {derivative: END / SPACE, value: END, data: END}
    formulas = {
        name: formula if formula == "0" else _scaled(formula, factors.get(name, 1))
        for name, formula in task.formulas.items()
    }
    return Task(task.id, formulas, {"exact": _scaled(task.answers["exact"], 1)})


def _scaled(formula: str, factor: float) -> str:
    """The sign stays in front, where it tells the direction of a flow."""
    units = {"x": SPACE, "y": SPACE, "t": TIME}
    text = re.sub(r"\b[xyt]\b", lambda name: f"({units[name[0]]}*{name[0]})", formula)
    return f"-{factor} * -({text})" if formula.startswith("-") else f"{factor} * ({text})"
