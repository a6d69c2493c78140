"""Cut a formula into tokens. What a name, a comma or a bar means is settled here."""

import re
import unicodedata
from dataclasses import dataclass, field, replace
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
#: A name before another in such a run has at most this many letters.
LONGEST_NAME = 12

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
    """A piece of a formula; a name carries what it stands for."""

    kind: str
    text: str
    #: Whether a space comes before it.
    spaced: bool = False
    meaning: Any = None


def tokenize(text: str, names: Names) -> list[Token]:
    """The text's tokens, with its brackets paired. Raises InputError."""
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


def _name_tokens(word: str, rest: str, names: Names, spaced: bool) -> list[Token]:
    """A word as one name, or as a few that are written together. `rest` is the text after it."""
    found = _split(word, rest, names, MAX_RUN)
    if not found or len({piece.text for piece in found}) < len(found):
        raise _unknown(word, rest, names)
    if re.match(r"\(\s*[\w.]+\s*\)", rest) and found[-1].kind == "NAME":
        raise InputError(message("formula.not_function", name=found[-1].text))
    return [replace(token, spaced=spaced) for token in found]


def _split(letters: str, rest: str, names: Names, most: int) -> list[Token] | None:
    """The letters as at most so many names, the longest first. Only the last may be a function."""
    if whole := _last_name(letters, rest, names):
        return [whole]
    if most == 1:
        return None
    for cut in range(min(len(letters) - 1, LONGEST_NAME), 0, -1):
        meaning = look_up(letters[:cut], names)
        if meaning is None or is_function(meaning) or not letters[cut].isalpha():
            continue
        if others := _split(letters[cut:], rest, names, most - 1):
            return [Token("NAME", letters[:cut], meaning=meaning), *others]
    return None


def _last_name(piece: str, rest: str, names: Names) -> Token | None:
    called = bool(_BRACKET_AHEAD.match(rest))
    meaning = look_up(piece, names)
    if meaning is None and called:
        meaning = FUNCTIONS.get(piece.translate(LOOKALIKES).lower())
    if meaning is None:
        return None
    builtin = any(meaning is function for function in FUNCTIONS.values())
    # An input with a power before its bracket, as in k^2(1 + x), is a factor.
    is_call = called and is_function(meaning) and (builtin or rest.lstrip()[0] in "([")
    return Token("FUNCTION" if is_call else "NAME", piece, meaning=meaning)


def _unknown(word: str, rest: str, names: Names) -> InputError:
    """Why a word cannot be read: a function without its brackets, a misspelling, or neither."""
    for name in sorted(FUNCTIONS, key=len, reverse=True):
        tail = word[len(name) :]
        if word.startswith(name) and (
            not tail or tail[0].isdigit() or _split(tail, rest, names, 2)
        ):
            return InputError(message("formula.needs_brackets", name=name))
    known = [*names, *(FUNCTIONS if _BRACKET_AHEAD.match(rest) else ())]
    if near := get_close_matches(word, known, n=1, cutoff=0.7):
        return InputError(message("formula.misspelt", name=word, near=near[0]))
    return InputError(message("formula.unknown", name=word, known=", ".join([*names, "pi"])))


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


@dataclass
class _Bracket:
    """An open bracket: its sign, the function whose arguments it holds, and its commas' places."""

    sign: str
    owner: Any = None
    commas: list[int] = field(default_factory=list)


def _settle_brackets(tokens: list[Token]) -> list[Token]:
    """Pair the brackets and bars, and within each pair tell decimal commas from separators."""
    done: list[Token] = []
    opened = [_Bracket("")]  # the first stands for the whole formula
    decimal: list[int] = []
    for place, token in enumerate(tokens):
        last = done[-1] if done else Token("OPEN", "")
        if token.kind == "BAR":
            closes = opened[-1].sign == "|" and last.kind in (
                "NUMBER",
                "NAME",
                "CLOSE",
                "BAR_CLOSE",
            )
            token = Token("BAR_CLOSE" if closes else "BAR_OPEN", "|", token.spaced)
        if token.kind in ("OPEN", "BAR_OPEN"):
            opened.append(_opened(token, last, opened))
        elif token.kind in ("CLOSE", "BAR_CLOSE"):
            if _CLOSING.get(opened[-1].sign) != token.text:
                raise InputError(message("formula.unopened", bracket=token.text))
            bracket = opened.pop()
            decimal += _decimal_commas(tokens, bracket.commas, bracket.owner, token.text == "]")
        elif token.kind == "COMMA":
            opened[-1].commas.append(place)
        done.append(token)
    if len(opened) > 1:
        raise InputError(message("formula.unclosed", bracket=opened[-1].sign))
    decimal += _decimal_commas(tokens, opened[0].commas, None, index=False)
    return _with_decimals(done, decimal)


def _opened(token: Token, last: Token, outer: list[_Bracket]) -> _Bracket:
    if len(outer) > MAX_DEPTH:
        raise InputError(message("formula.too_deep", limit=MAX_DEPTH))
    if outer[-1].owner is sp.Piecewise and last.kind in ("OPEN", "COMMA"):
        return _Bracket(token.text, _branch)
    return _Bracket(token.text, last.meaning if last.kind == "FUNCTION" else None)


def _with_decimals(tokens: list[Token], commas: list[int]) -> list[Token]:
    """The tokens with one number for each of these commas and the digits around it."""
    joined = list(tokens)
    for place in sorted(commas, reverse=True):
        whole, _, fraction = joined[place - 1 : place + 2]
        if not re.fullmatch(r"[0-9]+([eE][-+]?[0-9]+)?", fraction.text):
            raise InputError(message("formula.comma"))
        joined[place - 1 : place + 2] = [
            Token("NUMBER", f"{whole.text}.{fraction.text}", whole.spaced)
        ]
    return joined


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
