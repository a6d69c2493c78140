"""Read a claim of stability: `a^2*tau/h^2 <= 0,5`, `r <= 1/2, r = tau/h^2`, "unconditional"."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal

import sympy as sp

from grader.judging.claims.spelling import tidied
from reference.message import InputError, message
from reference.problems.symbols import h, tau
from variants.formulas.formula import AfterSlash, parse_formula
from variants.formulas.tokens import tokenize
from variants.formulas.vocabulary import look_up, spellings

#: No course has a step this small, or as large as its inverse.
SMALLEST_H = 1e-12

Said = Literal["never", "conditional", "unconditional", "dominance", "stable"]

#: The property's name. A matrix that is only called tridiagonal does not have it.
DOMINANCE = r"(?<![\w-])(?:diagonal|диагональ)|dominan|преоблада"

_ANY = r"(?:any|all|every|arbitrary) (?:\w+ )?(?:steps?|tau|τ|dt|h|h_t|r|grid)\b"
_ANY_RU = r"(?:люб|всех|произвольн)\w* (?:\w+ )?(?:шаг\w*|tau|τ|dt|h|h_t|r|сетк\w*|соотнош\w*)\b"
_UNSTABLE = r"(?:unstable|not stable|не ?устойчив\w*)"
_ALWAYS = r"(?:uncond|absolut|always|безуслов|абсолютн|всегда)"
#: "Always stable when tau <= ..." is a condition, whatever the adverb.
_PROVIDED = (
    r"(?:always|absolutely) stable (?:when|if|for)|(?:всегда|абсолютно) устойчив\w* (?:при|если)"
    r"|satisfying|such that|удовлетворяющ\w*(?: условию)?"
)
#: Comparisons and quantities that are spelt out, as signs and letters.
_RESPELT = (
    (r"\b(?:(?:must|should|does|may) not exceed|at most|not? (?:greater|more|larger) than)", "<="),
    (r"\bне (?:долж\w+ )?(?:больше|более|превосход\w+|превыша\w+)", "<="),
    (r"\b(?:less|smaller) than(?: or equal to)?|(?<!не )\bменьше(?: или рав\w+)?", "<="),
    (r"\b(?:(?:must|should) be|is|долж\w+ быть) (?=<=)", ""),
    (r"\b(?:(?:Courant|Fourier|CFL|diffusion) number|числ\w (?:Куранта|Фурье)) ?(?=[<≤⩽])", "r "),
    (r"(?:∈|\\in) ?[(\[] ?0 ?[,;] ?([^\]]+)[)\]]", r"<= \1"),
    (r"(?:(?:tau|τ|dt) ?(?:<=?|≤) ?)?(?:tau|τ|dt)_?(?:max|cr\w*|кр\w*) ?=", "tau <="),
    (r"(?:0 ?< ?)?(?:tau|τ|dt|r) ?< ?\+?(?:∞|\\?inf\w*)|∀|\\forall", " for any step "),
    (r"(?<=[\d²]):(?=\()", "/"),
    (r"\bбез условно", "безусловно"),
)  # fmt: skip
#: What a claim says in words: the first that matches.
_SAYINGS: tuple[tuple[Said, str], ...] = (
    ("conditional", rf"(?:\bnot|n't|\bне(?: является)?) ?{_ALWAYS}"),
    ("conditional", rf"(?:{_PROVIDED})(?:tau|(?![^\W\d]{{3}})[^,;:|])+?(?:[<≤⩽]|\\le)"),
    ("never", rf"{_ALWAYS}\w* {_UNSTABLE}|never stable"),
    ("never", rf"{_UNSTABLE} (?:for|at|при|для) (?:{_ANY}|{_ANY_RU})(?! ?[<>≥≤])"),
    ("unconditional", rf"{_ALWAYS}|un-condition|\b[al]-stab"),
    ("unconditional", rf"(?:{_ANY}|{_ANY_RU})(?! ?(?:[<≤]|>=? ?[^0 ]|\\le))"),
    ("unconditional", r"(?:\bno|without) (?:\w+ )?(?:restrict|condition|limit|constraint)"),
    ("unconditional", r"(?:без|нет) (?:\w+ )?(?:огранич|услови)|ограничений (?:\w+ )*нет"),
    ("unconditional", r"(?<!un)(?<!not )stable even\b|(?<!не)(?<!не )устойчив\w* даже"),
    ("unconditional", r"услови[йя] (?:\w+ )*нет|^(?:не требуется|not (?:needed|required))\W*$"),
    ("unconditional", r"^(?:none|any)\W*$|не ?зависи\w* от (?:шаг|tau|τ|соотнош)"),
    ("conditional", r"conditional|условн"),
    ("dominance", DOMINANCE),
    ("never", _UNSTABLE),
    ("stable", r"stable|устойчив"),
)  # fmt: skip
_VERDICT = re.compile(rf"(?i)({_UNSTABLE}|blows|diverges|расход)|stable|устойчив")
_LINKS = r"for|if|iff|when|where|with|and|is|at|in|only|provided|stable|condition|i\.e\.|CFL:"
_PROSE = re.compile(
    rf"(?i:\b(?:{_LINKS})(?!\w))|\b(?:т\. ?[ек]\.|[а-яА-ЯёЁ]{{2,}}|[виу](?= ))"
    r"|;|:(?!=)|(?<!\d),|,(?!\d)|<?=>(?= )|[⇒⇔→—#]|\\(?:Rightarrow|implies|iff)|\.(?= |$)"
)
_WORD = re.compile(r"(?<![\w\\])[A-Za-z][a-z]+(?:-[A-Za-z]+)*\b")
_COMPARISON = re.compile(r"(<=|=<|>=|=>|:?==?|[<>≤≥⩽⩾≦≧≈]|\\[lg]eq?(?:slant)?(?![a-z])|\\[lg]t\b)")
_NAME = re.compile(r"\\?([^\W\d_]\w*)")


@dataclass(frozen=True)
class Inequalities:
    """One way to read a claim's formulas. It says "stable" where no margin is negative."""

    margins: tuple[sp.Expr, ...]
    #: The step in x, where the claim names one: "tau <= 0.005 for h = 0.1".
    h: float | None = None


