"""`gridmark sheets`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, LanguageOption


def command(
    task: Annotated[str, typer.Argument(metavar="ASSIGNMENT", help="An id or a file.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A sheet for each student, not each variant."),
    ] = None,
    variant: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Use only this variant; may be repeated.")
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="Decides who gets which variant.")] = 0,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """Write assignment sheets, starter kits and the answer key."""
    from grader.authoring.handouts.writing import write_handouts
    from reference.message import message
    from reports.phrasing import words
    from variants.catalogue import Catalogue

    written = write_handouts(
        task,
        out,
        catalogue=Catalogue(assignment or ()),
        roster=roster,
        variants=variant or (),
        seed=seed,
        language=lang,
    )
    for note in written.notes:
        print(words(note, lang), file=sys.stderr)
    places = {
        "sheet.wrote_sheets": written.sheets[0].parent,
        "sheet.wrote_to_print": written.to_print,
        "sheet.wrote_kits": written.kits[0].parent,
        "sheet.wrote_key": written.answer_key,
        "sheet.wrote_roster": written.roster,
    }
    for key, path in places.items():
        if path:
            print(words(message(key, path=str(path), count=len(written.sheets)), lang))
