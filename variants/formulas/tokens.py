"""Cut a formula into tokens. What a name, a comma or a bar means is settled here."""

import re
import unicodedata
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

import sympy as sp

from reference.message import InputError, message
from variants.formulas.vocabulary import FUNCTIONS, LOOKALIKES, Names, arity, is_function, look_up

#: The longest scheme of the courses takes 200 characters, with brackets four deep.
MAX_LENGTH = 1000
MAX_DEPTH = 20
#: A run of letters may be this many names written together, as in `2pix`; more is a misspelling.
MAX_RUN = 3

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_REWRITTEN = (
    (f"[{_SUPERSCRIPTS}]+", r"^(\g<0>)"),
    ("[½⅓⅔¼¾⅙⅛]", r"(\g<0>)"),
    (r"\\(left|right)\b|\\[,;! ]|\$", " "),
    (r"\\(cdot|times)\b|[·⋅×∙•∗]", "*"),
    (r"\\leq?(slant)?\b|[≤⩽≦]|=<", "<="),
    (r"\\geq?(slant)?\b|[≥⩾≧]", ">="),
    (r"\\|\b(np|numpy|math)\.", " "),
    ("[−–—‒‐‑]", "-"),
    ("[÷⁄∕]", "/"),
    ("[′’]", "'"),
    ("∆", "Δ"),
    ("∂", "d"),
    (r"_\{(\w+)\}", r"_\1"),
)
_TOKEN = re.compile(
    r"""(?P<NUMBER>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    |(?P<AND>&&?|∧|(?:and|и)\b) |(?P<OR>∨|(?:or|или)\b) |(?P<FRAC>d?frac(?=\s*\{))
    |(?P<NAME>[^\W\d_]\w*'*) |(?P<POWER>\^|\*\*) |(?P<COMPARE>[<>=]=?) |(?P<SIGN>[-+])
    |(?P<TIMES>\*) |(?P<OVER>/) |(?P<OPEN>[(\[{]) |(?P<CLOSE>[)\]}]) |(?P<COMMA>[,;])
    |(?P<BAR>\|) |(?P<ROOT>√) |(?P<OTHER>\S)""",
    re.VERBOSE,
)
_BRACKET_AHEAD = re.compile(r"\s*(?:(?:\^|\*\*)\s*(?:[0-9]+|[({][0-9]+[)}])\s*)?[(\[{]")
_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    #: Whether a space comes before it.
    spaced: bool = False
    meaning: Any = None


def tokenize(text: str, names: Names) -> list[Token]:
    if len(text) > MAX_LENGTH:
        raise InputError(message("formula.too_long", limit=MAX_LENGTH))
    for pattern, replacement in _REWRITTEN[:2]:
        text = re.sub(pattern, replacement, text)
    text = unicodedata.normalize("NFKC", text)
    for pattern, replacement in _REWRITTEN[2:]:
        text = re.sub(pattern, replacement, text)
    tokens: list[Token] = []
    for match in _TOKEN.finditer(text):
        kind, spaced = str(match.lastgroup), text[: match.start()][-1:].isspace()
        if kind == "NAME":
            tokens += _name_tokens(match[0], text[match.end() :], names, spaced)
        else:
            tokens.append(Token(kind, match[0], spaced))
    return _settle_brackets(_join_indices(tokens))


def _name_tokens(word: str, rest: str, names: Names, spaced: bool) -> list[Token]:  # noqa: C901
    called = bool(_BRACKET_AHEAD.match(rest))

    def token(piece: str, last: bool) -> Token | None:
        meaning = look_up(piece, names)
        if meaning is None and last and called:
            meaning = FUNCTIONS.get(piece.translate(LOOKALIKES).lower())
        if meaning is None or (is_function(meaning) and not last):
            return None
        if is_function(meaning) and called:
            builtin = any(meaning is function for function in FUNCTIONS.values())
            if builtin or rest.lstrip()[0] in "([":  # k^2(1 + x) is a product
                return Token("FUNCTION", piece, spaced, meaning)
        return Token("NAME", piece, spaced, meaning)

    def run(letters: str, most: int) -> list[Token] | None:
        if whole := token(letters, last=True):
            return [whole]
        for cut in range(min(len(letters) - 1, 12), 0, -1) if most > 1 else ():
            first = token(letters[:cut], last=False)
            if first and letters[cut].isalpha() and (others := run(letters[cut:], most - 1)):
                return [first, *others]
        return None

    found = run(word, MAX_RUN)
    if found and len({piece.text for piece in found}) == len(found):
        argument = re.match(r"\(\s*[\w.]+\s*\)", rest)
        if argument and found[-1].kind == "NAME":
            raise InputError(message("formula.not_function", name=found[-1].text))
        return found
    for name in sorted(FUNCTIONS, key=len, reverse=True):
        tail = word[len(name) :]
        if word.startswith(name) and (not tail or tail[0].isdigit() or run(tail, 2)):
            raise InputError(message("formula.needs_brackets", name=name))
    known = [*names, *(FUNCTIONS if called else ())]
    if near := get_close_matches(word, known, n=1, cutoff=0.7):
        raise InputError(message("formula.misspelt", name=word, near=near[0]))
    raise InputError(message("formula.unknown", name=word, known=", ".join([*names, "pi"])))


