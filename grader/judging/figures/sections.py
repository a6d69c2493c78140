"""A part's section of the report."""

from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.figures import plots, tables
from grader.judging.figures.theory import part_theory
from grader.judging.trials.trial import Trial
from reference.message import Message, message
from reference.recovery.observation import Observation
from reports.blocks import Block, Section
from reports.documents.sheets.task import scheme_name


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
        *part_theory(inquiry),
    ]
    return Section(
        title=_title(inquiry.trial), blocks=[block for block in blocks if block is not None]
    )


def _title(trial: Trial) -> Message:
    """The part's scheme, with the values of the options that the figures show."""
    part, title = trial.part, scheme_name(trial.part)
    namesakes = [each for each in trial.variant.parts.values() if scheme_name(each) == title]
    details = [part.name] if len(namesakes) > 1 else []
    details += [f"{option} = {value}" for option, value in part.arguments]
    if details:
        title = message("report.titled_part", title=title, name=", ".join(details))
    return message("figure.section", title=title)


def _shown(inquiry: Inquiry) -> Observation:
    """The run to draw: the prescribed one, or else one of about 40 intervals."""
    trial = inquiry.trial
    runs = inquiry.evidence.observations[trial.own]
    prescribed = trial.prescribed_runs
    ladder = trial.ladders(trial.own).joint
    return min(
        runs, key=lambda o: (o.size not in prescribed, o.size not in ladder, abs(o.size.nx - 40))
    )
