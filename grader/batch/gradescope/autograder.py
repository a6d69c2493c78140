"""What `run_autograder` runs: grade Gradescope's one submission, and write its results.json."""

import json
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from grader.batch.gradescope.package import CHOICES, Choices
from grader.batch.gradescope.results import results
from grader.intake.lms.gradescope import submitter
from grader.intake.roster import Student
from grader.intake.submission import Submission
from grader.intake.work import read_work
from grader.judging.grading import grade_submission, make_settings
from grader.languages.python.program import Program
from grader.sandbox import confinement
from grader.sandbox.launching import SandboxError
from reference.message import InputError, message
from reports.files import write_atomically
from reports.people import Likeness, match_all
from variants.limits import Limits


class User(BaseModel):
    """One of those who handed the work in."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    email: str | None = None
    name: str | None = None
    sid: str | None = None


class Metadata(BaseModel):
    """What is used of Gradescope's submission_metadata.json."""

    #: Several for a group; none when the instructor tests the autograder.
    users: list[User] | None = None


def run(root: Path) -> None:
    """Grade the submission under `root`, which is /autograder on Gradescope."""
    choices = Choices.model_validate_json((root / "source" / CHOICES).read_bytes())
    own = [root / "source" / name for name in choices.assignments]
    settings = make_settings(own, choices.variant, choices.language, confined=_can_confine())
    metadata = root / "submission_metadata.json"
    users = Metadata.model_validate_json(metadata.read_bytes()).users if metadata.exists() else None
    try:
        work = read_work(root / "submission")
    except InputError as error:
        work = Submission("submission", {}, obstacle=error.reason)
    record = grade_submission(_signed(work, users or [], choices.students), settings)
    content = json.dumps(results(record, choices.feedback), indent=1, allow_nan=False)
    write_atomically(root / "results" / "results.json", content.encode())


def _can_confine() -> bool:
    """By trying it, as a container may forbid what its kernel offers."""
    if confinement.available():
        files = {"trial.py": b"def trial(): return 0"}
        with suppress(SandboxError), Program(files, Limits(), confined=True) as program:
            program.function("trial", [])
            return True
    return False


def _signed(work: Submission, users: Sequence[User], roster: Sequence[Student]) -> Submission:
    """A group works on the variant of its first member who is on the roster."""
    for user in users:
        if student := _listed(user, roster):
            return replace(
                work,
                student=student.key,
                name=student.name,
                variant=student.variant,
                parameters=student.parameters,
            )
    user = users[0] if users else User()
    notes = (message("export.not_listed"),) if roster else ()
    return replace(
        work, student=user.email or work.student, lms_name=user.name or "", notes=notes + work.notes
    )


def _listed(user: User, roster: Sequence[Student]) -> Student | None:
    """Nobody looks over this match, so a part of a name is not enough for it."""
    sought = submitter(user.name or "", user.email or "", user.sid or "")
    match = match_all([sought], roster)[0]
    return match.person if match.likeness >= Likeness.WHOLE else None


if __name__ == "__main__":
    run(Path(sys.argv[1]))
