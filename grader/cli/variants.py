"""`gridmark variants`."""

from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, JsonOption, LanguageOption


def command(
    name: Annotated[
        str | None,
        typer.Argument(metavar="ASSIGNMENT", help="Show this one, with each variant's data."),
    ] = None,
    json: JsonOption = False,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """List the assignments and their variants."""
    from dataclasses import asdict
    from json import dumps

    from grader.authoring.listing import list_assignments, listing_document
    from reports.render.terminal import show_document

    listed = list_assignments(name, files=assignment or (), language=lang)
    if json:
        content = {"format": 1, "assignments": [asdict(one) for one in listed]}
        print(dumps(content, indent=2, ensure_ascii=False))
    else:
        show_document(listing_document(listed, with_data=name is not None), lang)
