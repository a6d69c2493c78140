"""`gridmark grade`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from grader.cli.options import AssignmentOption, LanguageOption

if TYPE_CHECKING:
    from grader.batch.request import Request

JobsOption = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="Processes to use. Default: one a core.")
]
FeedbackOption = Annotated[
    Literal["full", "hints", "marks"],
    typer.Option(help="What a student's report shows: all, hints without answers, or points."),
]
NoPdfOption = Annotated[bool, typer.Option("--no-pdf", help="Marks only: no students' reports.")]

#: The shell's status for a command that Ctrl-C ended.
INTERRUPTED = 130


def command(
    source: Annotated[
        Path,
        typer.Argument(help="A folder with an entry for each student, or an LMS download."),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the marks and reports go.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class list, as CSV or xlsx.")
    ] = None,
    variant: Annotated[
        str | None,
        typer.Option(
            metavar="ID",
            help="For students whom the roster gives none. "
            "An assignment's name says what bare variant numbers mean.",
        ),
    ] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
    jobs: JobsOption = None,
    no_pdf: NoPdfOption = False,
    feedback: FeedbackOption = "full",
    gradebook: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A Moodle worksheet or Canvas gradebook to fill in."),
    ] = None,
    column: Annotated[
        str | None, typer.Option(metavar="TITLE", help="The column of that file to fill in.")
    ] = None,
    due: Annotated[
        str | None, typer.Option(metavar="TIME", help='The due time, as "2026-10-05 23:59".')
    ] = None,
    late_penalty: Annotated[
        float | None,
        typer.Option(min=0, metavar="POINTS", help="Off for each day begun after it. Default: 10."),
    ] = None,
    earlier: Annotated[
        list[Path] | None,
        typer.Option(metavar="SOURCE", help="An earlier year's work, to look for copies of it."),
    ] = None,
    kit: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Code that you handed out: sharing it is no copying."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Grade unchanged work again.")] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Grade on this Dask cluster.")
    ] = None,
    unconfined: Annotated[
        bool, typer.Option("--unconfined", help="Run students' programs with all your rights.")
    ] = False,
) -> None:
    """Grade a class."""
    from grader.batch.request import Request

    request = Request(
        source=source,
        out=out,
        roster=roster,
        variant=variant,
        assignments=assignment or (),
        language=lang,
        confined=not unconfined,
        with_reports=not no_pdf,
        gradebook=gradebook,
        column=column,
        due=due,
        late_penalty=late_penalty,
        force=force,
        feedback=feedback,
        earlier=earlier or (),
        kit=kit or (),
    )
    grade_and_sum_up(request, jobs, scheduler)


def grade_and_sum_up(request: "Request", jobs: int | None, scheduler: str | None = None) -> None:
    """Grade a class, with a progress bar, and print the closing summary."""
    from grader.batch.executor import open_executor

    try:
        with open_executor(jobs, scheduler, request.confined) as executor:
            from grader.batch.closing import closing_summary, showing_progress
            from grader.batch.run import grade_class
            from reports.render.terminal import show_document

            with showing_progress(request.language) as progress:
                batch = grade_class(request, executor, progress)
    except KeyboardInterrupt:
        from reference.message import message
        from reports.wording import say

        typer.echo(say(message("batch.interrupted"), request.language), err=True)
        raise typer.Exit(INTERRUPTED) from None
    show_document(closing_summary(batch, request.language), request.language)