def _join_indices(tokens: list[Token]) -> list[Token]:
    """`u[i][j]` is `u[i; j]`, unless u takes one argument and the second bracket is a factor."""
    joined: list[Token] = []
    owners: list[Token | None] = []
    closed = None
    for token in tokens:
        if token.text == "[" and closed and not token.spaced and arity(closed.meaning) != 1:
            joined[-1] = Token("COMMA", ";")
            owners.append(closed)
        else:
            if token.text == "[":
                owners.append(joined[-1] if joined and joined[-1].kind == "FUNCTION" else None)
            joined.append(token)
        closed = owners.pop() if token.text == "]" and owners else None
    return joined


def _settle_brackets(tokens: list[Token]) -> list[Token]:  # noqa: C901
    """Pair the brackets and bars, and within each pair tell decimal commas from separators."""
    done: list[Token] = []
    opened: list[tuple[int, Any, list[int]]] = []  # the place, whose arguments, the commas
    outer_commas: list[int] = []
    decimal: list[int] = []
    for place, token in enumerate(tokens):
        last = done[-1] if done else Token("OPEN", "")
        if token.kind == "BAR":
            inside = opened and done[opened[-1][0]].text == "|"
            closes = inside and last.kind in ("NUMBER", "NAME", "CLOSE", "BAR_CLOSE")
            token = Token("BAR_CLOSE" if closes else "BAR_OPEN", "|", token.spaced)
        if token.kind in ("OPEN", "BAR_OPEN"):
            owner = last.meaning if last.kind == "FUNCTION" else None
            if opened and opened[-1][1] is sp.Piecewise and last.kind in ("OPEN", "COMMA"):
                owner = _branch
            opened.append((place, owner, []))
            if len(opened) > MAX_DEPTH:
                raise InputError(message("formula.too_deep", limit=MAX_DEPTH))
        elif token.kind in ("CLOSE", "BAR_CLOSE"):
            if not opened or _CLOSING[done[opened[-1][0]].text] != token.text:
                raise InputError(message("formula.unopened", bracket=token.text))
            _, owner, commas = opened.pop()
            decimal += _decimal_commas(tokens, commas, owner, index=token.text == "]")
        elif token.kind == "COMMA":
            (opened[-1][2] if opened else outer_commas).append(place)
        done.append(token)
    if opened:
        raise InputError(message("formula.unclosed", bracket=done[opened[-1][0]].text))
    decimal += _decimal_commas(tokens, outer_commas, None, index=False)
    for place in sorted(decimal, reverse=True):
        whole, _, fraction = done[place - 1 : place + 2]
        if not re.fullmatch(r"[0-9]+([eE][-+]?[0-9]+)?", fraction.text):
            raise InputError(message("formula.comma"))
        done[place - 1 : place + 2] = [
            Token("NUMBER", f"{whole.text}.{fraction.text}", whole.spaced)
        ]
    return done


def _branch(value: Any, condition: Any) -> None:
    """The shape of one bracket of a Piecewise."""


def _decimal_commas(tokens: list[Token], commas: list[int], owner: Any, index: bool) -> list[int]:
    """Of one bracket's commas, those inside numbers: `sin(0,5)` has one, `max(0,5)` none."""

    def between_digits(place: int) -> bool:
        if not 0 < place < len(tokens) - 1 or tokens[place].text != ",":
            return False
        before, comma, after = tokens[place - 1 : place + 2]
        digits = before.kind == after.kind == "NUMBER" and before.text.isdigit()
        return digits and "." not in after.text and not (comma.spaced or after.spaced)

    doubtful = [place for place in commas if between_digits(place)]
    clear = [place for place in commas if place not in doubtful]
    if not doubtful or owner is None:
        return doubtful
    count = arity(owner)
    if count == len(clear) + 1:
        return doubtful
    if count == len(commas) + 1:
        return []
    if count is None and clear:
        if all(tokens[place].text == ";" or tokens[place + 1].spaced for place in clear):
            return doubtful
    elif count is None and len(doubtful) == 1:
        return [] if index or owner in (sp.Max, sp.Min) else doubtful
    raise InputError(message("formula.comma"))