def _in_signs(claim: str) -> str:
    text = tidied(claim)
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    return " ".join(text.split())


def said(claim: str) -> Said | None:
    """What a claim says in words, such as that the scheme is unconditionally stable."""
    text = _in_signs(claim).lower()
    return next((saying for saying, pattern in _SAYINGS if re.search(pattern, text)), None)


def read_inequalities(
    claim: str, names: Mapping[str, Any], after_slash: AfterSlash
) -> Inequalities:
    """The claim's inequalities, with the names that it defines put in. Raises InputError."""
    names, stated_h = dict(names), None
    clauses = [
        (unstable, _COMPARISON.split(piece))
        for unstable, piece in _formulas(_in_signs(claim), names)
    ]

    def value(side: str) -> sp.Expr:
        return parse_formula(side, names, after_slash=after_slash)

    # A definition may use a name that is defined after it.
    definitions = [
        (bare[1], second)
        for _, (first, sign, second, *_) in clauses
        if not _direction(sign) and (bare := _NAME.fullmatch(first.strip()))
    ]
    for name, formula in definitions[::-1] + definitions:
        with suppress(InputError):
            if look_up(name, names) not in (h, tau):
                names |= dict.fromkeys(spellings(name), value(formula))
    for name, formula in definitions:
        number = value(formula)
        if look_up(name, names) == h and number.is_number and SMALLEST_H < number < 1 / SMALLEST_H:
            stated_h = float(number)
    margins = []
    for unstable, parts in clauses:
        for (before, after), sign in zip(pairwise(parts[::2]), parts[1::2], strict=True):
            if _direction(sign) and not _is_about_factor(before + after):
                # A step of the derivation may name the mode, in any letter.
                with suppress(*[InputError] * bool(re.search("sin|cos", before + after))):
                    margin = _direction(sign) * (value(before) - value(after))
                    margins.append(-margin if unstable else margin)
    if not all(isinstance(margin, sp.Expr) for margin in margins):
        raise InputError(message("formula.not_relation"))
    return Inequalities(tuple(margins), stated_h)


def _direction(sign: str) -> int:
    """1 for greater, -1 for less, 0 for equal."""
    return bool(re.search(r"[>≥⩾≧g]", sign)) - bool(re.search(r"[<≤⩽≦]|\\l", sign))


def _is_about_factor(sides: str) -> bool:
    """`|lambda| <= 1` says what stability is, not when the scheme has it."""
    return bool(
        re.search(r"(?:\||abs\()\s*\\?(?:lambda|rho|xi|[λρξgGq])(?:_\w+|\(\w+\))?\s*[|)]", sides)
    )


def _formulas(text: str, names: Mapping[str, Any]) -> Iterator[tuple[bool, str]]:
    """Each piece with a comparison in it, and whether the words before it say "unstable"."""
    text = re.sub(r"\\?\b(max|min)(?:_x)? ?[(|]? ?([kc])\b(?:\(x\))?", _extreme, text)
    text = re.sub(r"(?<![^\W\d])[ha]2\b", lambda m: m[0] if m[0] in names else f"{m[0][0]}^2", text)
    cut = _PROSE.sub(lambda prose: "\0" * len(prose[0]), text)
    cut = _WORD.sub(lambda word: "\0" * len(word[0]) if _is_prose(word, names) else word[0], cut)
    for piece in re.finditer(r"[^\0]+", _without_asides(cut)):
        if _COMPARISON.search(piece[0]):
            verdicts = list(_VERDICT.finditer(text, 0, piece.start()))
            yield bool(verdicts and verdicts[-1][1]), piece[0].strip(" -–")


def _extreme(found: re.Match[str]) -> str:
    """max(k), max k(x) and max|k| become k_max, in the brackets that they had."""
    opening = re.search(r"[(|]", found[0][: found.start(2) - found.start()])
    return f"{'1*' + opening[0] if opening else ''}{found[2]}_{found[1]}"


def _is_prose(word: re.Match[str], names: Mapping[str, Any]) -> bool:
    """A word that is no name, and has no operator beside it to show that it was meant for one."""
    before, after = word.string[: word.start()].rstrip(), word.string[word.end() :].lstrip()
    if before.endswith(tuple("*/^+<>=≤≥")) or after.startswith(tuple("*/^+<>=≤≥")):
        return False
    try:
        tokenize(word[0] + ("(h)" if after.startswith("(") else ""), names)
    except InputError:
        return look_up(word[0], names) is None
    return False


def _without_asides(text: str) -> str:
    """Cut out the brackets that hold words or a comparison, and so belong to no formula."""
    letters, opened = list(text), []
    for place, letter in enumerate(text):
        if letter == "(":
            opened.append(place)
        elif letter == ")" and opened:
            inside = text[(start := opened.pop()) : place]
            if "\0" in inside or _COMPARISON.search(inside):
                letters[start] = letters[place] = "\0"
    return "".join(letters)
