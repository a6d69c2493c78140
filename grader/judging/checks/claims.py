"""Hold a part's claims against the scheme that its program uses."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache

from grader.intake.manifest import Claims
from grader.judging.checks.order_claim import check_order_claim
from grader.judging.checks.stability_claim import check_stability_claim
from grader.judging.diagnosis.in_use import accepted_schemes, outdoes_stand_in, schemes_in_use
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.referral import UNREAD
from grader.judging.scoring import share
from grader.judging.verdict import SchemeInUse, Verdict
from reference.message import message
from variants.variant import Kind, Part, Variant


def check_claims(
    claims: Claims, inquiry: Inquiry | None, variant: Variant, part: Part, *, grid_failed: bool
) -> dict[Kind, Verdict]:
    """The verdict on each claim of the rubric.

    `inquiry` is None if the program gives no grid: the theory still earns its points.
    """

    @cache
    def readings() -> list[SchemeInUse]:
        return schemes_in_use(inquiry) if inquiry else [accepted_schemes(variant, part)]

    def judged(kind: Kind, claim: str | None) -> Verdict:
        if claim == UNREAD:
            return Verdict("review", (), fault=message("fault.doubt"))  # `refer_claims` says why
        verdicts = (_check(kind, claim, used, variant, part.name) for used in readings())
        verdict = max(verdicts, key=share)
        if verdict.status != "fail" or claim is None:
            return verdict
        meant = accepted_schemes(variant, part) if grid_failed else None
        if meant and _check(kind, claim, meant, variant, part.name).status == "pass":
            return replace(verdict, caused_by="grid")  # mending the program makes it true
        if kind == "order-claim" and not share(verdict) and inquiry and outdoes_stand_in(inquiry):
            reason = message("convergence.high_order", claim=claim)
            return Verdict("review", (reason,), fault=message("fault.doubt"))
        return verdict

    return each_claim(claims, variant, judged)


def claims_without_scheme(claims: Claims, variant: Variant, cause: Kind) -> dict[Kind, Verdict]:
    """Claims are about the student's scheme. With no attempt at one they earn nothing."""
    verdict = Verdict("fail", (message("claim.no_scheme"),), caused_by=cause)
    return each_claim(claims, variant, lambda kind, claim: verdict)


def each_claim(
    claims: Claims, variant: Variant, judged: Callable[[Kind, str | None], Verdict]
) -> dict[Kind, Verdict]:
    """What `judged` says of each claim of the rubric. An optional one may be left out."""
    stated: dict[Kind, str | None] = {
        "order-claim": claims.order,
        "stability-claim": claims.stability,
    }
    return {
        kind: Verdict("skipped", (message(f"optional.{kind}"),))
        if claim is None and kind in variant.assignment.optional
        else judged(kind, claim)
        for kind, claim in stated.items()
        if kind in variant.assignment.rubric
    }


@lru_cache(maxsize=1024)
def _check(
    kind: Kind, claim: str | None, used: SchemeInUse, variant: Variant, part: str
) -> Verdict:
    """Many students make the same claim about the same scheme."""
    check = check_order_claim if kind == "order-claim" else check_stability_claim
    return check(claim, used, variant, part)
