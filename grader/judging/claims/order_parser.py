"""Read a claim of order: `O(tau^2 + h^2)`, `O(h², τ²)`, "second order in h and first in time"."""

import re
from collections.abc import Iterator

import sympy as sp

from grader.judging.claims.spelling import step_names, tidied
from reference.message import InputError, message
from reference.problems.symbols import h, tau
from reference.theory.powers import consistency
from variants.formulas.formula import parse_formula
from variants.variant import Variant

#: (a, b) for each term h^a tau^b of a claimed bound.
Bound = frozenset[tuple[float, float]]

#: No claim needs more, and multiplying out a larger one takes long.
MAX_OPERATIONS, MAX_POWER = 40, 12

_BIG_O = re.compile(r"(?<![^\W_])[OoОо0ΟοΘ𝒪]\s*(?=[({\[])")
#: What follows these words is said of another scheme.
_CONTRAST = re.compile(r"(?i)\b(?:unlike|whereas|rather than|instead of|в отличие|а не|вместо)\b.*")
#: A derivative in a leading term, or the constant before a bound: neither bears on the order.
_FACTOR = re.compile(r"\bu(?:_?[xt]+\b|'+)(?:\([^()]*\))?")
_PROSE = re.compile(r"[а-я]{3}|order|\b(?:with|where|and|the)\b")
_CONSTANT = re.compile(r"^ *[MK] ?[*·]? ?(?=\()")
_ORDERS = (
    r"first|linear|one|i(?= (?:пор|по|order))|перв\w*|линейн\w*",
    r"second|quadratic|two|ii|втор\w*|квадратичн\w*",
    r"third|cubic|three|трет\w*|кубическ\w*",
    r"fourth|four|четв[её]рт\w*",
)
_WORD = re.compile(
    r"(?<![\w.,])(?:p_?)?(?:"
    r"(?P<space>spa[ct]\w*|coordinate|пространств\w*|координат\w*|h_?x|dx|[hxх])"
    r"|(?P<time>time|temporal\w*|врем\w*|h_?t|dt|tau|[tτ])"
    r"|(?P<number>[0-9])(?:[.,]0)?(?:-?(?:st|nd|rd|th|[а-я]{1,3}))?(?![.,][0-9])|"
    + "|".join(f"(?P<order{place}>{words})" for place, words in enumerate(_ORDERS, 1))
    + r")(?!\w)"
)


def read_order(claim: str, variant: Variant) -> Bound:
    """The terms that the claim says bound the error. Raises InputError if it says nothing."""
    text = tidied(claim)
    if (contrast := _CONTRAST.search(text)) and contrast.start():
        text = text[: contrast.start()].rstrip(" ,;(")
    formulas = list(_inside_big_o(text))
    last_side = re.split("[:=≤<~≈]", text)[-1]
    if _FACTOR.search(last_side) and not _PROSE.search(_FACTOR.sub("", last_side)):
        formulas = [_BIG_O.sub("", _FACTOR.sub(" C ", last_side))]
    if not formulas:
        if not re.search(r"[\^*²³⁴]", text) and (bound := _in_words(text, variant)):
            return bound
        formulas = [_CONSTANT.sub("", last_side)]
        if _PROSE.search(last_side) or re.fullmatch(r"\W*[1-9](?:\W+[1-9])+\W*", last_side):
            raise InputError(message("claim.no_order_found"))
    bound = frozenset(term for formula in formulas for term in _terms(formula, variant))
    if consistency(bound) == "inconsistent":
        raise InputError(message("claim.not_powers"))
    return bound


def _inside_big_o(text: str) -> Iterator[str]:
    for opening in _BIG_O.finditer(text):
        depth, start = 0, opening.end()
        for place in range(start, len(text)):
            depth += (text[place] in "({[") - (text[place] in ")}]")
            if not depth:
                yield text[start + 1 : place]
                break
        else:
            yield text[start + 1 :]


def _terms(formula: str, variant: Variant) -> Iterator[tuple[float, float]]:
    constants = dict.fromkeys(["C", "C1", "C2", "M1", "M2", *variant.assignment.inputs], sp.S.One)
    names = {"x": h, "k": tau, **constants, **step_names(variant, sp.S.One, sp.S.One)}
    formula = re.sub(r"(?<![^\W\d])(h|tau|τ|d[xt])([1-9])\b", r"\1^\2", formula.strip(" ."))
    formula = re.sub(r"(?<!\d),|,(?!\d)|;", "+", formula).replace("|", "")
    whole = parse_formula(re.sub(r"\bmax\b", "", formula), names, after_slash="below")
    large = any(not p.exp.is_number or abs(p.exp) > MAX_POWER for p in whole.atoms(sp.Pow))
    if large or sp.count_ops(whole) > MAX_OPERATIONS:
        raise InputError(message("claim.not_powers"))
    for term in sp.Add.make_args(sp.expand(whole, force=True)):
        powers = term.as_powers_dict()
        if any(sp.Pow(base, powers[base]).has(h, tau) for base in set(powers) - {h, tau}):
            raise InputError(message("claim.not_powers"))
        yield float(powers.get(h, 0)), float(powers.get(tau, 0))


def _in_words(text: str, variant: Variant) -> Bound:
    """Pair the orders with the steps, whichever of the two is named first."""
    found: list[str | int] = []
    for word in _WORD.finditer(text.lower()):
        kind = str(word.lastgroup)
        found.append(kind if kind in ("space", "time") else int(word["number"] or kind[-1]))
    numbers = {each for each in found if isinstance(each, int)}
    if numbers and not variant.form.transient:  # of the interior's and the ends', the lowest
        return frozenset({(min(numbers), 0)})
    if len(numbers) == 1 and not {"space", "time"} & set(found):
        found += ["space", "time"]
    if found and isinstance(found[0], str):
        found.reverse()
    orders: dict[str, int] = {}
    order = next((each for each in found if isinstance(each, int)), None)
    for each in found if order is not None else ():
        if isinstance(each, int):
            order = each
        elif order is not None:
            orders[each] = min(order, orders.get(each, order))
    return frozenset((p, 0) if step == "space" else (0, p) for step, p in orders.items())
