"""A student's upload, from the files and the typed claims to a place in the queue."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import yaml

from grader.intake.declared import Declared, fit_to_parts, overlaid, read_declared
from grader.intake.filenames import inside, is_clutter
from grader.intake.listing import in_memory
from grader.intake.manifest import Claims, Manifest, is_manifest
from grader.intake.submission import Submission
from grader.intake.work import gather
from grader.service.classroom import Classroom
from grader.service.limits import MB, STORED_BYTES, WAITING_ATTEMPTS, LimitError
from grader.service.marks.standing import Standing, standing_of
from grader.service.store import attempts, jobs, tasks
from grader.service.store.attempts import Attempt, Origin
from grader.service.store.database import now
from reference.message import InputError, message

#: What a student whose attempts are all waiting is told to wait: a busy queue moves this fast.
QUEUE_SECONDS = 10


def accept(
    classroom: Classroom,
    standing: Standing,
    files: Sequence[tuple[str, bytes]],
    claims: Mapping[str, Claims],
    *,
    hand_in: bool,
) -> Attempt:
    """Store and queue an attempt; with no files, on those of the last one. Raises InputError."""
    student, lab, received = standing.student, standing.lab, now()
    _require_room(standing, 0)
    work = _unpacked(student.key, files) if files else _last_work(classroom, standing)
    if work is None or not work.files:
        raise InputError(message("service.no_files"))
    if claims:
        variant = classroom.variant_of(student, standing.task)
        work = _with_claims(work, claims, list(variant.parts if variant else claims))
    with classroom.database.writing() as db:
        _require_room(standing_of(db, student, lab), sum(map(len, work.files.values())))
        attempt = attempts.add(db, student.id, lab.id, work, Origin(received), claims)
        jobs.enqueue(db, attempt.id, background=False)
        if hand_in:
            tasks.hand_in(db, student.id, lab.id, attempt.number)
    classroom.dispatcher.wake()
    return attempt


def hand_in(classroom: Classroom, standing: Standing, attempt: Attempt) -> None:
    """Make an earlier attempt count, at the student's wish. Raises InputError."""
    if not standing.may_hand_in(attempt):
        key = "service.closed" if standing.has_closed else "service.choice_is_over"
        raise InputError(message(key))
    with classroom.database.writing() as db:
        tasks.hand_in(db, standing.student.id, standing.lab.id, attempt.number)


def _require_room(standing: Standing, size: int) -> None:
    if standing.has_closed:
        raise InputError(message("service.closed"))
    if standing.attempts_left == 0:
        raise InputError(message("service.no_attempts_left"))
    if sum(attempt.waiting for attempt in standing.attempts) >= WAITING_ATTEMPTS:
        raise LimitError(message("service.queue_full", limit=WAITING_ATTEMPTS), QUEUE_SECONDS)
    if sum(attempt.size for attempt in standing.attempts) + size > STORED_BYTES:
        raise LimitError(message("service.storage_full", limit=STORED_BYTES // MB))


def _last_work(classroom: Classroom, standing: Standing) -> Submission | None:
    if not standing.attempts:
        return None
    with classroom.database.reading() as db:
        stored = attempts.submission(db, standing.attempts[-1].id)
    return stored[0] if stored else None


def _unpacked(student: str, files: Sequence[tuple[str, bytes]]) -> Submission:
    named: dict[str, bytes] = {}
    for given, content in files:
        name = inside(given)
        if name and not is_clutter(name) and named.setdefault(name, content) != content:
            raise InputError(message("service.twin_files", file=name))
    unpacked, notes = gather({name: in_memory(content) for name, content in named.items()})
    return Submission(student, unpacked, notes=notes)


def _with_claims(work: Submission, claims: Mapping[str, Claims], parts: list[str]) -> Submission:
    """The claims go into submission.yaml, so the stored files alone give the same record."""
    if unknown := [part for part in claims if part not in parts]:
        raise InputError(message("service.no_part", part=unknown[0], parts=", ".join(parts)))
    own = read_declared(work)
    if own.broken:
        raise InputError(own.broken)
    merged = overlaid(fit_to_parts(own, parts), Declared(Manifest(claims=dict(claims)))).manifest
    text = yaml.safe_dump(merged.model_dump(exclude_defaults=True), allow_unicode=True)
    files = {path: content for path, content in work.files.items() if not is_manifest(path)}
    return replace(work, files=files | {"submission.yaml": text.encode()})
