"""`gridmark export`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from grader.cli.grade import FeedbackOption
from grader.cli.options import AssignmentOption, LanguageOption
from reference.message import message


def command(
    target: Annotated[Literal["gradescope"], typer.Argument(help="The system to export for.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The zip to write.")] = Path(
        "autograder.zip"
    ),
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Students' addresses and variants.")
    ] = None,
    variant: Annotated[
        str | None,
        typer.Option(metavar="ID", help="A variant or an assignment, as for `grade`."),
    ] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
    feedback: FeedbackOption = "full",
) -> None:
    """Pack an autograder for Gradescope."""
    from grader.batch.gradescope.package import autograder_zip
    from reports.files import write_atomically
    from reports.phrasing import words

    content = autograder_zip(assignment or (), variant, roster, lang, feedback)
    path = out / "autograder.zip" if out.is_dir() else out
    write_atomically(path, content)
    typer.echo(path)
    typer.echo(words(message(f"export.{target}"), lang), err=True)
    if not (roster or variant):
        typer.echo(words(message("export.free_choice"), lang), err=True)
