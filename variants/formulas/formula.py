"""Formulas as teachers and students type them. The grammar evaluates no code."""

from functools import cache
from itertools import pairwise
from typing import Any, Literal, TypeAlias

import lark
import sympy as sp
from sympy.core.function import AppliedUndef

from reference.message import InputError, message
from variants.formulas.arithmetic import apply, checked, power
from variants.formulas.tokens import MAX_DEPTH, Token, tokenize
from variants.formulas.vocabulary import FUNCTIONS, Names, arity, is_function
from variants.written import Written

#: Where the b of `1/2b` goes: below the bar, beside the fraction, or back to the author to say.
AfterSlash: TypeAlias = Literal["ask", "below", "beside"]

#: Beyond the range of a float.
MAX_DECIMAL_EXPONENT = 308
#: sympy compares the arguments of max and Piecewise in pairs.
MAX_ARGUMENTS = 12

_GRAMMAR = r"""
?start: either
?either: both (_OR both)*
?both: chain (_AND chain)*
?chain: sum (COMPARE sum)*
?sum: product (SIGN product)*
?product: signed ((TIMES | OVER) signed)*
?signed: run | SIGN signed
?run: raised+
?raised: atom | atom _POWER exponent
?exponent: raised | SIGN exponent -> signed
?atom: NUMBER -> number
     | NAME -> name
     | FUNCTION bracket -> call
     | FUNCTION _POWER atom bracket -> raised_call
     | bracket
     | _BAR_OPEN sum _BAR_CLOSE -> modulus
     | _ROOT atom -> root
     | _FRAC bracket bracket -> fraction
bracket: _OPEN either (_COMMA either)* _CLOSE
%declare NUMBER NAME FUNCTION SIGN TIMES OVER COMPARE _POWER _AND _OR _COMMA _ROOT _FRAC
%declare _OPEN _CLOSE _BAR_OPEN _BAR_CLOSE
"""
_KEPT = ("NUMBER", "NAME", "FUNCTION", "SIGN", "TIMES", "OVER", "COMPARE")
_COMPARISONS = {"<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge, "=": sp.Eq, "==": sp.Eq}


def parse_formula(text: str, names: Names, *, after_slash: AfterSlash = "ask") -> sp.Expr:
    """The expression that the text states. Decimals become Rationals. Raises InputError.

    A name maps to an expression, or to a callable for `f(...)` and `u[i+1,j]`. A Lambda, or an
    applied function such as k(x), may also be mentioned without its arguments.

    >>> parse_formula("0,5x² + 2sin(πx)", {"x": sp.Symbol("x")})
    x**2/2 + 2*sin(pi*x)
    """
    return _parse(text, names, after_slash, "value")


def parse_relation(text: str, names: Names, *, after_slash: AfterSlash = "ask") -> sp.Basic:
    """An equation or inequality, unevaluated; an And of them for a chain such as `0 < a <= 1`."""
    return _parse(text, names, after_slash, "relation")


def parse_equation(text: str, names: Names) -> Written:
    """One equation, with the terms of each side in the order in which they were typed."""
    written: Written = _parse(text, names, "ask", "equation")
    return written


def _parse(text: str, names: Names, after_slash: AfterSlash, wanted: str) -> Any:
    try:
        return getattr(_Builder(after_slash), wanted)(_tree(tokenize(text, names)))
    except InputError as error:
        shown = text if len(text) <= 80 else text[:77] + "..."
        raise InputError(message("formula.in", text=shown, reason=error.reason)) from None


class _NoLexer(lark.lexer.Lexer):
    """Tokens are fed to the parser one by one."""

    def __init__(self, _: object) -> None: ...

    def lex(self, *_: Any) -> Any: ...


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer=_NoLexer)


def _tree(tokens: list[Token]) -> Any:
    parser = _parser().parse_interactive("")
    for token in tokens:
        kind = token.kind if token.kind in _KEPT else f"_{token.kind}"
        try:
            parser.feed_token(lark.Token(kind, token))
        except lark.UnexpectedToken:
            raise InputError(message("formula.unexpected", token=token.text)) from None
    try:
        return parser.feed_token(lark.Token("$END", ""))
    except lark.UnexpectedToken:
        raise InputError(message("formula.unfinished")) from None


