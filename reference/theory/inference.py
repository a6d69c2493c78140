"""The differential equation and the boundary conditions that difference equations approach."""

import sympy as sp

from reference.problems.problem import End, Medium, Problem, Side, outward
from reference.problems.symbols import h, x, y
from reference.schemes.scheme import Row
from reference.theory.coefficient import ZERO, Coefficient, coefficient
from reference.theory.jets import Form, Jet, Site
from reference.theory.series import expand
from reference.theory.taylor import expand_row

#: Degrees of the Taylor series: enough to see a second derivative under any scaling of the row.
DEPTH = 5
#: The derivatives that a problem's equation may hold.
JETS = (Jet(0), Jet(1), Jet(2), Jet(0, 1), Jet(0, 2), Jet(0, in_y=1), Jet(0, in_y=2))


def limit_equation(row: Row, transient: bool) -> Form:
    """What an interior row becomes as tau, and then h, goes to zero."""
    anywhere = Site(Problem((x, x), (Medium(),)), "interior", x)
    expansion = expand_row(anywhere, row, DEPTH)
    jets = (Jet(0, 1), Jet(0, 2)) if transient else (Jet(2),)
    main = expansion.leading(lambda form: any(jet in form for jet in jets))
    return expansion.forms[min(main, key=lambda powers: powers[::-1])] if main else {}


def limit_condition(problem: Problem, side: Side, row: Row) -> Form:
    """What an end row becomes on solutions of the equation, as tau shrinks like h^pace."""
    site = Site(problem, side, problem.position(side))
    forms = expand_row(site, row, DEPTH).leading(lambda form: site.reduce(form, conditions=False))
    return (
        forms[min(forms, key=lambda powers: powers[0] + problem.pace * powers[1])] if forms else {}
    )


def medium_of(equation: Form) -> Medium | None:
    """The coefficients of `equation = 0`; None if it is outside the problem class."""
    main = next((jet for jet in (Jet(0, 2), Jet(0, 1), Jet(2)) if jet in equation), None)
    if main is None or set(equation) - {None, *JETS}:
        return None
    part = _normalised(equation, equation[main] if main.in_t else -equation[main])
    k = -part[Jet(2)]
    ky = -part[Jet(0, in_y=2)]
    return Medium(
        k=k,
        c=part[Jet(0, 1)] if main.in_t else sp.S.One,
        b=drift(k, -part[Jet(1)], x),
        q=part[Jet(0)],
        f=-part[None],
        m=part[Jet(0, 2)],
        ky=ky,
        by=drift(ky, -part[Jet(0, in_y=1)], y) if ky != 0 else -part[Jet(0, in_y=1)],
    )


def drift(k: sp.Expr, first: sp.Expr, axis: sp.Symbol) -> sp.Expr:
    """The b for which k u'' + first u' is (k u')' + b u', along that axis."""
    b = first - expand(k.xreplace({axis: axis + h}), 2).terms.get((1, 0), ZERO).formula
    return sp.expand(b) if coefficient(b) else sp.S.Zero


def end_of(condition: Form, side: Side) -> End | None:
    """The coefficients of `condition = 0`; None unless it ties u and u_x alone."""
    if not set(condition) - {None} or set(condition) - {None, Jet(0), Jet(1)}:
        return None
    main = condition.get(Jet(1), ZERO) * coefficient(sp.S(outward(side))) or condition[Jet(0)]
    part = _normalised(condition, main)
    return End(outward(side) * part[Jet(1)], part[Jet(0)], -part[None])


def _normalised(form: Form, main: Coefficient) -> dict[Jet | None, sp.Expr]:
    """The form's formulas, scaled so that `main` is positive, with no number or denominator."""
    top, bottom = sp.fraction(sp.factor(main.formula))
    number, rest = top.as_coeff_Mul()
    scale = bottom / number * (1 if coefficient(rest / bottom).value > 0 else -1)
    scale = scale / bottom if bottom.has(x) else scale
    jets = (None, *JETS)
    return {jet: sp.factor_terms(sp.expand(form.get(jet, ZERO).formula * scale)) for jet in jets}
