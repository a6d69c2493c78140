"""`gridmark solve`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, JsonOption, LanguageOption, named_values


def command(
    variant: Annotated[str, typer.Argument(metavar="ID", help="A variant, such as robin-3.")],
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Change an input; may be repeated."),
    ] = None,
    part: Annotated[str | None, typer.Option(metavar="NAME", help="Only this part.")] = None,
    option: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Choose a part's option; may be repeated."),
    ] = None,
    nx: Annotated[int | None, typer.Option(metavar="N", help="Intervals in x.")] = None,
    ny: Annotated[int | None, typer.Option(metavar="N", help="Intervals in y.")] = None,
    nt: Annotated[int | None, typer.Option(metavar="N", help="Steps in t.")] = None,
    points: Annotated[
        int | None, typer.Option(metavar="N", help="Equally spaced points shown.")
    ] = None,
    layers: Annotated[bool, typer.Option("--layers", help="Show each grid whole.")] = False,
    json: JsonOption = False,
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    plot: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save a plot (.png, .svg) or a page (.pdf, .html)."),
    ] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """Show a variant's true solution and its reference grids."""
    from grader.authoring.solving.document import layers_table, solution_document, values_table
    from grader.authoring.solving.solved import solve_variant
    from reference.message import InputError, message
    from reports.wording import say
    from variants.catalogue import Catalogue
    from variants.options import choosing

    if json and csv:
        raise InputError(message("solve.one_format"))
    chosen = Catalogue(assignment or ()).variant(variant, named_values(settings))
    chosen = choosing(chosen, named_values(option), part)
    solved = solve_variant(chosen, part=part, nx=nx, ny=ny, nt=nt, points=points, layers=layers)
    if plot:
        from grader.authoring.solving.export import save_plot

        saved = save_plot(chosen, solved, plot, lang)
        print(say(message("solve.saved", file=str(saved)), lang), file=sys.stderr)
    if solved.no_solution and (json or csv):
        print(say(solved.no_solution, lang), file=sys.stderr)
    if json:
        print(solved.model_dump_json(indent=2))
    elif csv:
        from grader.authoring.solving.export import table_csv

        tables = [layers_table(solved, g) for g in solved.grids if layers] or [values_table(solved)]
        titled = len(tables) > 1
        texts = (f"{table.title}\n" * titled + table_csv(table, lang) for table in tables)
        print("\n".join(texts), end="")
    else:
        from reports.render.terminal import show_document

        show_document(solution_document(chosen, solved), lang)
