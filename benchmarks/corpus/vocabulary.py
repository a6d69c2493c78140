"""Fragments of Python for the templates: a variant's data, and the usual quadratures."""

import re
from dataclasses import dataclass

from benchmarks.corpus.course import Task, names_in
from benchmarks.corpus.style import Style

#: The two Gauss points lie this many steps from the middle of a cell: 1/(2*sqrt(3)).
GAUSS = "0.28867513459481287"


@dataclass(frozen=True)
class Vocabulary:
    style: Style
    task: Task

    @property
    def passed(self) -> list[str]:
        if self.style.passed == "all":
            return list(self.task.formulas)
        return self.style.passed.split()

    def extra_arguments(self, name: str) -> list[str]:
        """The passed inputs on which a written-in function depends: psi(x, l)."""
        if name in self.passed:
            return []
        return [other for other in self.passed if other in names_in(self.task.formulas[name])]

    def at(self, formula: str, **point: str) -> str:
        """A formula of the problem at a point, or "0" where the program leaves it out."""
        formulas = self.task.formulas
        if self.style.lean:
            formula = formula.removeprefix("u_env + ")
            if any(formulas.get(name) == "0" for name in names_in(formula)):
                return "0"
            if not any("t" in names_in(formulas.get(name, "")) for name in names_in(formula)):
                point["t"] = "0"
        for name in names_in(formula) & self.task.course.functions.keys():
            for extra in self.extra_arguments(name):
                formula = formula.replace(")", f", {extra})")
        return re.sub(r"\b[xt]\b", lambda variable: point[variable[0]], formula)

    def mean(self, k: str, x: str, side: str) -> str:
        """k between the node x and its neighbour on the side "+" or "-"."""
        near, middle, far = f"{k}({x})", f"{x} {side} h / 2", f"{k}({x} {side} h)"
        gauss = [f"{k}({middle} {sign} {GAUSS} * h)" for sign in "-+"]
        return {
            "midpoint": f"{k}({middle})",
            "arithmetic": f"({near} + {far}) / 2",
            "harmonic": f"2 / (1 / {near} + 1 / {far})",
            "geometric": f"({near} * {far}) ** 0.5",
            "integral": f"({near} + 4 * {k}({middle}) + {far}) / 6",
            "resistance": f"2 / (1 / {gauss[0]} + 1 / {gauss[1]})",
        }[self.style.mean]

    def cell(self, formula: str, x: str, **time: str) -> str:
        """A formula's average over the cell round the node x."""

        def value(shift: str = "") -> str:
            return self.at(formula, x=x + shift, **time)

        return {
            "node": value(),
            "halves": f"({value(' - h / 2')} + {value(' + h / 2')}) / 2",
            "simpson": f"({value(' - h / 2')} + 4 * {value()} + {value(' + h / 2')}) / 6",
            "gauss": f"({value(f' - {GAUSS} * h')} + {value(f' + {GAUSS} * h')}) / 2",
        }[self.style.cell]

    def source(self, x: str, old: str, new: str, weight: str, *, inner: bool = True) -> str:
        """The source of one step, for a weight that is a number or a variable's name."""
        formula = self.task.transient.source
        if self.at(formula, x=x, t=old) == "0":
            return "0"

        def value(t: str) -> str:
            return self.cell(formula, x, t=t) if inner else self.at(formula, x=x, t=t)

        middle = value(f"{old} + tau / 2")
        return {
            "middle": middle,
            "weighted": self.blend(weight, value(old), value(new)),
            "shifted": value(f"{old} + {weight} * tau"),
            "old": middle if weight == "0.5" else value(old),
            "new": middle if weight == "0.5" else value(new),
            "simpson": f"({value(old)} + 4 * {middle} + {value(new)}) / 6",
        }[self.style.moment]

    @staticmethod
    def blend(weight: str, old: str, new: str) -> str:
        if old == new:
            return old
        usual = {"0": old, "1": new, "0.5": f"({old} + {new}) / 2"}
        return usual.get(weight, f"({weight} * {new} + (1 - {weight}) * {old})")

    @staticmethod
    def plus(factor: str, term: str) -> str:
        return "" if term == "0" else f" + {factor} * {term}"
