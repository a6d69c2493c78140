"""`gridmark generate`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, LanguageOption


def command(
    name: Annotated[str, typer.Argument(metavar="ASSIGNMENT", help="An id, or your own file.")],
    count: Annotated[int, typer.Option("--count", "-n", min=1, metavar="N", help="How many.")] = 30,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed, the same variants.")] = 0,
    keep: Annotated[bool, typer.Option("--keep", help="Keep the present variants too.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it here.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """Make new variants, and print the assignment file that holds them."""
    from grader.authoring.assignment_files import generate_assignment
    from grader.cli.saving import deliver, refuse_to_replace

    refuse_to_replace(out, force)
    text = generate_assignment(name, count, seed, keep=keep, files=assignment or (), language=lang)
    deliver(text, out, force, lang)
