"""Build sympy expressions within limits.

sympy works out 9**9**9 exactly as soon as it is written, and never returns. Each operation here
looks at its operands first, and refuses a result that is not a finite real number.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from reference.problems.numeric import sample

#: Course formulas stop at the fourth power; 10^-100 and x^100 still fit.
MAX_EXPONENT = 100
#: About 600 digits: twice the range of a float.
MAX_NUMBER_BITS = 2048
#: Operations and operands in an expression once other inputs are put in; courses need under 100.
MAX_NODES = 2000
#: Functions and powers within one another: sympy's work on exp(-exp(...)) doubles with each.
MAX_NESTING = 10
#: A root of a higher degree is taken in floating point: sympy's exact way builds huge integers.
MAX_EXACT_ROOT = 100


def checked(value: sp.Basic) -> sp.Basic:
    """The value, if it is of a reasonable size and every number in it is finite and real."""
    _measure(value)
    return value


@lru_cache(maxsize=20_000)
def _measure(node: sp.Basic) -> tuple[int, int]:
    """A node's size, and how deep its functions and powers nest. Raises InputError past a limit."""
    parts = [_measure(argument) for argument in node.args]
    size = 1 + sum(size for size, _ in parts)
    nesting = bool(node.is_Function or node.is_Pow) + max((depth for _, depth in parts), default=0)
    if nesting > MAX_NESTING:
        raise InputError(message("formula.too_deep", limit=MAX_NESTING))
    if size > MAX_NODES:
        raise InputError(message("formula.too_large"))
    if node.is_Rational and max(abs(node.p), node.q).bit_length() > MAX_NUMBER_BITS:
        raise InputError(message("formula.huge"))
    if node.is_Pow and node.exp.is_Rational and abs(node.exp) > MAX_EXPONENT:
        raise InputError(message("formula.exponent", limit=MAX_EXPONENT))
    if node.is_number and not math.isfinite(number := float(sample(node))):
        raise InputError(message("formula.undefined" if math.isnan(number) else "formula.huge"))
    return size, nesting


def power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    """base**exponent, within the limits."""
    if base == sp.E or isinstance(base, sp.exp):
        return exponential(exponent * (1 if base == sp.E else base.exp))
    _check_exponent(exponent)
    if exponent.is_Rational and exponent.q > MAX_EXACT_ROOT:
        factor, rest = base.as_coeff_Mul()
        root = sp.Rational(str((sp.Float(abs(factor), 17) ** sp.Float(exponent, 17)).evalf(17)))
        if root.is_Rational:
            return checked(root * (sp.sign(factor) * rest) ** exponent)
    return checked(base**exponent)


def exponential(argument: sp.Expr) -> sp.Expr:
    """exp(argument), within the limits."""
    for term in sp.Add.make_args(argument):
        if term.has(sp.log):  # exp(n*ln(a)) becomes a**n
            _check_exponent(term)
            if any(number.q > MAX_EXACT_ROOT for number in term.atoms(sp.Rational)):
                raise InputError(message("formula.exponent", limit=MAX_EXPONENT))
    return checked(sp.exp(argument))


def _check_exponent(exponent: sp.Expr) -> None:
    sizes = [abs(number) for number in exponent.atoms(sp.Rational)]
    if exponent.is_number:
        sizes.append(abs(float(sample(exponent))))
    if any(size > MAX_EXPONENT for size in sizes):
        raise InputError(message("formula.exponent", limit=MAX_EXPONENT))


def apply(function: Callable[..., sp.Basic], *arguments: sp.Basic) -> sp.Basic:
    """function(*arguments), within the limits."""
    if isinstance(function, sp.Lambda):
        names = [variable.name for variable in function.variables]
        return substitute(function.expr, dict(zip(names, arguments, strict=True)))
    if function is sp.Pow:
        return power(*arguments)
    if function is sp.exp:
        return exponential(*arguments)
    if function in (sp.besselj, sp.besseli):
        _check_bessel(*arguments)
    try:
        return checked(function(*arguments))
    except (TypeError, ValueError):  # how sympy refuses to compare or order what is not real
        raise InputError(message("formula.undefined")) from None


def _check_bessel(order: sp.Expr, argument: sp.Expr) -> None:
    if not (order.is_Rational and abs(order) <= MAX_EXPONENT):
        raise InputError(message("formula.bessel", limit=MAX_EXPONENT))
    if argument.is_number and abs(float(sample(argument))) > MAX_EXPONENT**2:
        raise InputError(message("formula.huge"))


def substitute(expression: sp.Basic, data: Mapping[str, sp.Basic]) -> sp.Basic:
    """`reference.problem.bind`, within the limits."""
    if expression.is_Symbol:
        return data.get(expression.name, expression)
    if isinstance(expression, sp.Piecewise):
        return _substitute_branches(expression, data)
    arguments = tuple(substitute(argument, data) for argument in expression.args)
    if isinstance(expression, AppliedUndef) and expression.name in data:
        return apply(data[expression.name], *arguments)
    if arguments == expression.args:
        return expression
    if isinstance(expression, sp.Lambda):
        return sp.Lambda(*arguments)
    return apply(expression.func, *arguments)


def _substitute_branches(expression: sp.Piecewise, data: Mapping[str, sp.Basic]) -> sp.Basic:
    """A branch that is not taken may be undefined, as 1/x is at 0."""
    branches = []
    for value, condition in expression.args:
        holds = substitute(condition, data)
        if holds is not sp.false:
            branches.append((substitute(value, data), holds))
        if holds is sp.true:
            break
    return apply(sp.Piecewise, *branches)
