"""A running service: its data folder, the assignments at hand, and its workers."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path
from sqlite3 import Connection

from grader.intake.manifest import Manifest
from grader.intake.personal import readings
from grader.intake.submission import Submission
from grader.judging.grading import Settings
from grader.service.dispatch import Dispatcher
from grader.service.file_names import safe_file_name
from grader.service.folder import DATABASE, SCRATCH, claimed
from grader.service.store import course
from grader.service.store.database import Database
from grader.service.store.students import Enrolled
from grader.service.store.tasks import Task
from grader.service.workers import Background, Workers
from reports.wording import Language
from variants.catalogue import Catalogue
from variants.variant import Variant

#: Workers that render the mathematics of pages. With two, a slow page holds up no other.
TYPESETTERS = 2


class Classroom:
    """All that requests share, but for the web itself."""

    def __init__(self, database: Database, settings: Settings, jobs: int) -> None:
        self.database = database
        self.settings = settings
        with database.reading() as db:
            self.refresh(db)
        self.typesetters = Workers(TYPESETTERS, at_once=True)
        #: For PDFs and workbooks, which must never keep a page waiting.
        self.printer = Workers(1)
        #: For the search for similar work, which may take minutes.
        self.comparer = Background()
        self.dispatcher = Dispatcher(database, lambda: self.settings, jobs)

    def refresh(self, db: Connection) -> None:
        """Take up a change of the instructor's own assignment files."""
        with ExitStack() as stack:
            stored = course.assignment_files(db).values()
            catalogue = Catalogue([stack.enter_context(self.on_disk(*file)) for file in stored])
        self.settings = replace(self.settings, catalogue=catalogue)

    def variant_of(self, student: Enrolled, task: Task) -> Variant | None:
        """With the personal values that the student is graded on. Raises InputError."""
        if task.variant_id is None:
            return None
        catalogue = self.settings.catalogue
        author = Submission(student.key, {}, name=student.name, parameters=task.parameters)
        choices, _ = readings(author, Manifest(), catalogue.variant(task.variant_id), catalogue)
        return choices[0].variant

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """A temporary folder, as private as the data."""
        with tempfile.TemporaryDirectory(dir=self.database.path.with_name(SCRATCH)) as folder:
            yield Path(folder)

    @contextmanager
    def on_disk(self, name: str, content: bytes) -> Iterator[Path]:
        """An uploaded file, for readers that take a path."""
        with self.scratch() as folder:
            path = folder / safe_file_name(name)
            path.write_bytes(content)
            yield path

    def close(self) -> None:
        """End every worker."""
        self.comparer.close()
        self.dispatcher.close()
        self.typesetters.close()
        self.printer.close()


@contextmanager
def open_classroom(
    folder: Path, *, language: Language, confined: bool, jobs: int
) -> Iterator[Classroom]:
    """Claim a data folder, and start the workers. Raises InputError."""
    settings = Settings(language=language, confined=confined)
    with (
        claimed(folder, confined),
        closing(Database(folder / DATABASE)) as database,
        closing(Classroom(database, settings, jobs)) as classroom,
    ):
        yield classroom
