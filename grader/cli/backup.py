"""`gridmark backup`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import LanguageOption


def command(
    data: Annotated[Path, typer.Option(metavar="DIR", help="The service's data folder.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The backup to write.")],
    lang: LanguageOption = "en",
) -> None:
    """Copy the web service's whole course into one file, even while the service runs."""
    from grader.service.backup import back_up
    from reference.message import message
    from reports.phrasing import words

    back_up(data, out)
    typer.echo(words(message("service.backed_up", path=str(out)), lang))
