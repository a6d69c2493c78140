"""The one cause that explains a program's grids."""

from collections.abc import Callable

from grader.judging.diagnosis import indexing_faults, order_faults, wrong_method
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.verdict import Verdict
from reference.message import message

#: Each names a kind of fault, or passes. The more telling come first.
SUSPICIONS: tuple[Callable[[Inquiry], Verdict | None], ...] = (
    indexing_faults.dead_layers,
    indexing_faults.miscounted_steps,
    wrong_method.no_scheme,
    wrong_method.another_scheme_for_certain,
    wrong_method.model_problem,
    wrong_method.too_accurate,
    indexing_faults.misfitting_step,
    order_faults.wrong_known_row,
    indexing_faults.stray_corner,
    indexing_faults.open_seam,
    indexing_faults.misplaced_interface,
    indexing_faults.some_grids_only,
)


def diagnose(inquiry: Inquiry) -> Verdict:
    if inquiry.exact:
        right = Verdict("pass", (message("grid.exact", runs=len(inquiry.observations)),))
        return indexing_faults.stray_corner(inquiry) or right
    named = (verdict for suspicion in SUSPICIONS if (verdict := suspicion(inquiry)))
    return next(named, None) or order_faults.by_refinement(inquiry)
