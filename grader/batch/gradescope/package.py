"""The autograder's zip: Gradescope's two scripts, the product, and what the instructor chose."""

import io
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from importlib.resources import files
from pathlib import Path

from pydantic import BaseModel

from grader.batch.gradescope.wheel import own_wheel
from grader.intake.listing import read_file
from grader.intake.personal import inputs_among
from grader.intake.roster import Student, read_roster
from grader.intake.variant_id import variant_id
from grader.judging.grading import Settings, make_settings
from reference.message import InputError, message
from reports.feedback import Level
from reports.files import zip_entry
from reports.wording import Language
from variants.soundness import require_gradable

CHOICES = "gridmark.json"
_SCRIPTS = ("setup.sh", "run_autograder")


class Choices(BaseModel):
    """The options of the export. Only the wheel that is packed beside it ever reads it."""

    variant: str | None
    language: Language
    #: Paths inside the zip.
    assignments: list[str]
    students: list[Student]
    feedback: Level = "full"


def autograder_zip(
    assignments: Sequence[Path],
    variant: str | None,
    roster: Path | None,
    language: Language,
    feedback: Level = "full",
) -> bytes:
    """Raises InputError for anything that would otherwise fail only on Gradescope."""
    settings = make_settings(assignments, variant, language, confined=True)
    listed = read_roster(read_file(roster), str(roster)).students if roster else ()
    own = {f"assignments/{n}.yaml": read_file(path) for n, path in enumerate(assignments, 1)}
    choices = Choices(
        variant=variant,
        language=language,
        feedback=feedback,
        assignments=list(own),
        students=[_checked(student, settings) for student in listed],
    )
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for name in _SCRIPTS:
            script = zip_entry(name, mode=0o755)
            # Read as text, so that a checkout with Windows line ends still gives a script.
            packed.writestr(script, (files(__package__) / name).read_text(encoding="utf-8"))
        for name, content in [
            own_wheel(),
            (CHOICES, choices.model_dump_json().encode()),
            *own.items(),
        ]:
            packed.writestr(zip_entry(name), content)
    return archive.getvalue()


def _checked(student: Student, settings: Settings) -> Student:
    """With the variant's full id, and none of the roster's columns that grading does not need."""
    catalogue, typed = settings.catalogue, student.variant or settings.variant
    try:
        variant = catalogue.variant(variant_id(typed, settings.assignment)) if typed else None
        names = [variant.assignment.id] if variant else catalogue.assignment_ids()
        inputs = {name for each in names for name in catalogue.assignment(each).inputs}
        parameters = inputs_among(student.parameters, inputs)
        if variant:
            require_gradable(catalogue.variant(variant.id, parameters))
    except InputError as error:
        reason = message("sheet.in_roster", file=student.file, row=student.row, reason=error.reason)
        raise InputError(reason) from None
    return replace(student, variant=variant.id if variant else None, parameters=parameters, file="")
