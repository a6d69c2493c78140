"""`gridmark demo`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.grade import JobsOption, NoPdfOption, grade_and_sum_up
from grader.cli.options import LanguageOption


def command(
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="Where the marks and reports go.")
    ] = Path("gridmark-demo"),
    lang: LanguageOption = "en",
    jobs: JobsOption = None,
    no_pdf: NoPdfOption = False,
) -> None:
    """Grade a bundled sample class."""
    from grader.batch.request import Request
    from grader.sandbox.confinement import available

    source = Path(__file__).parents[1] / "sample_class"
    request = Request(
        source=source, out=out, language=lang, confined=available(), with_reports=not no_pdf
    )
    grade_and_sum_up(request, jobs)