class _Builder:
    """Turns a parse tree into sympy: one method for each rule of the grammar."""

    def __init__(self, after_slash: AfterSlash) -> None:
        self.after_slash = after_slash
        self.depth = 0

    def value(self, tree: Any) -> sp.Expr:
        if tree.data in ("either", "both", "chain"):
            raise InputError(message("formula.not_value"))
        self.depth += 1
        if self.depth > 3 * MAX_DEPTH:  # signs, powers and roots nest without brackets
            raise InputError(message("formula.too_deep", limit=MAX_DEPTH))
        parts = [part.value if isinstance(part, lark.Token) else part for part in tree.children]
        result = getattr(self, tree.data)(*parts)
        self.depth -= 1
        if not isinstance(result, sp.Expr):
            raise InputError(message("formula.not_value"))
        return result

    def relation(self, tree: Any) -> sp.Basic:
        parts = tree.children
        if tree.data == "bracket" and len(parts) == 1:
            return self.relation(parts[0])
        if tree.data in ("either", "both"):
            return apply(sp.Or if tree.data == "either" else sp.And, *map(self.relation, parts))
        if tree.data != "chain":
            raise InputError(message("formula.not_relation"))
        sides = [self.value(side) for side in parts[::2]]
        links = [
            _COMPARISONS[sign.value.text](left, right, evaluate=False)
            for left, sign, right in zip(sides, parts[1::2], sides[1:], strict=False)
        ]
        return links[0] if len(links) == 1 else apply(sp.And, *links)

    def equation(self, tree: Any) -> Written:
        while tree.data == "bracket" and len(tree.children) == 1:
            tree = tree.children[0]
        if not isinstance(self.relation(tree), sp.Eq):
            raise InputError(message("formula.not_equation"))
        return Written(self.terms(tree.children[0]), self.terms(tree.children[2]))

    def terms(self, tree: Any) -> tuple[sp.Expr, ...]:
        if tree.data != "sum":
            return (self.value(tree),)
        first, *rest = (
            part.value if isinstance(part, lark.Token) else part for part in tree.children
        )
        return self.value(first), *map(self.signed, rest[::2], rest[1::2])

    def sum(self, first: Any, *rest: Any) -> sp.Expr:
        terms = map(self.signed, rest[::2], rest[1::2])
        return apply(sp.Add, self.value(first), *terms)

    def signed(self, sign: Token, tree: Any) -> sp.Expr:
        return -self.value(tree) if sign.text == "-" else self.value(tree)

    def product(self, first: Any, *rest: Any) -> sp.Expr:
        result = self.value(first)
        for operator, tree in zip(rest[::2], rest[1::2], strict=True):
            factor = self.value(tree) if operator.kind == "TIMES" else self.reciprocal(tree)
            result = checked(result * factor)
        return result

    def reciprocal(self, tree: Any) -> sp.Expr:
        if tree.data == "signed":
            sign, inner = tree.children
            return self.reciprocal(inner) * (-1 if sign.value.text == "-" else 1)
        if tree.data != "run" or self.after_slash == "below":
            return power(self.value(tree), sp.S.NegativeOne)
        if self.after_slash == "ask":
            raise InputError(message("formula.after_slash"))
        return self.reciprocal(tree.children[0]) * self.run(*tree.children[1:])

    def run(self, *factors: Any) -> sp.Expr:
        for before, after in pairwise(factors):
            head = after.children[0] if after.data == "raised" else after
            if head.data == "number":  # `x 2` and `1 000` are slips more often than products
                raise InputError(message("formula.operator", token=head.children[0].value.text))
            if before.data == "raised" and head.data == "name":
                base, exponent = before.children
                touching = exponent.data != "bracket" and not head.children[0].value.spaced
                if touching and base.data == "name" and base.children[0].value.meaning == sp.E:
                    raise InputError(message("formula.after_power"))
        return apply(sp.Mul, *map(self.value, factors))

    def raised(self, base: Any, exponent: Any) -> sp.Expr:
        return power(self.value(base), self.value(exponent))

    def number(self, token: Token) -> sp.Expr:
        digits, _, exponent = token.text.lower().partition("e")
        if abs(int(exponent or 0)) > MAX_DECIMAL_EXPONENT:
            raise InputError(message("formula.huge"))
        whole, _, fraction = digits.partition(".")
        scale = sp.Integer(10) ** (int(exponent or 0) - len(fraction))
        return checked(int(whole + fraction) * scale)

    def name(self, token: Token) -> Any:
        meaning = token.meaning
        if isinstance(meaning, sp.Lambda):
            return meaning.expr
        if isinstance(meaning, sp.Basic) or not is_function(meaning):
            return sp.S.One * meaning if isinstance(meaning, int) else meaning
        if arity(meaning) or isinstance(meaning, sp.FunctionClass):
            raise InputError(message("formula.needs_brackets", name=token.text))
        return self.called(token, meaning, [])

    def call(self, token: Token, bracket: Any) -> sp.Expr:
        function, trees = token.meaning, bracket.children
        count = arity(function)
        if len(trees) > MAX_ARGUMENTS or count not in (None, len(trees)):
            raise InputError(message("formula.arguments", name=token.text, seen=len(trees)))
        if function is sp.Piecewise:
            return apply(function, *map(self.branch, trees))
        arguments = [self.value(tree) for tree in trees]
        if isinstance(function, sp.Lambda) or function in FUNCTIONS.values():
            return apply(function, *arguments)
        named = isinstance(function, AppliedUndef)
        return self.called(token, function.func if named else function, arguments)

    def called(self, token: Token, function: Any, arguments: list[sp.Expr]) -> Any:
        try:
            return function(*arguments)
        except (TypeError, ValueError, IndexError):
            seen = len(arguments)
            raise InputError(message("formula.arguments", name=token.text, seen=seen)) from None

    def branch(self, tree: Any) -> tuple[sp.Expr, sp.Basic]:
        if tree.data != "bracket" or len(tree.children) != 2:
            raise InputError(message("formula.piecewise"))
        value, test = tree.children
        if test.data == "name" and test.children[0].value.meaning is sp.true:
            return self.value(value), sp.true
        condition = self.relation(test)
        if condition.has(sp.Piecewise):
            raise InputError(message("formula.piecewise"))
        return self.value(value), condition.replace(
            lambda node: node.is_Relational, lambda node: apply(node.func, *node.args)
        )

    def raised_call(self, token: Token, exponent: Any, bracket: Any) -> sp.Expr:
        return power(self.call(token, bracket), self.value(exponent))

    def bracket(self, *trees: Any) -> sp.Expr:
        if len(trees) > 1:
            raise InputError(message("formula.unexpected", token=","))
        return self.value(trees[0])

    def modulus(self, tree: Any) -> sp.Expr:
        return apply(sp.Abs, self.value(tree))

    def root(self, tree: Any) -> sp.Expr:
        return power(self.value(tree), sp.S.Half)

    def fraction(self, above: Any, below: Any) -> sp.Expr:
        return checked(self.value(above) * self.reciprocal(below))
