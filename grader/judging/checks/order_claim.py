"""Is the claimed order that of the scheme which the program uses?"""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from grader.judging.claims.order_parser import Bound, read_order
from grader.judging.claims.order_reading import claimed_order
from grader.judging.claims.spelling import PARTLY
from grader.judging.verdict import SchemeInUse, Verdict
from reference.message import Message, message
from reference.schemes.scheme import Orders, Scheme
from reference.theory.powers import bound_of, consistency, essential, orders_of, within
from reference.theory.stability import interior_stability
from reference.theory.truncation import RowTruncation, scheme_truncation
from reports.blocks import Block, in_sentence
from reports.documents import notation
from reports.documents.derivation import truncation as shown
from reports.wording import say
from variants.variant import Variant

#: A longer row or error is left to the typeset evidence, and kept out of the sentence.
QUOTABLE = 60

Terms = Collection[tuple[float, float]]


@dataclass(frozen=True)
class _Error:
    """One fair way to state a scheme's error."""

    scheme: Scheme
    terms: Terms
    #: `parabolic`: along tau ~ h^pace, to which the scheme's stability condition holds it.
    sense: Literal["plain", "parabolic"] = "plain"


def check_order_claim(claim: str | None, used: SchemeInUse, variant: Variant, part: str) -> Verdict:
    """A claim passes if it is true and sharp, and earns part of its points if only true."""
    how = message("claim.how_order" if variant.form.transient else "claim.how_order_stationary")
    bound = claimed_order(claim, read_order, variant, part, how)
    if isinstance(bound, Verdict):
        return bound
    if not variant.form.transient:
        bound = frozenset(term for term in bound if not term[1]) or bound
    for error in _errors(used):
        if _holds(error, bound) and _is_sharp(error, bound):
            return _right(error, bound, used)
    rows = [row for scheme in used.candidates for row in scheme_truncation(scheme).rows]
    if not all(row.derived for row in rows):
        return Verdict("review", (message("claim.not_derived", claim=_text(bound)),))
    errors = [error for error in _errors(used) if error.sense == "plain"]
    if true := [error for error in errors if _holds(error, bound)]:
        reason = message("claim.weak_order", claim=_text(bound), sharp=_sharp(true[0].terms))
        return Verdict("fail", (reason,), PARTLY, fault=message("claim.fault_weak_order"))
    for error in errors:
        if verdict := _one_step_only(error, bound):
            return verdict
    return _false(min(errors, key=lambda error: len(_beyond(error.terms, bound))), bound, used)


def _errors(used: SchemeInUse) -> Iterator[_Error]:
    cap = _measured(used.measured)
    for scheme in used.candidates:
        found = scheme_truncation(scheme)
        terms = [*found.powers, *cap]
        yield _Error(scheme, terms)
        # The textbooks take the order of a centre's row as they do any other end's.
        formal = [(term.powers[0] - term.site.centre, term.powers[1]) for term in found.terms]
        if found.consistent and any(term.site.centre for term in found.terms):
            yield _Error(scheme, [*formal, *cap])
    for scheme in used.candidates if used.candidates[0].problem.transient else ():
        found, pace = scheme_truncation(scheme), scheme.problem.pace
        if found.order_along(pace) > 0 and _is_held_to_small_steps(scheme):
            terms = [*found.powers, *cap]
            in_h = [(a + pace * b, 0) for a, b in terms]
            yield _Error(scheme, in_h, "parabolic")
            if not found.consistent:
                mixed = [new if old[0] < 0 else old for old, new in zip(terms, in_h, strict=True)]
                yield _Error(scheme, mixed, "parabolic")


def _measured(orders: Orders | None) -> list[tuple[int, int]]:
    if orders is None:
        return []
    space, time = (round(p) if math.isfinite(p) else p for p in (orders.space, orders.time))
    return bound_of(Orders(space, time))


def _is_held_to_small_steps(scheme: Scheme) -> bool:
    return any(row.fourier.when == "conditionally" for row in interior_stability(scheme))


def _beyond(terms: Terms, bound: Terms) -> list[tuple[float, float]]:
    return [term for term in terms if not within(term, bound)]


def _holds(error: _Error, bound: Bound) -> bool:
    along = error.sense == "parabolic" and not any(b for _, b in error.terms)
    if along and any(b for _, b in bound):  # a claim that names tau answers for it
        return False
    return consistency(error.terms) != "inconsistent" and not _beyond(error.terms, bound)


