"""`gridmark new`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import LanguageOption


def command(
    name: Annotated[
        str | None, typer.Argument(metavar="ID", help="Its id; or ID.yaml, to write that file.")
    ] = None,
    like: Annotated[
        str | None, typer.Option(metavar="ASSIGNMENT", help="Start from a bundled assignment.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write it here.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
    schema: Annotated[
        bool, typer.Option("--schema", help="Print the files' JSON Schema instead.")
    ] = False,
    lang: LanguageOption = "en",
) -> None:
    """Print a commented assignment file to start from."""
    from grader.authoring.assignment_files import new_assignment
    from grader.cli.saving import deliver
    from variants.files.schema import json_schema

    if name and Path(name).suffix.lower() in (".yaml", ".yml"):
        out = out or Path(name)
        name = None
    if schema:
        deliver(json_schema(), out, force, lang, done="variants.schema_written")
    else:
        id_ = name or ("-".join(out.stem.split()) if out else like or "wall")
        deliver(new_assignment(id_, like=like, language=lang), out, force, lang)
