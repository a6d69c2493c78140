"""The result record: all that a report shows, and what `results/STUDENT.json` stores."""

from datetime import datetime
from typing import Literal, TypeAlias

from pydantic import computed_field

from reference.message import Message
from reference.schemes.scheme import Place
from reports.blocks import Block, Section, Stored
from reports.phrasing import words
from reports.wording import Language
from variants.variant import Kind

Status: TypeAlias = Literal["pass", "fail", "review", "skipped"]


class AppliedOverride(Stored):
    """An instructor's decision on a check, beside what the grader had given."""

    comment: str
    original_status: Status
    original_points: float
    #: The work has changed since the decision was made.
    stale: bool = False


class Check(Stored):
    #: Empty for a check of the submission as a whole.
    part: str
    kind: Kind
    #: The values of the part's options that a failure or doubt concerns; empty if it concerns all.
    options: dict[str, int] = {}
    status: Status
    points: float
    max_points: float
    where: list[Place] = []
    #: `reasons`, worded in the record's language.
    message: str
    reasons: list[Message] = []
    #: A short name for the fault, equal for all students who share it.
    fault: Message | None = None
    #: The check of the same part whose failure this one merely follows from.
    caused_by: Kind | None = None
    evidence: list[Block] = []
    override: AppliedOverride | None = None


class LatePenalty(Stored):
    days: int
    points: float


class Record(Stored):
    format: Literal[1] = 1
    #: The student's key in the batch, which also names their files.
    student: str
    #: The name to print, where it is known and differs.
    name: str = ""
    #: The student's id in Moodle or Canvas.
    lms_id: str = ""
    #: Empty when no variant could be found.
    variant: str
    #: The checks' points, less any late penalty.
    score: float
    max_score: float = 100
    #: `missing`: nothing was handed in. `ungraded`: `notes` say why the work could not be judged.
    state: Literal["graded", "missing", "ungraded"] = "graded"
    checks: list[Check]
    language: Language = "en"
    #: The assignment's title, by language.
    title: dict[str, str] = {}
    #: Whether the program ran confined.
    confined: bool = False
    #: A digest of the files handed in.
    work_digest: str = ""
    handed_in: datetime | None = None
    late: LatePenalty | None = None
    #: Remarks on the submission as a whole, such as what was left out on loading.
    notes: list[Message] = []
    #: For each part that was found by running the program, a recipe that submission.yaml accepts.
    bindings: dict[str, dict[str, str | dict[str, str]]] = {}
    #: What each part is called, such as "implicit scheme". A part without one goes by its name.
    part_titles: dict[str, Message] = {}
    #: The problem, typeset.
    statement: list[Block] = []
    #: The course's tables and the plots, one section for each part.
    sections: list[Section] = []

    @computed_field  # type: ignore[prop-decorator]
    @property
    def message(self) -> str:
        """`notes`, worded in the record's language."""
        return " ".join(words(note, self.language) for note in self.notes)

    @property
    def has_stale_override(self) -> bool:
        """Whether the work has changed since the instructor decided on it."""
        on_a_check = any(check.override and check.override.stale for check in self.checks)
        return on_a_check or any(note.key == "override.score_stale" for note in self.notes)

    @property
    def needs_review(self) -> bool:
        """Whether the score awaits a decision of the instructor's, and so is not final."""
        doubted = any(check.status == "review" for check in self.checks)
        return self.state == "ungraded" or doubted or self.has_stale_override
