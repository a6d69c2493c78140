"""`gridmark serve`."""

import importlib.util
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, LanguageOption
from reference.message import InputError, message

#: The modules that the extra `serve` brings.
_EXTRA = ("fastapi", "uvicorn", "python_multipart")


def command(
    data: Annotated[
        Path, typer.Option(metavar="DIR", help="The folder that keeps the course. It may be empty.")
    ],
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 picks a free one.")
    ] = 8000,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="The address to listen on.")
    ] = "127.0.0.1",
    url: Annotated[
        str | None, typer.Option(help="The address that users see, behind a proxy.")
    ] = None,
    demo: Annotated[bool, typer.Option("--demo", help="Start with the sample class.")] = False,
    restore: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Start from this backup, in a new folder.")
    ] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
    jobs: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Processes that grade. Default: one a core, 2 to 8."),
    ] = None,
    unconfined: Annotated[
        bool, typer.Option("--unconfined", help="Run students' programs with all your rights.")
    ] = False,
) -> None:
    """Run the web service: self-check for students, and a desk for the instructor."""
    if not all(map(importlib.util.find_spec, _EXTRA)):
        raise InputError(message("service.not_installed"))
    from grader.service.server import Options, serve

    options = Options(
        data=data,
        host=host,
        port=port,
        url=url,
        demo=demo,
        assignments=assignment or (),
        language=lang,
        jobs=jobs,
        confined=not unconfined,
        backup=restore,
    )
    with suppress(KeyboardInterrupt):
        serve(options)
