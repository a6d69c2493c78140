"""Point `exact` at the student's analytic solution, where no function has that name."""

import re

from grader.intake.manifest import Recipe
from grader.judging.checks.exact.calls import Unusable, formula_in
from grader.judging.checks.exact.check import compared_points
from grader.languages.discovery.analytic import Analytic, arrays, find_analytic, functions
from grader.languages.discovery.search import Search
from grader.languages.discovery.vocabulary import says_analytic
from grader.languages.seam import Program
from reference.problems.numeric import Array
from reference.truth import NoSolution, true_solution
from variants.variant import Variant

#: Enough points to tell one function from another: the course's own and as many between them.
_POINTS = 23


def speaks_of_analytic(program: Program) -> bool:
    """Whether any name in the program's text suggests an analytic solution."""
    return any(map(says_analytic, set(re.findall(r"\w+", program.text)) - {"True"}))


def analytic_in(program: Program, variant: Variant, search: Search | None) -> Analytic | None:
    """Without a `search` for the parts, nothing is run unless a function is called analytic."""
    if search is None and not speaks_of_analytic(program):
        return None
    try:
        x, t, true = (
            values[:_POINTS]
            for values in compared_points(true_solution(variant.model or variant.problem))
        )
    except NoSolution:
        return None

    def values_of(recipe: Recipe) -> Array | None:
        try:
            formula = formula_in(program, variant, recipe)
            return formula(x, t) if formula else None
        except Unusable:
            return None

    candidates = functions(program.outline(), variant, named_only=search is None)
    found = find_analytic(candidates, true, values_of)
    if found is None and search is not None:
        return find_analytic(arrays(search.experiments, search.candidates), true, values_of)
    return found
