"""`gridmark analyze`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from grader.cli.options import AssignmentOption, JsonOption, LanguageOption, named_values


def _text(metavar: str, help: str) -> Any:
    return typer.Option(metavar=metavar, help=help)


def command(
    subject: Annotated[
        str,
        typer.Argument(
            metavar="ID|EQUATION",
            help='A variant, such as heat-3, or a scheme in quotes: "(u[i,j+1]-u[i,j])/tau = ...".',
        ),
    ],
    part: Annotated[str | None, _text("NAME", "Only this part of the variant.")] = None,
    closure: Annotated[str | None, _text("NAME", "Another closure, such as two-point.")] = None,
    option: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Choose a part's option; may be repeated."),
    ] = None,
    left: Annotated[str | None, _text("EQUATION", "The scheme at x = 0, in u[0,j]...")] = None,
    right: Annotated[str | None, _text("EQUATION", "The scheme at x = l, in u[N,j]...")] = None,
    pde: Annotated[str | None, _text("EQUATION", "What it approximates: u_t = a^2*u_xx.")] = None,
    left_condition: Annotated[str | None, _text("EQUATION", "The same for --left.")] = None,
    right_condition: Annotated[str | None, _text("EQUATION", "The same for --right.")] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Give a name a value; may be repeated."),
    ] = None,
    nx: Annotated[int | None, _text("N", "Intervals of the grid that numbers are for.")] = None,
    tau: Annotated[
        list[float] | None, _text("STEP", "A time step to try; may be repeated.")
    ] = None,
    json: JsonOption = False,
    latex: Annotated[bool, typer.Option("--latex", help="Print a LaTeX document.")] = False,
    pdf: Annotated[Path | None, _text("FILE", "Save the derivation as a PDF.")] = None,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """Derive a scheme's truncation error, orders and stability."""
    from grader.authoring.analysis.job import analyze_subject
    from grader.authoring.analysis.typed_scheme import TypedScheme
    from reference.message import InputError, message
    from variants.catalogue import Catalogue

    if json and latex:
        raise InputError(message("analyze.one_format"))
    values = named_values(settings)
    typed = TypedScheme(subject, left, right, pde, left_condition, right_condition, values)
    catalogue = Catalogue(assignment or ())
    analysis = analyze_subject(
        typed,
        catalogue,
        part=part,
        closure=closure,
        nx=nx,
        steps=tau or (),
        options=named_values(option),
    )
    if pdf:
        from grader.cli.saving import save_page
        from reports.render.html import document_html

        save_page(document_html(analysis.document, lang), pdf, lang)
    if json:
        print(analysis.summary.model_dump_json(indent=2))
    elif latex:
        from reports.render.latex import document_latex

        print(document_latex(analysis.document, lang))
    elif not pdf:
        from reports.render.terminal import show_document

        show_document(analysis.document, lang)
