"""The whole examination: programs in the sandbox, then one real submission and its report."""

from collections.abc import Iterator
from pathlib import Path

from grader.doctor.diagnostic import Diagnostic
from grader.doctor.languages import try_languages
from grader.doctor.programs import try_programs
from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.sandbox import confinement
from grader.sandbox.launching import SandboxError
from reference.message import message
from reports.documents.findings import explanation
from reports.record import Record
from reports.render import pdf
from reports.render.html import record_html

#: A correct program of the sample class. Its report has formulas, plots and Cyrillic letters.
_SAMPLE = Path(__file__).parents[1] / "sample_class" / "progonkin"


def examine() -> Iterator[Diagnostic]:
    """Each thing that grading needs, really tried."""
    try:
        yield from try_programs()
    except SandboxError as error:
        yield Diagnostic("running", False, message("doctor.cannot_start", detail=str(error)))
    yield from try_languages()
    files = {path.name: path.read_bytes() for path in _SAMPLE.iterdir() if path.is_file()}
    settings = Settings(confined=confinement.available())
    record = grade_submission(Submission(_SAMPLE.name, files), settings)
    yield _grading(record)
    yield _report(record)


def _grading(record: Record) -> Diagnostic:
    if record.score == record.max_score:
        return Diagnostic("grading", True, message("doctor.grading"))
    short = (check for check in record.checks if check.points < check.max_points)
    detail = next((explanation(check, "en") for check in short), record.message)
    return Diagnostic("grading", False, message("doctor.misgraded", detail=detail))


def _report(record: Record) -> Diagnostic:
    if missing := pdf.unavailable():
        return Diagnostic("pdf", False, missing)
    try:
        pdf.to_pdf(record_html(record))
    except Exception as error:  # whatever a broken installation raises is the answer
        detail = f"{type(error).__name__}: {error}"
        return Diagnostic("pdf", False, message("doctor.no_report", detail=detail))
    return Diagnostic("pdf", True, message("doctor.pdf"))
