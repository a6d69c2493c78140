"""`gridmark check`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.grade import FeedbackOption
from grader.cli.options import AssignmentOption, JsonOption, LanguageOption, named_values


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
    feedback: FeedbackOption = "full",
) -> None:
    """Check one student's work. The exit status is 1 if it loses points."""
    import grader
    from reports.feedback import for_student

    kit_file = (path if path.is_dir() else path.parent) / "assignment.yaml"
    if kit_file.is_file() and not assignment:
        from reference.message import message
        from reports.phrasing import words

        typer.echo(words(message("sheet.kit_file_unused", file=str(kit_file)), lang), err=True)
    record = grader.check(
        path,
        variant=variant,
        values=named_values(values),
        supplied=supplied,
        assignments=assignment or (),
        language=lang,
    )
    record = for_student(record, feedback)
    if json:
        print(record.model_dump_json())
    else:
        from reports.render.terminal import show_record

        show_record(record)
    if pdf:
        from grader.cli.saving import save_page
        from reports.render.html import record_html

        save_page(record_html(record), pdf, lang)
    raise typer.Exit(0 if record.score >= record.max_score else 1)
