"""The output folder: each student's files, and the stamps by which a later run finds them good."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import filelock
from pydantic import BaseModel, ValidationError

from grader.batch.job import Amendments, Outcome
from grader.intake.listing import STATE_FOLDER
from reference.message import InputError, message
from reports.files import safe_name, write_atomically, writing
from reports.record import Record

Model = TypeVar("Model", bound=BaseModel)

REPORT_SUFFIXES = (".pdf", ".html")


class Stamp(BaseModel):
    """Written after a student's other files, so that its presence says they are whole."""

    #: A digest of all that went into grading; empty if the work must be graded again.
    fingerprint: str
    amendments: Amendments
    result_digest: str
    report_suffix: str
    #: The record before the amendments, if they changed it.
    graded: Record | None


@dataclass(frozen=True)
class Kept:
    """What an earlier run left for a student."""

    stamp: Stamp
    record: Record
    report: Path | None

    @property
    def graded(self) -> Record:
        """The record before any override or late penalty."""
        return self.stamp.graded or self.record


def file_stems(keys: Collection[str]) -> dict[str, str]:
    """The name of each student's files. No two are alike even on a disk that ignores case."""
    stems = {key: safe_name(key) for key in keys}
    shared = Counter(stem.upper().casefold() for stem in stems.values())
    return {
        key: f"{stem}-{_digest(key.encode())[:8]}" if shared[stem.upper().casefold()] > 1 else stem
        for key, stem in stems.items()
    }


@dataclass(frozen=True)
class OutputFolder:
    """The folder that follows `--out`."""

    path: Path

    @property
    def state(self) -> Path:
        """The hidden folder for stamps, the lock and the class list."""
        return self.path / STATE_FOLDER

    @contextmanager
    def locked(self) -> Iterator[None]:
        """The system releases the lock however its holder ends."""
        lock = filelock.FileLock(self.state / "lock", blocking=False)
        with writing(self.path):
            self.state.mkdir(parents=True, exist_ok=True)
            try:
                lock.acquire()
            except filelock.Timeout:
                raise InputError(message("batch.busy", path=str(self.path))) from None
        try:
            self._remove_drafts()
            yield
        finally:
            lock.release()

    def kept(self, stem: str) -> Kept | None:
        """None if anything is absent, damaged or edited."""
        stamp = read_model(self._stamp(stem), Stamp)
        with suppress(OSError, ValidationError):
            result = self._result(stem).read_bytes()
            if stamp and stamp.result_digest == _digest(result):
                report = self.report(stem) if stamp.report_suffix else None
                return Kept(stamp, Record.model_validate_json(result), report)
        return None

    def store(self, stem: str, outcome: Outcome, fingerprint: str, amendments: Amendments) -> None:
        """Write a student's files. The old stamp is removed first, and the new one written last."""
        stamp = Stamp(
            fingerprint=fingerprint,
            amendments=amendments,
            result_digest=_digest(outcome.result),
            report_suffix=outcome.report_suffix,
            graded=outcome.graded,
        )
        self.remove(self._stamp(stem))
        for suffix in REPORT_SUFFIXES:  # an old report would show an old mark
            self.remove(self._report(stem, suffix))
        if outcome.report:
            write_atomically(self._report(stem, outcome.report_suffix), outcome.report)
        write_atomically(self._result(stem), outcome.result)
        write_atomically(self._stamp(stem), stamp.model_dump_json().encode())

    def report(self, stem: str) -> Path | None:
        """The student's report, if there is one."""
        paths = (self._report(stem, suffix) for suffix in REPORT_SUFFIXES)
        return next((path for path in paths if path.is_file() and path.stat().st_size), None)

    def left_over(self, stems: Collection[str]) -> list[str]:
        """The results of students who are not in this batch."""
        current = {stem.casefold() for stem in stems}
        results = (self.path / "results").glob("*.json")
        return sorted(path.stem for path in results if path.stem.casefold() not in current)

    def remove(self, path: Path) -> None:
        """Delete a file, if it is there. Raises InputError."""
        with writing(path):
            path.unlink(missing_ok=True)

    def _remove_drafts(self) -> None:
        """Half-written files of a run that was killed."""
        for folder in (".", "results", "reports", STATE_FOLDER, f"{STATE_FOLDER}/stamps"):
            for draft in (self.path / folder).glob(".[0-9]*-*.part"):
                self.remove(draft)

    def _result(self, stem: str) -> Path:
        return self.path / "results" / f"{stem}.json"

    def _report(self, stem: str, suffix: str) -> Path:
        return self.path / "reports" / f"{stem}{suffix}"

    def _stamp(self, stem: str) -> Path:
        return self.state / "stamps" / f"{stem}.stamp"


def read_model(path: Path, model: type[Model]) -> Model | None:
    """A JSON file as a model; None if it is absent or damaged."""
    with suppress(OSError, ValidationError):
        return model.model_validate_json(path.read_bytes())
    return None


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
