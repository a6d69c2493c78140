"""`gridmark check`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, JsonOption, LanguageOption


def command(
    path: Annotated[Path, typer.Argument(help="A folder, zip, .py, .ipynb or table.")],
    variant: Annotated[
        str | None, typer.Option(metavar="ID", help="Default: the one in submission.yaml.")
    ] = None,
    values: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="A personal value of an input."),
    ] = None,
    supplied: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A submission.yaml to lay over the work's own."),
    ] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
    json: JsonOption = False,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Save the report.")] = None,
) -> None:
    """Check one student's work. The exit status is 1 if it loses points."""
    import grader

    pairs = (value.partition("=") for value in values or ())
    record = grader.check(
        path,
        variant=variant,
        values={name.strip(): formula.strip() for name, _, formula in pairs},
        supplied=supplied,
        assignments=assignment or (),
        language=lang,
    )
    if json:
        print(record.model_dump_json())
    else:
        from reports.terminal import show_record

        show_record(record)
    if pdf:
        from grader.batch.output import writing
        from reference.message import message
        from reports.html import record_html
        from reports.pdf import save, unavailable
        from reports.wording import say

        with writing(pdf):
            saved = save(record_html(record), pdf)
        for line in filter(None, [unavailable(), message("batch.saved", path=str(saved))]):
            typer.echo(say(line, lang), err=True)
    raise typer.Exit(0 if record.score >= record.max_score else 1)
