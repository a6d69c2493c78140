"""The files that sum up a class: gradebooks, the class report, and what goes back to the LMS."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from pydantic import BaseModel

from grader.batch.output import OutputFolder, read_model
from grader.intake.listing import read_file
from reference.message import InputError, Message, message
from reports.documents.similar import SimilarPair
from reports.files import write_atomically
from reports.people import Person
from reports.record import Record
from reports.wording import Language


class ClassList(BaseModel):
    """What the last run was, so that `override` can bring the class's files up to date."""

    language: Language
    with_reports: bool
    #: The name of each student's files, by their key.
    stems: dict[str, str]
    #: The keys of the students whose work came from a Moodle download.
    moodle: list[str] = []
    #: For those of them who work in a team, the id of its group.
    moodle_teams: dict[str, str] = {}
    #: Whose row of the LMS gradebook each student has. An empty person stands for no row.
    people: dict[str, Person] = {}
    #: The name of the instructor's LMS gradebook, of which the folder keeps a copy.
    gradebook: str | None = None
    column: str | None = None
    similar: list[SimilarPair] = []

    def save(self, folder: OutputFolder, gradebook: bytes | None) -> None:
        """Keep this list in the output folder, with a copy of the LMS gradebook."""
        if gradebook is not None:
            write_atomically(folder.state / "gradebook", gradebook)
        write_atomically(folder.state / "class.json", self.model_dump_json().encode())

    @classmethod
    def load(cls, folder: OutputFolder) -> "ClassList":
        """The list that the last run left. Raises InputError if there is none."""
        found = read_model(folder.state / "class.json", cls)
        if found is None:
            raise InputError(message("override.no_batch", path=str(folder.path)))
        return found


def write_class_files(
    folder: OutputFolder, group: ClassList, records: Sequence[Record]
) -> tuple[list[Path], list[Message]]:
    """The files written, and remarks on filling in the instructor's gradebook."""
    written = []
    remarks: list[Message] = []
    for name, content in _contents(folder, group, records, remarks):
        if content is None:  # one from an earlier run would show old marks
            folder.remove(folder.path / name)
        else:
            write_atomically(folder.path / name, content)
            written.append(folder.path / name)
    return written, remarks


def _contents(
    folder: OutputFolder, group: ClassList, records: Sequence[Record], remarks: list[Message]
) -> Iterator[tuple[str, bytes | None]]:
    from reports.documents.summary import class_summary
    from reports.lms import feedback_zip, fill_gradebook
    from reports.lms.gradebook import gradebook_csv, gradebook_xlsx, similar_csv
    from reports.render.html import document_html
    from reports.render.pdf import to_pdf, unavailable

    yield "gradebook.csv", gradebook_csv(records, group.language)
    yield "gradebook.xlsx", gradebook_xlsx(records, group.language)
    yield "similar.csv", similar_csv(group.similar, group.language)

    page = document_html(class_summary(records, group.similar), group.language)
    yield "class-report.html", page.encode()
    yield "class-report.pdf", to_pdf(page) if group.with_reports and not unavailable() else None

    reports = {key: path for key in group.moodle if (path := folder.report(group.stems[key]))}
    returned = [record for record in records if record.student in reports]
    feedback = feedback_zip(returned, reports, group.moodle_teams) if reports else None
    yield "moodle-feedback.zip", feedback

    if group.gradebook:
        original = read_file(folder.state / "gradebook")
        filled = fill_gradebook(
            original, group.gradebook, records, column=group.column, people=group.people
        )
        remarks += filled.notes
        yield f"filled-{group.gradebook}", filled.content