def _is_sharp(error: _Error, bound: Bound) -> bool:
    """Where the problem leaves the scheme no error in one step, any order in it is sharp."""
    sharp = list(error.terms)
    if consistency(sharp) == "consistent":
        orders = orders_of(sharp)
        sharp = [*bound_of(orders)]
        sharp += [(a, b) for a, b in bound if a and not b and math.isinf(orders.space)]
        free = math.isinf(orders.time) and error.sense == "plain"
        sharp += [(a, b) for a, b in bound if b and not a and free]
    return not _beyond(bound, sharp)


def _text(bound: Terms) -> Message:
    return in_sentence(shown.big_o(bound))


def _sharp(terms: Terms) -> Message:
    consistent = consistency(terms) == "consistent"
    return _text(bound_of(orders_of(terms)) if consistent else essential(terms))


def _right(error: _Error, bound: Bound, used: SchemeInUse) -> Verdict:
    key = "claim.right_order" if used.recovered else "claim.right_order_accepted"
    reasons = [message(key, claim=_text(bound))]
    if error.sense == "parabolic":
        full = [*scheme_truncation(error.scheme).powers, *_measured(used.measured)]
        reasons.append(message("claim.parabolic", sharp=_sharp(full)))
    return Verdict("pass", tuple(reasons))


def _one_step_only(error: _Error, bound: Bound) -> Verdict | None:
    """A claim that is true as far as it goes, and silent on the other step."""
    for silent, step in enumerate(("h", "τ")):
        named = [term for term in error.terms if not term[silent]]
        if all(not term[silent] for term in bound) and _holds(replace(error, terms=named), bound):
            if consistency(error.terms) != "consistent":
                return None
            sharp = _sharp(error.terms)
            reason = message("claim.one_step", claim=_text(bound), step=step, sharp=sharp)
            return Verdict("fail", (reason,), PARTLY, fault=message("claim.fault_one_step"))
    return None


def _false(error: _Error, bound: Bound, used: SchemeInUse) -> Verdict:
    claim, fault = _text(bound), message("claim.fault_false_order")
    if not used.recovered:
        reason = message("claim.false_order_accepted", claim=claim, sharp=_sharp(error.terms))
        return Verdict("fail", (reason,), fault=fault)
    rows, problem = scheme_truncation(error.scheme).rows, error.scheme.problem
    broken = [row for row in rows if row.consistency == "inconsistent"]
    own = [row for row in rows if row.rows[0].slot not in used.stand_ins]
    own = [row for row in own if not (row.start and (used.measured or used.stand_ins))]
    limiting = broken or [row for row in own if _beyond(row.powers, bound)]
    where = tuple(dict.fromkeys(row.place for row in limiting))
    if consistency(error.terms) == "inconsistent":
        reason = message("claim.no_order_to_have", claim=claim)
        return Verdict("fail", (reason,), where=where, fault=fault, caused_by="grid")
    if not limiting:
        reason = message("claim.false_order_measured", claim=claim, sharp=_sharp(error.terms))
        return Verdict("fail", (reason,), fault=fault)
    worst = min(limiting, key=lambda row: row.order_along(1))
    reasons = [
        _solves(worst, error.scheme),
        _limits(worst, error, bound),
        *(
            message("claim.also", place=_place(row, error.scheme))
            for row in limiting
            if row.place != worst.place
        ),
    ]
    if "interior" not in (*where, *used.stand_ins):
        reasons.append(message("claim.interior_right"))
    evidence: list[Block] = []
    for row in limiting:
        evidence += [*shown.equations(row, problem), *shown.errors(row, problem)]
    return Verdict("fail", tuple(reasons), where=where, fault=fault, evidence=tuple(evidence))


def _place(row: RowTruncation, scheme: Scheme) -> Message:
    slot = row.rows[0].slot
    if slot in ("left", "right") and not row.start:
        return message("claim.at_end", at=in_sentence(notation.math(scheme.problem.position(slot))))
    return message(f"claim.at_{row.place}")


def _solves(row: RowTruncation, scheme: Scheme) -> Message:
    equations = in_sentence(*(notation.row_math(each, scheme.problem) for each in row.rows))
    if len(say(equations)) > QUOTABLE:
        return message("claim.limiting_row", place=_place(row, scheme))
    return message("claim.solves", place=_place(row, scheme), row=equations)


def _limits(row: RowTruncation, error: _Error, bound: Bound) -> Message:
    parts = (
        row.parts
        if row.jumps
        else [part for term in row.terms if not within(term.powers, bound) for part in term.parts]
    )
    leading = in_sentence(notation.terms_math(parts, error.scheme.problem))
    if len(say(leading)) > QUOTABLE:
        leading = _text(_beyond(row.powers, bound))
    return message(
        "claim.false_order", leading=leading, sharp=_sharp(error.terms), claim=_text(bound)
    )
