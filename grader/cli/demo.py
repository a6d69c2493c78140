"""`gridmark demo`."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.grade import JobsOption, NoPdfOption, grade_and_sum_up
from grader.cli.options import LanguageOption
from reports.wording import Language, say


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

    with _runnable_samples(lang) as source:
        request = Request(
            source=source, out=out, language=lang, confined=available(), with_reports=not no_pdf
        )
        grade_and_sum_up(request, jobs)


@contextmanager
def _runnable_samples(lang: Language) -> Iterator[Path]:
    """The sample class or, with a note on each, a copy without the work that cannot be run here."""
    from grader.languages.registry import languages_in
    from reference.message import message

    source, absent = Path(__file__).parents[1] / "sample_class", []
    for student in sorted(source.iterdir()):
        files = {path.name: path.read_bytes() for path in student.iterdir() if path.is_file()}
        language = languages_in(files)[0]
        if cure := language.cure():
            absent.append(student.name)
            note = message(
                "tools.passed_over", student=student.name, language=language.title, cure=cure
            )
            typer.echo(say(note, lang))
    if not absent:
        yield source
        return
    with tempfile.TemporaryDirectory() as folder:
        yield shutil.copytree(
            source, Path(folder, source.name), ignore=shutil.ignore_patterns(*absent)
        )
