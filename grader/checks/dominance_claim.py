"""A stationary task's claim of stability: the sweep's, by diagonal dominance."""

import re

from grader.checks.claim_text import PARTLY, quoted, tidied
from grader.checks.claimed_stability import Said
from grader.checks.verdict import Verdict
from reference.message import InputError, message
from reference.step_limits import StepLimits
from reports.derivation_stability import sweep_verdict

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
_DENIED = re.compile(
    r"(?i)\b(?:no|not|without|lacks?|нет|без|не)\b(?! (?:всегда|менее|меньше|less))"
)


def judge_dominance(claim: str, saying: Said | None, limits: StepLimits) -> Verdict:
    """Courses differ on which letter is the diagonal's, so any three letters will do."""
    text = tidied(claim)
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    margins = [margin for margin in limits.dominance(0).values() if margin is not None]
    holds, fact = min(margins, default=0) >= 0, sweep_verdict(limits)
    named = bool(re.search(r"(?i)diagonal|dominan|диагональ|преоблада", text))
    formula = _DOMINANT.search(text) or (holds and _ABSORBING.search(text))
    denied = saying == "never" or (named and not formula and _DENIED.search(text))
    values = {"claim": quoted(claim)}
    if not formula and (_REVERSED.search(text) or (denied and holds and saying != "unconditional")):
        reasons = (message("claim.false_dominance", **values), fact)
        return Verdict("fail", reasons, fault=message("claim.fault_false_stability"))
    if formula or named:
        return Verdict("pass", (message("claim.right_dominance"), *([] if holds else [fact])))
    if saying == "unconditional" and holds:
        return Verdict("pass", (message("claim.right_on_any_grid"), fact))
    if saying is None:
        raise InputError(message("claim.no_dominance_found"))
    reasons = (message("claim.incomplete_dominance", **values), fact)
    return Verdict("fail", reasons, PARTLY, fault=message("claim.fault_incomplete"))
