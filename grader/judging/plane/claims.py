"""Hold a part's claims against the scheme that its program uses on a rectangle."""

from dataclasses import replace

from grader.intake.manifest import Claims
from grader.judging.checks.claims import each_claim
from grader.judging.checks.stability_claim import check_stability_claim
from grader.judging.plane.order_claim import check_order_claim
from grader.judging.plane.reading import HALFWAY, Reader
from grader.judging.plane.trial import with_each_closure
from grader.judging.verdict import SchemeInUse, Verdict
from reference.theory.truncation import scheme_truncation
from variants.variant import Kind, Part, Variant


def check_claims(
    claims: Claims, reader: Reader | None, variant: Variant, part: Part
) -> dict[Kind, Verdict]:
    """`reader` is None unless the values are a scheme's: the theory still earns its points."""
    accepted = _accepted(variant, part)
    used = _in_use(reader) if reader else accepted

    def judged(kind: Kind, claim: str | None) -> Verdict:
        check = check_order_claim if kind == "order-claim" else check_stability_claim
        verdict = check(claim, used, variant, part.name)
        other_scheme = reader and not all(map(reader.is_assigned, reader.interior.forms))
        if verdict.status == "fail" and other_scheme:
            mended = check(claim, accepted, variant, part.name).status == "pass"
            return replace(verdict, caused_by="grid") if mended else verdict
        return verdict

    return each_claim(claims, variant, judged)


def _accepted(variant: Variant, part: Part) -> SchemeInUse:
    """The assigned scheme with each closure that reaches the required order."""
    schemes = with_each_closure(variant, part)
    enough = [each for each in schemes if scheme_truncation(each).orders.reach(part.order)]
    return SchemeInUse(tuple(enough or schemes), recovered=False)


def _in_use(reader: Reader) -> SchemeInUse:
    """A side without a usual row stands as the closure of its measured order."""
    unknown = [reading for reading in reader.readings if not reading.forms]
    first_order = reader.closures[-1].scheme
    low = [
        first_order.row(reading.slot)
        for reading in unknown
        if reading.slot != "interior" and (reading.order or 2) < 1 + HALFWAY
    ]
    schemes = tuple(scheme.with_rows(*low) for scheme in reader.schemes())
    return SchemeInUse(schemes, recovered=True, stand_ins=frozenset(each.slot for each in unknown))
