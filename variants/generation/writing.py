"""Variants as ordinary YAML, with formulas as a teacher would type them."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import sympy as sp
import yaml
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from reference.message import InputError
from variants.files.reading import Reading
from variants.files.yaml_tree import read_tree

#: A fraction that ends within this many decimal places is written as a decimal.
DECIMAL_PLACES = 6


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Exp1(self, _: sp.Expr) -> str:
        return "exp(1)"

    def _print_log(self, expression: sp.Expr) -> str:
        return f"ln({self._print(expression.args[0])})"

    def _as_ordered_terms(self, expression: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        terms = super()._as_ordered_terms(expression, order)
        first = min(terms, key=lambda term: term.could_extract_minus_sign())
        return [first, *(term for term in terms if term != first)]

    def _print_Mul(self, product: sp.Expr) -> str:
        number, rest = product.as_coeff_Mul()
        plain = not rest.has(sp.pi) and rest.as_numer_denom()[1] == 1
        if plain and number.q > 1 and abs(number.p) > 1 and "." in self._print(number):
            return f"{self._print(number)}*{self.parenthesize(rest, PRECEDENCE['Mul'], True)}"
        return str(super()._print_Mul(product))

    def _print_Rational(self, number: sp.Rational) -> str:
        if 10**DECIMAL_PLACES % number.q:
            return f"{number.p}/{number.q}"
        return f"{Decimal(number.p) / number.q:f}"


def formula_text(expression: sp.Expr) -> str:
    """
    >>> formula_text(sp.log(sp.Symbol("x")) ** 2 + sp.Rational(3, 2))
    'ln(x)^2 + 1.5'
    """
    return str(_Printer().doprint(expression)).replace("**", "^")


class _Dumper(yaml.SafeDumper):
    """Numbers are text here, and need no quotes to stay so."""

    yaml_implicit_resolvers = {
        start: [resolver for resolver in resolvers if resolver[0].endswith(":null")]
        for start, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def _dump(content: Any) -> str:
    return yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000)


def with_variants(reading: Reading, variants: Mapping[str, Any]) -> str:
    """The assignment's file with these variants in place of its own; the rest as it was typed."""
    source = reading.source
    content = source.root.plain() | {"variants": dict(variants)}
    lines = source.text.rstrip().split("\n")
    starts = {key: source.line((key,)) - 1 for key in source.root.plain()}
    start = starts.get("variants", len(lines))
    stop = min((line for line in starts.values() if line > start), default=len(lines))
    section = _dump({"variants": content["variants"]})
    text = "\n".join([*lines[:start], section, *lines[stop:]]).rstrip() + "\n"
    try:
        if read_tree(text, source.name).plain() == content:
            return text
    except InputError:
        pass
    return _dump(content)  # the file is in flow style, or its variants hold anchors
