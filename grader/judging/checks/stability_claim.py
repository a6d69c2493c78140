"""Is the claimed stability condition that of the scheme which the program uses?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

import sympy as sp

from grader.judging.checks.dominance_claim import judge_dominance
from grader.judging.claims.allowed_steps import Allowed, allowed, readings
from grader.judging.claims.spelling import PARTLY, quoted
from grader.judging.claims.stability_parser import Inequalities, Said, said
from grader.judging.verdict import SchemeInUse, Verdict
from reference.message import InputError, Message, message
from reference.problems.symbols import h, tau
from reference.schemes.scheme import Place, Scheme
from reference.theory.safe_steps import conditionally_stable
from reference.theory.stability import interior_stability
from reference.theory.step_limits import StepLimits, step_limits
from reference.theory.truncation import scheme_truncation
from reports.blocks import in_sentence
from reports.documents.derivation import stability as shown
from reports.documents.derivation.brief import SAMPLE_GRID
from reports.documents.equations import written
from reports.documents.notation import math as typeset
from variants.variant import Variant

#: Two bounds on tau are the same within this share: 0.33 may stand for 1/3.
ROUNDING = 0.02
#: A claim is also tried with h this many times smaller, which shows a wrong power of h.
FINER = 8

#: From the worst to the best.
Outcome = Literal["false", "weak", "right"]


@dataclass(frozen=True)
class _Truth:
    """One candidate scheme's limits on the sample grid. Each is a multiple of h^pace."""

    limits: StepLimits
    #: Whether the rows at the ends are the program's own, and so may be held against a claim.
    own_ends: bool
    maximum_norm: bool

    @property
    def pace(self) -> int:
        return self.limits.scheme.problem.pace

    @cached_property
    def limit(self) -> float:
        if self.own_ends and self.limits.two_layers:
            return self.limits.decisive
        # With three layers, round-off splits a double root of modulus 1 on very long steps.
        return self.limits.fourier if conditionally_stable(self.limits.scheme) else math.inf

    def judge(self, steps: Allowed, at_h: float) -> Outcome:
        """A sharp bound lies between the maximum principle's, with the ends, and the limit."""
        largest = steps.largest * (self.limits.grid.h / at_h) ** self.pace
        if not largest:
            return "false" if self.limit else "right"
        if largest > self.limit * (1 + ROUNDING):
            return "false"
        if not steps.from_zero:
            return "weak"
        return (
            "right" if largest >= self.limit * (1 - ROUNDING) or largest >= self.least else "weak"
        )

    @cached_property
    def least(self) -> float:
        """The smallest bound that a sound textbook argument gives."""
        limits = self.limits
        if self.pace == 1:
            return self.limit * (1 - ROUNDING)
        same = math.isclose(limits.fourier, limits.interior_monotone, rel_tol=ROUNDING)
        if not (limits.two_layers and limits.interior_monotone and (self.maximum_norm or same)):
            tightened = limits.two_layers and math.isfinite(self.limit) and limits.matrix
            return min(tightened or self.limit, self.limit) * (1 - ROUNDING)
        k, c = limits.at_nodes(lambda medium: medium.k), limits.at_nodes(lambda medium: medium.c)
        apart = float(limits.diffusivity.max() * c.min() / k.max())
        bounds = (limits.monotone or self.limit, limits.interior_monotone * apart, self.limit)
        return min(bounds) * (1 - ROUNDING)

    @property
    def condition(self) -> Message:
        """The sharp statement, in words."""
        if self.limit in (0, math.inf):
            return message("claim.is_unconditional" if self.limit else "claim.is_unstable")
        rows = interior_stability(self.limits.scheme)
        ratio = typeset(sp.S(f"{self.limit / self.limits.grid.h**self.pace:.3g}"))
        power = "h^2" if self.pace == 2 else "h"
        formula = in_sentence(written(rf"\tau \leq %s\,{power}", f"tau <= %s*{power}", ratio))
        if self.limit == self.limits.fourier and all(row.fourier.margins for row in rows):
            each = (shown.condition_math(row.fourier, row.problem) for row in rows)
            general = in_sentence(*dict.fromkeys(each))
            margins = sp.Tuple(*(margin for row in rows for margin in row.fourier.margins))
            if margins.atoms(sp.Symbol, sp.Function) - {h, tau}:
                return message("claim.is_conditional_here", condition=general, here=formula)
            formula = general
        return message("claim.is_conditional", condition=formula)


def check_stability_claim(
    claim: str | None, used: SchemeInUse, variant: Variant, part: str
) -> Verdict:
    """A claim passes if it is true and sharp for one of the schemes that may be in use."""
    how = message("claim.how_stability" if variant.form.transient else "claim.how_dominance")
    where_to = message("claim.where_to", part=part, key="stability", how=how)
    if claim is None or not claim.strip():
        fault = message("claim.fault_no_stability")
        return Verdict("fail", (message("claim.no_stability"), where_to), fault=fault)
    try:
        return _best(_verdicts(claim, used, variant, part))
    except InputError as error:
        reason = message("claim.unreadable", claim=quoted(claim), reason=error.reason)
        fault = message("claim.fault_unreadable_stability")
        return Verdict("fail", (reason, where_to), fault=fault)


def _best(verdicts: Iterator[Verdict]) -> Verdict:
    failed = []
    for verdict in verdicts:
        if verdict.status == "pass":
            return verdict
        failed.append(verdict)
    return max(failed, key=lambda verdict: verdict.credit)


