"""`gridmark override`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import LanguageOption


def command(
    out: Annotated[Path, typer.Argument(metavar="DIR", help="The output folder of `grade`.")],
    student: Annotated[str, typer.Argument(help="As in the gradebook, or enough of the name.")],
    part: Annotated[
        str | None, typer.Option(metavar="NAME", help="Needed if several parts have the check.")
    ] = None,
    kind: Annotated[
        str | None,
        typer.Option(metavar="CHECK", help="Such as grid or order-claim. Default: the whole work."),
    ] = None,
    points: Annotated[
        str | None, typer.Option(metavar="N", help='The points to give, or "full".')
    ] = None,
    comment: Annotated[str, typer.Option(metavar="TEXT", help="The student reads it.")] = "",
    remove: Annotated[bool, typer.Option("--remove", help="Lift the override.")] = False,
    lang: LanguageOption = "en",
) -> None:
    """Change the points of a check, or settle one that awaits review."""
    from grader.batch.revision import listed_options, revise
    from reference.message import InputError, message
    from reports.phrasing import words

    if remove == (points is not None):
        raise InputError(message("override.points_or_remove"))
    record = revise(out, student, part=part, kind=kind, points=points, comment=comment)
    print(words(message("override.done", student=record.student, score=float(record.score)), lang))
    waiting = [check for check in record.checks if check.status == "review"]
    if waiting and record.needs_review:
        print(words(message("override.still_to_review", choices=listed_options(waiting)), lang))
