"""Is the claimed order that of the scheme, in each of the steps hx, hy and tau?"""

import re
from collections.abc import Collection, Sequence
from typing import TypeAlias

from grader.judging.claims.order_parser import Bound, read_order
from grader.judging.claims.order_reading import claimed_order
from grader.judging.claims.spelling import PARTLY, tidied
from grader.judging.verdict import SchemeInUse, Verdict
from reference.message import Message, message
from reference.schemes.scheme import Scheme
from reference.theory.axis_orders import AxisPowers, axis_powers, undominated_powers
from reference.theory.powers import essential, within
from reference.theory.truncation import RowTruncation, scheme_truncation
from reports.blocks import Block, in_sentence
from reports.documents.derivation import truncation as shown
from variants.variant import Variant

#: A bound in (hx, tau) with hy left out, and one in (hy, tau) with hx left out.
ByAxis: TypeAlias = tuple[Collection[tuple[float, float]], ...]

#: Other spellings of each step. Plain h stands for both.
_SPELLINGS = {"h": ("h_x", "h_1"), "hy": ("h_y", "h_2")}


def check_order_claim(claim: str | None, used: SchemeInUse, variant: Variant, part: str) -> Verdict:
    """A claim passes if it is true in each step, and sharp as hx and hy shrink together."""
    how = message("plane.how_order" if variant.form.transient else "plane.how_order_stationary")
    bounds = claimed_order(claim, read_by_axis, variant, part, how)
    if isinstance(bounds, Verdict):
        return bounds
    verdicts = [_against(bounds, scheme, used) for scheme in used.candidates]
    return max(verdicts, key=lambda verdict: (verdict.status == "pass", verdict.credit))


def read_by_axis(claim: str, variant: Variant) -> ByAxis:
    """The claim's terms as the step in y, and then the step in x, goes to zero first."""
    text, names = tidied(claim), variant.assignment.grid_names
    if re.search(r"h1\W", text) and re.search(r"h2\W", text):
        text = re.sub(r"\bh([12])", r"h_\1", text)
    steps = {name: kind for name, kind in names.items() if kind in _SPELLINGS and name != "h"}
    steps |= {name: kind for kind, spellings in _SPELLINGS.items() for name in spellings}
    pattern = re.compile(rf"(?<![^\W\d])({'|'.join(map(re.escape, steps))})([1-9]?)(?![A-Za-z_\d])")
    text = re.sub(r"\\?(?:[Dd]elta|[Δ∆])[ _]?y", "dy", text)

    def read(kept: Collection[str]) -> Bound:
        def step(found: re.Match[str]) -> str:
            return ("h" if steps[found[1]] in kept else "(0)") + (found[2] and f"^{found[2]}")

        return read_order(pattern.sub(step, text), variant)

    both, named = read(_SPELLINGS), {steps[found[1]] for found in pattern.finditer(text)}
    # A claim that names one of the two steps says nothing of the other, unless it has a plain h.
    only_one = len(named) == 1 and not re.search(r"\bh\b|\bh[²³⁴]", text)
    in_time = frozenset(term for term in both if not term[0])
    return tuple(in_time if only_one and kind not in named else read([kind]) for kind in _SPELLINGS)


def _by_axis(terms: Collection[AxisPowers]) -> ByAxis:
    return [(a, c) for a, b, c in terms if not b], [(b, c) for a, b, c in terms if not a]


def _holds(terms: Collection[AxisPowers], bounds: ByAxis) -> bool:
    pairs = zip(_by_axis(terms), bounds, strict=True)
    return all(within(term, bound) for own, bound in pairs for term in own)


def _text(terms: Collection[AxisPowers]) -> Message:
    return in_sentence(shown.big_o(undominated_powers(terms)))


def _against(bounds: ByAxis, scheme: Scheme, used: SchemeInUse) -> Verdict:
    in_x, in_y = bounds
    claim = _text([*((a, 0, c) for a, c in in_x), *((0, b, c) for b, c in in_y)])
    errors = scheme_truncation(scheme)
    terms = axis_powers(errors.terms)
    if _holds(terms, bounds):
        together = [(a + b, c) for a, b, c in terms]
        stated = [term for term in (*in_x, *in_y) if scheme.problem.transient or not term[1]]
        if all(within(term, together) for term in essential(stated)):
            key = "claim.right_order" if used.recovered else "claim.right_order_accepted"
            return Verdict("pass", (message(key, claim=claim),))
        reason = message("claim.weak_order", claim=claim, sharp=_text(terms))
        return Verdict("fail", (reason,), PARTLY, fault=message("claim.fault_weak_order"))
    if silent := _silent_steps(terms, bounds):
        reason = message(
            "plane.silent_step", claim=claim, steps=", ".join(silent), sharp=_text(terms)
        )
        return Verdict("fail", (reason,), PARTLY, fault=message("claim.fault_one_step"))
    fault = message("claim.fault_false_order")
    if not used.recovered:
        reason = message("claim.false_order_accepted", claim=claim, sharp=_text(terms))
        return Verdict("fail", (reason,), fault=fault)
    rows = [row for row in errors.rows if not _holds(axis_powers(row.terms), bounds)]
    reason = message("plane.false_order", claim=claim, sharp=_text(terms))
    where = tuple(row.place for row in rows)
    return Verdict(
        "fail", (reason,), where=where, fault=fault, evidence=_evidence(rows, scheme, used)
    )


def _silent_steps(terms: Collection[AxisPowers], bounds: ByAxis) -> list[str]:
    """The steps that the claim leaves out, if it is true of the others."""
    in_x, in_y = bounds
    named = (any(a for a, _ in in_x), any(b for b, _ in in_y), any(c for _, c in (*in_x, *in_y)))
    spoken_of = [
        term for term in terms if all(n or not p for n, p in zip(named, term, strict=True))
    ]
    silent = [
        step
        for place, step in enumerate(("hx", "hy", "τ"))
        if not named[place] and any(term[place] for term in terms)
    ]
    return silent if _holds(spoken_of, bounds) else []


def _evidence(
    rows: Sequence[RowTruncation], scheme: Scheme, used: SchemeInUse
) -> tuple[Block, ...]:
    blocks: list[Block] = []
    for row in (row for row in rows if row.rows[0].slot not in used.stand_ins):
        blocks += [*shown.equations(row, scheme.problem), *shown.errors(row, scheme.problem)]
    return tuple(blocks)