def _verdicts(claim: str, used: SchemeInUse, variant: Variant, part: str) -> Iterator[Verdict]:
    """One for each candidate scheme and each way to read the claim."""
    task, saying = variant.parts[part], said(claim)
    schemes = [_mended(scheme, variant.scheme(part)) for scheme in used.candidates]
    found: list[Inequalities] | None = None
    for scheme, handed in zip(schemes, used.candidates, strict=True):
        limits = step_limits(scheme, variant.data, SAMPLE_GRID)
        if not variant.form.transient:
            yield judge_dominance(claim, saying, limits)
            continue
        truth = _Truth(limits, used.recovered and scheme == handed, task.norm == "maximum")
        if found is None:
            found = [] if saying == "unconditional" else readings(claim, variant, part, limits)
        stated = [reading for reading in found if reading.margins]
        for reading in stated:
            yield _on_inequalities(claim, reading, truth, variant, part)
        if not stated:
            yield _on_words(claim, saying, truth)


def _mended(scheme: Scheme, assigned: Scheme) -> Scheme:
    """The assigned rows in place of inconsistent ones: that fault is another check's to report."""
    rows = scheme_truncation(scheme).rows
    broken = [row for error in rows if error.consistency == "inconsistent" for row in error.rows]
    return scheme.with_rows(*(assigned.row(row.slot) for row in broken))


def _on_words(claim: str, saying: Said | None, truth: _Truth) -> Verdict:
    if saying is None:
        raise InputError(message("claim.no_condition_found"))
    limited = 0 < truth.limit < math.inf
    if saying == "conditional":
        sufficient = truth.maximum_norm and math.isfinite(truth.limits.interior_monotone)
        if limited or sufficient:
            return _incomplete(claim, truth, PARTLY)
        return _verdict("false", claim, truth)
    if saying == "dominance" or (saying == "stable" and limited):
        return _incomplete(claim, truth, 0)
    steps = Allowed(0 if saying == "never" else math.inf)
    return _verdict(truth.judge(steps, truth.limits.grid.h), claim, truth, steps)


def _on_inequalities(
    claim: str, reading: Inequalities, truth: _Truth, variant: Variant, part: str
) -> Verdict:
    limits = truth.limits
    grids = [limits.grid.h, limits.grid.h / FINER]
    if any(m.has(tau) for m in reading.margins) and not any(m.has(h) for m in reading.margins):
        length = limits.grid.h * limits.grid.nx
        prescribed = [length / run.nx for run in variant.parts[part].runs]
        if reading.h or prescribed:
            grids = [reading.h or prescribed[0]]
        elif math.isfinite(allowed(reading, limits, grids[0]).largest):
            reason = message("claim.lacks_h", claim=quoted(claim), truth=truth.condition)
            return Verdict("fail", (reason,), fault=message("claim.fault_incomplete"))
    tried = [(allowed(reading, limits, at_h), at_h) for at_h in grids]
    steps, at_h = min(tried, key=lambda each: get_args(Outcome).index(truth.judge(*each)))
    return _verdict(truth.judge(steps, at_h), claim, truth, steps, at_h)


def _incomplete(claim: str, truth: _Truth, credit: float) -> Verdict:
    reason = message("claim.incomplete", claim=quoted(claim), truth=truth.condition)
    return Verdict("fail", (reason,), credit, fault=message("claim.fault_incomplete"))


def _verdict(
    outcome: Outcome, claim: str, truth: _Truth, steps: Allowed | None = None, at_h: float = 0
) -> Verdict:
    limits = truth.limits
    values: dict[str, str | Message] = {"claim": quoted(claim), "truth": truth.condition}
    remark = shown.ends_remark(limits) if truth.own_ends else None
    remarks = [remark] if remark else []
    if outcome == "right":
        if steps and steps.largest < truth.limit == math.inf:
            return Verdict("pass", (message("claim.right_in_maximum_norm", **values),))
        return Verdict("pass", (message("claim.right_stability", **values), *remarks))
    if outcome == "weak":
        reasons = [message("claim.weak_stability", **values)]
        return Verdict("fail", tuple(reasons), PARTLY, fault=message("claim.fault_weak_stability"))
    reasons = [message("claim.false_stability", **values)]
    by_ends = truth.limit < limits.fourier
    if steps and steps.largest and truth.limit:
        reasons.append(_counterexample(truth, steps, at_h or limits.grid.h))
    where: tuple[Place, ...] = _demanding_ends(limits) if by_ends else ("interior",)
    return Verdict(
        "fail",
        (*reasons, *(remarks if by_ends else ())),
        where=where,
        fault=message("claim.fault_false_stability"),
        evidence=tuple(map(shown.amplification, interior_stability(limits.scheme))),
    )


def _counterexample(truth: _Truth, steps: Allowed, at_h: float) -> Message:
    """Steps that the claim allows, and what the worst mode does with them."""
    limits = truth.limits
    scale = (at_h / limits.grid.h) ** truth.pace
    step = min(steps.largest / scale, 2 * truth.limit)
    by_ends = truth.limit < limits.fourier
    factor = limits.spectral_radius(step) if by_ends else float(limits.moduli(step).max())
    return message("claim.counterexample", h=at_h, tau=step * scale, factor=factor)


def _demanding_ends(limits: StepLimits) -> tuple[Place, ...]:
    """The ends that are not a plain value: only those can lower the limit."""
    problem = limits.scheme.problem
    return tuple(side for side in problem.sides if problem.end(side).kind != "dirichlet")
