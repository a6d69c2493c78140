"""A part's section of the report."""

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.figures import plots, tables
from reference.message import message
from reference.recovery.observation import Observation
from reports.blocks import Block, Paragraph, Section
from reports.documents.derivation.brief import derivation, unstable_run


def part_section(inquiry: Inquiry) -> Section:
    """The course's tables, the plots and the theory of one part."""
    alone, shown = inquiry.on_variant, _shown(inquiry)
    blocks: list[Block | None] = [
        tables.reported_points(alone),
        *tables.prescribed_grid(alone, shown),
        tables.refinement(alone),
        plots.profiles(alone, shown),
        plots.error(shown),
        plots.convergence(alone),
        *_theory(inquiry),
    ]
    title = message("figure.part", name=inquiry.trial.part.name)
    return Section(title=title, blocks=[block for block in blocks if block is not None])


def _shown(inquiry: Inquiry) -> Observation:
    """The run to draw: the prescribed one, or else one of about 40 intervals."""
    trial = inquiry.trial
    runs = inquiry.evidence.observations[trial.own]
    prescribed = trial.prescribed_runs
    ladder = trial.ladders(trial.own).joint
    return min(
        runs, key=lambda o: (o.size not in prescribed, o.size not in ladder, abs(o.size.nx - 40))
    )


def _theory(inquiry: Inquiry) -> list[Block]:
    """The program's own scheme if it is a listed one; a faulty row stands with its check."""
    trial = inquiry.trial
    scheme = inquiry.baseline if inquiry.exact else inquiry.course
    opening = "figure.your_scheme" if inquiry.exact else "figure.assigned_scheme"
    blocks: list[Block] = [Paragraph(text=message(opening)), *derivation(scheme, trial.own.data)]
    for run in trial.part.runs:
        if run.unstable:
            blocks += unstable_run(scheme, trial.own.data, run.nx, run.nt)
    return blocks
