"""The names in a typed equation. Nobody has declared them, so their use tells what they are."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

import sympy as sp

from reference.message import InputError, message
from reference.problems.symbols import h, hy, t, tau, x, y
from variants.formulas.formula import parse_formula
from variants.formulas.tokens import MAX_LENGTH
from variants.formulas.vocabulary import CONSTANTS, FUNCTIONS, spellings

STEPS = {"h": h, "dx": h, "h_x": h, "tau": tau, "dt": tau, "h_t": tau, "x": x, "t": t}
#: What a rectangle adds.
STEPS_ON_RECTANGLE = dict.fromkeys(("hx", "h_1"), h) | dict.fromkeys(("hy", "dy", "h_y", "h_2"), hy)
STEPS_ON_RECTANGLE["y"] = y

#: In a scheme theta is the position of the interface, so a typed one gets another symbol.
_RENAMED = {"theta": "θ"}

_NAME = r"[^\W\d_]\w*"
_INDEX = r"(\{[^{}]*\}|\w)"
_RESPELT = (
    (r"\\(?:left|right|cdot|times)\b", lambda found: " * " if found[0][1] in "ct" else " "),
    (r"[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda found: f"^{unicodedata.normalize('NFKC', found[0])} "),
    (r"\\?(?:Delta ?|[Δ∆])([xyt])\b", r"d\1"),
    (rf"(?<![^\W\d])([uyvUTf])\^{_INDEX}_{_INDEX}", r"\1[\3,\2]"),
    (rf"(?<![^\W\d])([uyvUTf])_{_INDEX}\^(\{{[^{{}}]*\}}|[jnk])", r"\1[\2,\3]"),
    (r"(?<![^\W\d])([uyvfkq])_(\{[^{}]*[ijmnN][^{}]*\}|[ijmnN]\b)", r"\1[\2]"),
    (r"(?<![^\W\d])([uy])_(\{\d\}|\d\b)", r"\1[\2]"),
    (r"\]\s*\[", ","),
    (r"\[[^\]]*\]", lambda found: re.sub(r",\s*", ", ", re.sub("[{}]", "", found[0]))),
)


def respelt(text: str) -> str:
    """The text with u[i, j] for each of u[i][j], u_i^j and u_{i}^{j}."""
    if len(text) > MAX_LENGTH:
        raise InputError(message("analyze.too_long", limit=MAX_LENGTH))
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    return text


def latin(name: str) -> str:
    """sigma for σ."""
    spelt = [each for each in spellings(name) if each.isascii() and not each.startswith("lamda")]
    return spelt[0] if spelt else name


def indexed(text: str) -> list[tuple[str, list[str]]]:
    """Each name with square brackets, and its indices."""
    found = re.findall(rf"({_NAME})\s*\[([^\[\]]*)\]", text)
    return [(latin(name), inside.split(",")) for name, inside in found]


def letters(text: str) -> list[str]:
    """The names in a text, in Latin letters."""
    return [latin(name) for name in re.findall(_NAME, text)]


def inputs_of(
    texts: Iterable[str], values: Mapping[str, str], planar: bool = False
) -> dict[str, Any]:
    """A symbol or a function for each name outside square brackets; `values` replace some."""
    names: dict[str, Any] = {}
    steps = STEPS | (STEPS_ON_RECTANGLE if planar else {})
    for text in (*texts, *values.values()):
        plain = re.sub(rf"{_NAME}\s*\[[^\[\]]*\]|\\d?frac", "@", respelt(text))
        for found in re.finditer(rf"({_NAME})(?=(\s*\([^()@]*\))?)", plain):
            name, bracket = latin(found[1]), found[2]
            if name in steps or name in CONSTANTS or name.lower() in FUNCTIONS:
                continue
            if bracket and _holds_a_point(bracket, planar) and name != "U":
                names[name] = sp.Function(name)
            else:
                names.setdefault(name, sp.Symbol(_RENAMED.get(name, name)))
    names |= steps
    for given, text in values.items():
        name = latin(given.strip())
        if name in (*steps, "l") or not isinstance(names.get(name), sp.Symbol | sp.FunctionClass):
            raise InputError(message("analyze.not_settable", name=given[:40]))
        value = parse_formula(respelt(text), names)
        if isinstance(names[name], sp.FunctionClass):
            value = sp.Lambda(_variables(name, texts, value, planar), value)
        names[name] = value
    return names


def _holds_a_point(bracket: str, planar: bool) -> bool:
    """k(x + h/2) and k(0) are calls; a(1 - sigma) is a product."""
    used = set(letters(bracket))
    return bool(used & set("xyt" if planar else "xt")) or "," in bracket or used <= {"h", "l"}


def _variables(
    name: str, texts: Iterable[str], value: sp.Expr, planar: bool
) -> tuple[sp.Symbol, ...]:
    calls = re.findall(rf"\b{re.escape(name)}\s*\(([^()]*)", " ".join(texts))
    commas = max((call.count(",") for call in calls), default=0)
    if commas:
        return (x, y, t)[: commas + 1] if planar else (x, t)
    return (t,) if value.has(t) else (y,) if planar and value.has(y) else (x,)
