"""A stationary task's claim of stability: the sweep's, by diagonal dominance."""

import re

from grader.judging.claims.spelling import PARTLY, quoted, tidied
from grader.judging.claims.stability_parser import DOMINANCE, Said
from grader.judging.verdict import Verdict
from reference.message import InputError, message
from reference.theory.step_limits import StepLimits
from reports.documents.derivation.stability import sweep_verdict

_RESPELT = (
    (r"\\geq?(?:slant)?|>=|=>|[≥⩾≧]", ">"),
    (r"\\leq?(?:slant)?|<=|=<|[≤⩽≦]", "<"),
    (r"abs|_\{[^}]*\}|_\w+|\[[^\]]*\]|[|()ᵢₗₙₖ]", ""),
    (r"\s*([<>+])\s*", r"\1"),
)
_ONE = r"(?<![\w+])([^\W\d])[ijklmn]?"
_TWO = r"([^\W\d])[ijklmn]?\+([^\W\d])[ijklmn]?(?!\w)"
_DOMINANT = re.compile(rf"{_ONE}>{_TWO}|(?<![\w+]){_TWO}<([^\W\d])")
_REVERSED = re.compile(rf"{_ONE}<{_TWO}|(?<![\w+]){_TWO}>([^\W\d])")
#: q >= 0 is what gives these schemes their dominance.
_ABSORBING = re.compile(r"\bqx?>0|0<q")
#: The same as a difference, or as a sum over the row.
_REARRANGED = re.compile(r"\w ?- ?\w ?- ?\w>0|(?<![\w+])\w{1,3}>\\?(?:sum|[Σ∑])")
#: Other sound reasons: the sweep's own coefficients stay within 1, or elimination needs no pivots.
_SUFFICIENT = re.compile(
    r"(?i)(?:alpha|α|xi|ξ|\bp)<1(?![\d.,])"
    r"|(?:коэффициент|coefficient).*(?:<|не (?:превосход|превыша|бол)\w+ "
    r"|(?<!не )меньше |not exceed |at most |(?<!not )less than )(?:1\b|единиц|one)"
    r"|\b[mм]-(?:matri|матриц)|positive.definite|положительно определ"
)
#: A denial counts only in the clause that names the property.
_CLAUSE_END = re.compile(r"[,;:.()—]|\b(?:so|and|hence|thus|therefore|и|поэтому)\b")
_DENIED = re.compile(
    r"(?i)\b(?:no|not|without|lacks?|нет|без|не|отсутству\w+|наруш\w+)\b"
    r"(?! (?:всегда|менее|меньше|less|smaller|наруш))"
)


def judge_dominance(claim: str, saying: Said | None, limits: StepLimits) -> Verdict:
    """Courses differ on which letter is the diagonal's, so any three letters will do."""
    text = tidied(claim)
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    margins = [margin for margin in limits.dominance(0).values() if margin is not None]
    holds, fact = min(margins, default=0) >= 0, sweep_verdict(limits)
    named = [clause for clause in _CLAUSE_END.split(text) if re.search(DOMINANCE, clause.lower())]
    formula = (
        _DOMINANT.search(text) or _REARRANGED.search(text) or (holds and _ABSORBING.search(text))
    )
    denied = saying == "never" or any(map(_DENIED.search, named))
    values = {"claim": quoted(claim)}
    if not formula and (_REVERSED.search(text) or (denied and holds and saying != "unconditional")):
        reasons = (message("claim.false_dominance", **values), fact)
        return Verdict("fail", reasons, fault=message("claim.fault_false_stability"))
    if formula or named:
        return Verdict("pass", (message("claim.right_dominance"), *([] if holds else [fact])))
    if saying == "unconditional" and holds:
        return Verdict("pass", (message("claim.right_on_any_grid"), fact))
    if holds and _SUFFICIENT.search(text) and not re.search(r"(?i)\bnot (?:an? |pos)", text):
        return Verdict("pass", (message("claim.right_sufficient"), fact))
    if saying is None:
        raise InputError(message("claim.no_dominance_found"))
    reasons = (message("claim.incomplete_dominance", **values), fact)
    return Verdict("fail", reasons, PARTLY, fault=message("claim.fault_incomplete"))
