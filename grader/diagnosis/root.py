"""The one cause that explains a program's grids."""

from collections.abc import Callable

from grader.checks.verdict import Verdict
from grader.diagnosis import bookkeeping, departures, impostors
from grader.diagnosis.inquiry import Inquiry
from reference.message import message

#: Each names a kind of fault, or passes. The more telling come first.
SUSPICIONS: tuple[Callable[[Inquiry], Verdict | None], ...] = (
    bookkeeping.dead_layers,
    bookkeeping.miscounted_steps,
    impostors.no_scheme,
    impostors.another_scheme_for_certain,
    impostors.model_problem,
    impostors.too_accurate,
    bookkeeping.misfitting_step,
    departures.wrong_known_row,
    bookkeeping.stray_corner,
    bookkeeping.open_seam,
    bookkeeping.misplaced_interface,
    bookkeeping.some_grids_only,
)


def diagnose(inquiry: Inquiry) -> Verdict:
    if inquiry.exact:
        right = Verdict("pass", (message("grid.exact", runs=len(inquiry.observations)),))
        return bookkeeping.stray_corner(inquiry) or right
    named = (verdict for suspicion in SUSPICIONS if (verdict := suspicion(inquiry)))
    return next(named, None) or departures.by_refinement(inquiry)
