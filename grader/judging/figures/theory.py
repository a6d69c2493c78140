"""The theory of a part's scheme, as short as a student's report needs it."""

from functools import lru_cache

from grader.judging.diagnosis.inquiry import Inquiry
from reference.message import message
from reference.schemes.scheme import Scheme
from reference.theory.truncation import scheme_truncation
from reports.blocks import Block, Formula, Paragraph
from reports.documents.derivation import truncation
from reports.documents.derivation.brief import derivation, unstable_run
from reports.documents.equations import equal

#: A truncation error of more characters fills a line by itself, so only its order is given.
LONGEST_ERROR = 90


def part_theory(inquiry: Inquiry) -> list[Block]:
    """The program's own scheme if it is a listed one; a faulty row stands with its check."""
    trial = inquiry.trial
    scheme = inquiry.baseline if inquiry.exact else inquiry.course
    blocks = derivation(scheme, trial.own.data)
    for terms, order in _long_errors(scheme):
        start = blocks.index(terms[0])
        blocks[start : start + len(terms)] = [order]
    for run in trial.part.runs:
        if run.unstable:
            blocks += unstable_run(scheme, trial.own.data, run.nx, run.nt)
    opening = "figure.your_scheme" if inquiry.exact else "figure.assigned_scheme"
    return [Paragraph(text=message(opening)), *blocks]


@lru_cache(maxsize=512)
def _long_errors(scheme: Scheme) -> list[tuple[list[Block], Formula]]:
    """Each error that is too long: its blocks in the derivation, and its order."""
    found = []
    for row in scheme_truncation(scheme).rows:
        terms = truncation.errors(row, scheme.problem) if row.terms else []
        if sum(len(each.math.text) for each in terms if isinstance(each, Formula)) > LONGEST_ERROR:
            order = equal(truncation.PSI, truncation.size_of(row))
            found.append((terms, Formula(math=order, label=message("theory.error"))))
    return found
