"""Setting or lifting an override in a batch that has been graded."""

import math
from collections.abc import Sequence
from pathlib import Path

from grader.batch.classwide import ClassList, write_class_files
from grader.batch.decisions import OVERRIDES, overrides_yaml, read_overrides
from grader.batch.job import finish, slim
from grader.batch.output import Kept, OutputFolder
from grader.judging.overrides import Override
from reference.message import InputError, message
from reports.files import write_atomically
from reports.people import Directory, Person
from reports.record import Check, Record


def revise(
    out: Path, student: str, *, part: str | None, kind: str | None, points: str | None, comment: str
) -> Record:
    """Give `points` (a number or "full"; None lifts the override) and refresh every file that
    shows the student's mark. With no `kind` they are the points of the whole work.
    """
    folder = OutputFolder(out)
    ClassList.load(folder)  # before the lock, which would make the folder
    with folder.locked():
        group = ClassList.load(folder)
        records = {key: slim(_kept(folder, group, key).record) for key in group.stems}
        key = _student(student, list(records.values()))
        kept = _kept(folder, group, key)
        check = _check(kept.graded, part, kind) if part or kind else None
        target = (check.part, check.kind) if check else ("", None)

        overrides = read_overrides(out)
        others = tuple(o for o in overrides.get(key, ()) if (o.part, o.kind) != target)
        if points is None and others == overrides.get(key, ()):
            raise InputError(message("override.none_to_remove", student=key))
        if points is not None:
            given = _points(points, check.max_points if check else kept.graded.max_score)
            digest = kept.graded.work_digest
            new = Override(
                part=target[0], kind=target[1], points=given, comment=comment, work_digest=digest
            )
            others += (new,)
        write_atomically(out / OVERRIDES, overrides_yaml(overrides | {key: others}, group.language))

        amendments = kept.stamp.amendments.model_copy(update={"overrides": others})
        outcome = finish(kept.graded, amendments, group.with_reports or kept.report is not None)
        folder.store(group.stems[key], outcome, kept.stamp.fingerprint, amendments)
        write_class_files(folder, group, list((records | {key: outcome.slim}).values()))
    return outcome.slim


def options_for(check: Check) -> str:
    """The options of `gridmark override` that name a check."""
    return f"--part {check.part} --kind {check.kind}" if check.part else f"--kind {check.kind}"


def listed_options(checks: Sequence[Check]) -> str:
    """The same for each of the checks, a line each."""
    return "\n".join(f"  {options_for(check)}" for check in checks)


def _kept(folder: OutputFolder, group: ClassList, key: str) -> Kept:
    kept = folder.kept(group.stems[key])
    if kept is None:
        raise InputError(message("override.unfinished", student=key))
    return kept


def _student(typed: str, records: Sequence[Record]) -> str:
    """The key of the one student whom the typed text means."""
    if any(record.student == typed for record in records):
        return typed
    people = [Person(record.student, record.name, lms_id=record.lms_id) for record in records]
    found = Directory(people).find(Person(typed))
    if found.candidates:
        keys = "; ".join(person.key for person in found.candidates)
        raise InputError(message("override.which_student", typed=typed, students=keys))
    if found.person is None:
        raise InputError(message("override.no_student", typed=typed))
    return found.person.key


def _check(record: Record, part: str | None, kind: str | None) -> Check:
    def same(typed: str | None, name: str) -> bool:
        return typed is None or typed.lower().replace("_", "-") == name.lower().replace("_", "-")

    counted = [check for check in record.checks if check.max_points]
    found = [check for check in counted if same(part, check.part) and same(kind, check.kind)]
    if len(found) == 1:
        return found[0]
    if not counted:
        raise InputError(message("override.no_checks", student=record.student))
    choices = listed_options(found or counted)
    raise InputError(message("override.which_check", student=record.student, choices=choices))


def _points(typed: str, most: float) -> float:
    try:
        points = most if typed.lower() == "full" else float(typed.replace(",", "."))
    except ValueError:
        points = math.nan
    if not 0 <= round(points, 2) <= round(most, 2):
        raise InputError(message("override.bad_points", typed=typed, most=float(most)))
    return most if round(points, 2) == round(most, 2) else points
