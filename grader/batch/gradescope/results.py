"""A record as Gradescope's results.json: gradescope-autograders.readthedocs.io/en/latest/specs."""

from typing import Any

from reference.message import message
from reports.blocks import Formula, Listing, Paragraph
from reports.documents.findings import check_name, explanation, notices
from reports.feedback import Level, for_student
from reports.feedback.hints import CLAIMS
from reports.phrasing import plain, points, translated, words
from reports.record import Check, Record
from reports.wording import Language

_NO_POINTS = {"score": 0, "max_score": 0}


def results(record: Record, level: Level = "full") -> dict[str, Any]:
    """Each text is marked as plain, for Gradescope would otherwise read the summary as HTML."""
    shown = for_student(record, level)
    return {
        "score": record.score,
        "output": _summary(shown),
        "output_format": "text",
        "test_name_format": "text",
        "test_output_format": "text",
        "extra_data": {
            "variant": record.variant,
            "confined": record.confined,
            "needs_review": record.needs_review,
        },
        "tests": _tests(record, shown, level),
    }


def _tests(record: Record, shown: Record, level: Level) -> list[dict[str, Any]]:
    """While any test is not visible, Gradescope keeps the total from the student too.

    Hints need that, as the total would confirm a claim. Marks must show it, and so hide no test.
    """
    language = record.language
    if level != "hints":
        return [_test(check, language) for check in shown.checks]
    hints = [
        _test(check, language) | _NO_POINTS for check in shown.checks if check.kind not in CLAIMS
    ]
    marks = [
        _test(check, language)
        | {
            "name": words(message("feedback.points_of", check=check_name(check)), language),
            "visibility": "after_published",
        }
        for check in for_student(record, "marks").checks
    ]
    return [*hints, *marks, _for_instructor(record)]


def _for_instructor(record: Record) -> dict[str, Any]:
    """A test without points that holds the full report, and that students never see."""
    tests = (_test(check, record.language) for check in record.checks)
    texts = [_summary(record), *(f"{test['name']}\n{test['output']}" for test in tests)]
    return {
        "name": words(message("feedback.full_report"), record.language),
        **_NO_POINTS,
        "output": "\n\n".join(texts),
        "visibility": "hidden",
    }


def _summary(record: Record) -> str:
    language = record.language
    score, most = points(record.score, language), points(record.max_score, language)
    lines = [
        " · ".join(filter(None, [translated(record.title, language), record.variant])),
        message("report.score", score=score, max_score=most)
        if record.state == "graded"
        else message(f"report.{record.state}"),
        *notices(record, language),
        message("export.for_review") if record.needs_review else "",
    ]
    return "\n".join(words(line, language) for line in lines if line)


def _test(check: Check, language: Language) -> dict[str, Any]:
    name = words(check_name(check), language)
    if check.status in ("review", "skipped"):  # Gradescope itself knows only passed and failed
        name += f": {words(message(f'report.status_{check.status}'), language)}"
    return {
        "name": name,
        "score": check.points,
        "max_score": check.max_points,
        "status": "passed" if check.status in ("pass", "skipped") else "failed",
        "output": "\n\n".join([explanation(check, language), *_evidence(check, language)]),
        "visibility": "visible",
    }


def _evidence(check: Check, language: Language) -> list[str]:
    """Of a check that did not pass, all that can be shown as text."""
    shown = []
    for block in check.evidence if check.status != "pass" else ():
        match block:
            case Paragraph():
                shown.append(words(block.text, language))
            case Formula():
                shown.append(f"{words(block.label, language)}\n{plain(block.math.text)}".strip())
            case Listing():
                shown.append(f"{words(block.title, language)}\n{plain(block.text)}".strip("\n"))
    return shown
