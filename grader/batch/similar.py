"""The comparison of a batch's work with itself and with earlier years'."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from grader.batch.enrolment import BatchStudent
from grader.batch.executor import Executor
from grader.batch.job import Amendments, Job
from grader.intake.collect import collect
from grader.intake.entries import Entry
from grader.intake.listing import disk_name
from grader.intake.work import read_work
from grader.judging.grading import Settings
from grader.similarity import Work, find_similar
from reference.message import InputError, message
from reports.documents.similar import SimilarPair
from reports.record import Record


@dataclass(frozen=True)
class Comparison:
    """What the class's work is held against, beside itself."""

    #: Earlier years' work, under keys such as `2030/ann`.
    earlier: Mapping[str, Entry]
    #: The files that were handed out.
    kit: Mapping[str, bytes]

    def pairs(
        self,
        students: Sequence[BatchStudent],
        records: Sequence[Record],
        settings: Settings,
        executor: Executor,
    ) -> list[SimilarPair]:
        """The similar pairs among the students, whose `records` are in the same order."""
        by_key = {student.entry.key: student for student in students}
        entries = [student.entry for student in students]

        def works() -> Iterator[Work]:
            for entry, record in zip(entries, records, strict=True):
                yield Work(entry.key, entry.read().files, record, _team(entry))
            for key, entry in self.earlier.items():
                yield Work(key, entry.read().files, team=_team(entry), earlier=True)

        def job(key: str, variant: str) -> Job:
            work = replace(by_key[key].read(), variant=variant)
            return Job(work, settings, Amendments(), with_report=False)

        def regrade(trials: Sequence[tuple[str, str]]) -> list[Record | None]:
            outcomes = dict(executor.run([partial(job, *trial) for trial in trials]))
            return [outcome.slim if outcome else None for _, outcome in sorted(outcomes.items())]

        return find_similar(works(), settings.catalogue, self.kit, regrade)


def read_comparison(earlier: Sequence[Path], kit: Sequence[Path]) -> Comparison:
    """Raises InputError if a path cannot be read, or has no work in it."""
    entries: dict[str, Entry] = {}
    names = [disk_name(source.resolve()) for source in earlier]
    for source, name in zip(earlier, names, strict=True):
        found = collect(source, None).entries
        if not found:
            raise InputError(message("similar.no_earlier", path=str(source)))
        prefix = name if names.count(name) == 1 else source.as_posix()
        entries |= {f"{prefix}/{entry.key}": entry for entry in found}
    files = {
        f"{number}/{name}": content
        for number, path in enumerate(kit)
        for name, content in read_work(path).files.items()
    }
    return Comparison(entries, files)


def _team(entry: Entry) -> str:
    """Two entries of one student are no more a pair than two members of a team are."""
    if entry.team:
        return f"team {entry.team.key}"
    return f"student {entry.student.key}" if entry.student else ""
