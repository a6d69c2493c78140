"""A batch from end to end."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.batch.classwide import ClassList, write_class_files
from grader.batch.decisions import read_overrides
from grader.batch.enrolment import BatchStudent, Enrolment, enrol
from grader.batch.executor import Executor
from grader.batch.job import Amendments, Job, Outcome, finish, slim
from grader.batch.output import Kept, OutputFolder
from grader.batch.request import Request
from grader.batch.similar import read_comparison
from grader.intake.manifest import is_manifest
from grader.intake.submission import Submission
from grader.judging.grading import blank_record
from grader.judging.overrides import Override
from reference.message import Message, message
from reports.documents.similar import SimilarPair
from reports.people import Person
from reports.record import Record

#: The messages that say a fault was ours or the machine's: the next run tries again.
_OUR_FAULTS = frozenset({"batch.crashed", "batch.worker_died", "fault.ours"})


@dataclass(frozen=True)
class Batch:
    """What a run of `grade` did."""

    out: Path
    #: Every student's record, without the evidence, tables and plots that `results/` holds.
    records: tuple[Record, ...]
    #: How many of them were kept from an earlier run.
    unchanged: int
    #: The files in the source that belong to nobody.
    strays: tuple[str, ...]
    #: What else the instructor should know.
    remarks: tuple[Message, ...]
    #: The files written for the class as a whole.
    files: tuple[Path, ...]


def grade_class(
    request: Request, executor: Executor, progress: Callable[[int, int], None] = lambda *_: None
) -> Batch:
    """Collect the work; have a worker run, check, score and report each; then sum up the class."""
    enrolment = enrol(request)
    comparison = read_comparison(request.earlier, request.kit)
    folder = OutputFolder(request.out)
    with folder.locked():
        records, tasks = _plan(enrolment, folder, read_overrides(folder.path), request)
        remarks = list(enrolment.remarks)
        progress(0, len(tasks))
        for done, (task, outcome) in enumerate(_outcomes(tasks, executor), 1):
            fingerprint = "" if _was_our_fault(outcome.slim) else task.fingerprint
            folder.store(task.student.stem, outcome, fingerprint, task.amendments)
            records[task.student.entry.key] = outcome.slim
            if outcome.trouble and outcome.trouble not in remarks:
                remarks.append(outcome.trouble)
            progress(done, len(tasks))
        ordered = tuple(records[student.entry.key] for student in enrolment.students)
        similar = comparison.pairs(enrolment.students, ordered, enrolment.settings, executor)
        if similar:
            remarks.append(message("similar.found", count=len(similar)))
        group = _class_list(enrolment, request, similar)
        group.save(folder, enrolment.gradebook)
        files, filling = write_class_files(folder, group, ordered)
        if earlier := folder.left_over(group.stems.values()):
            remarks.append(message("batch.left_over", students="; ".join(earlier)))
    unchanged = len(ordered) - sum(task.regraded for task in tasks)
    return Batch(
        folder.path, ordered, unchanged, enrolment.strays, (*remarks, *filling), tuple(files)
    )


@dataclass(frozen=True)
class _Task:
    """A student whose files are absent or out of date."""

    student: BatchStudent
    fingerprint: str
    amendments: Amendments
    #: False if only the amendments or the report are out of date.
    regraded: bool
    variant: str
    job: Callable[[], Job]


def _plan(
    enrolment: Enrolment,
    folder: OutputFolder,
    overrides: Mapping[str, tuple[Override, ...]],
    request: Request,
) -> tuple[dict[str, Record], list[_Task]]:
    """The records that are still good, and what is to be done, in the order of variants."""

    def job(student: BatchStudent, amendments: Amendments, regraded: bool) -> Job:
        kept = None if regraded else folder.kept(student.stem)
        work = kept.graded if kept else student.read()
        return Job(work, enrolment.settings, amendments, request.with_reports)

    records, tasks = {}, []
    for student in enrolment.students:
        key, submission = student.entry.key, student.read()
        fingerprint = enrolment.fingerprint(submission)
        amendments = student.terms.model_copy(
            update={"overrides": overrides.get(key, ()), "feedback": request.feedback}
        )
        kept = None if request.force else folder.kept(student.stem)
        regraded = kept is None or kept.stamp.fingerprint != fingerprint
        if kept and not regraded and _is_finished(kept, amendments, request.with_reports):
            records[key] = slim(kept.record)
        else:
            pending = partial(job, student, amendments, regraded)
            variant = _likely_variant(submission)
            tasks.append(_Task(student, fingerprint, amendments, regraded, variant, pending))
    return records, sorted(tasks, key=lambda task: task.variant)


def _is_finished(kept: Kept, amendments: Amendments, with_report: bool) -> bool:
    if kept.stamp.amendments != amendments or (with_report and kept.report is None):
        return False
    if with_report and kept.stamp.report_suffix != ".pdf":
        from reports.render.pdf import unavailable

        return unavailable() is not None
    return True


def _likely_variant(submission: Submission) -> str:
    """Only to order the work: a worker keeps what it has computed for a variant."""
    manifest = next((text for path, text in submission.files.items() if is_manifest(path)), b"")
    stated = re.search(rb"variant: *[\"']?([\w-]+)", manifest)
    return submission.variant or (stated[1].decode() if stated else "")


def _was_our_fault(record: Record) -> bool:
    said = [*record.notes, *(check.fault for check in record.checks if check.fault)]
    return any(one.key in _OUR_FAULTS for one in said)


def _outcomes(tasks: Sequence[_Task], executor: Executor) -> Iterator[tuple[_Task, Outcome]]:
    for index, outcome in executor.run([task.job for task in tasks]):
        yield tasks[index], outcome or _lost(tasks[index].job())


def _lost(job: Job) -> Outcome:
    """The outcome of a job that kills its workers."""
    if isinstance(job.work, Record):  # so it is the report that does
        return finish(job.work, job.amendments, with_report=False)
    record = blank_record(job.work, job.settings, message("batch.worker_died"))
    return finish(record, job.amendments, job.with_report)


def _class_list(enrolment: Enrolment, request: Request, similar: list[SimilarPair]) -> ClassList:
    entries = [student.entry for student in enrolment.students]
    moodle = {e.key: e.label for e in entries if e.label and e.label.system == "moodle"}
    in_teams = [entry.key for entry in entries if entry.team and entry.key in moodle]
    return ClassList(
        language=request.language,
        with_reports=request.with_reports,
        stems={student.entry.key: student.stem for student in enrolment.students},
        moodle=list(moodle),
        moodle_teams={key: moodle[key].lms_id for key in in_teams},
        people={e.key: Person("", lms_id=e.row.lms_id if e.row else "") for e in entries},
        gradebook=request.gradebook and request.gradebook.name,
        column=request.column,
        similar=similar,
    )
