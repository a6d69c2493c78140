"""Similar work in a lab. The search runs in the background, and again when the work changes."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from pathlib import Path
from sqlite3 import Connection

from grader.batch.similar import read_comparison
from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from grader.service.classroom import Classroom
from grader.service.marks.standing import Scope, Standing, standings
from grader.service.store import attempts, compared, students
from grader.service.store.labs import Lab
from grader.similarity import Work, find_similar
from reports.documents.similar import SimilarPair
from reports.record import Record


def search(classroom: Classroom, lab: Lab) -> Future[list[SimilarPair]]:
    """The pairs among the work that is handed in, in the whole course whoever asks."""
    with classroom.database.reading() as db:
        counted = [
            (each.student.key, each.task.variant_id, each.handed_in)
            for each in standings(db, Scope(lab))
            if each.handed_in
        ]
        state = (tuple(counted), tuple(compared.sizes(db, lab.id)))
    return classroom.comparer.outcome(lab.id, state, partial(_search, classroom, lab))


def search_to_watch(classroom: Classroom, lab: Lab) -> Future[list[SimilarPair]]:
    """A page that keeps asking must not queue another search for each work that comes in."""
    return classroom.comparer.under_way(lab.id) or search(classroom, lab)


def within(db: Connection, scope: Scope, pairs: Sequence[SimilarPair]) -> list[SimilarPair]:
    """The pairs that have no work from outside the scope's groups, an earlier year's included."""
    if scope.groups is None:
        return list(pairs)
    keys = {"", *(student.key for student in students.everyone(db) if scope.holds(student))}
    return [pair for pair in pairs if pair.a in keys and pair.b in keys]


def pairs_in(classroom: Classroom, scope: Scope) -> list[SimilarPair]:
    """The scope's pairs. It waits until the search is over."""
    pairs = search(classroom, scope.lab).result()
    with classroom.database.reading() as db:
        return within(db, scope, pairs)


def files_of(db: Connection, lab: Lab, key: str) -> Mapping[str, bytes]:
    """The files of a work that a pair names: a student's, or one from an earlier year."""
    for each in standings(db, Scope(lab)):
        if each.student.key == key and each.handed_in:
            return attempts.files(db, each.handed_in.id)
    return compared.works(db, lab.id).get(key, {})


def add_compared(classroom: Classroom, lab: Lab, source: Path, *, is_kit: bool) -> None:
    """Keep an earlier year's download, or code that was handed out. Raises InputError."""
    given = read_comparison([] if is_kit else [source], [source] if is_kit else [])
    works = {key: entry.read().files for key, entry in given.earlier.items()}
    works[compared.KIT] = {f"{source.name}/{path}": given.kit[path] for path in given.kit}
    with classroom.database.writing() as db:
        for key, files in works.items():
            compared.add(db, lab.id, key, files)


def _search(classroom: Classroom, lab: Lab) -> list[SimilarPair]:
    works, submissions = [], {}
    with classroom.database.reading() as db:
        for each in standings(db, Scope(lab)):
            if found := _handed_in(db, each):
                works.append(found[0])
                submissions[each.student.key] = found[1]
        others = compared.works(db, lab.id)
    kit = others.pop(compared.KIT, {})
    works += [Work(key, files, earlier=True) for key, files in others.items()]
    settings = replace(classroom.settings, assignment=lab.assignment or None)
    return classroom.comparer.worker.call(_compare, works, submissions, kit, settings)


def _handed_in(db: Connection, standing: Standing) -> tuple[Work, Submission] | None:
    attempt = standing.handed_in
    stored = attempts.submission(db, attempt.id) if attempt else None
    if attempt is None or stored is None:
        return None
    record = attempts.record(db, attempt.id, whole=False)
    team = attempt.origin.team.key if attempt.origin.team else ""
    return Work(standing.student.key, stored[0].files, record, team), stored[0]


def _compare(
    works: Sequence[Work],
    submissions: Mapping[str, Submission],
    kit: Mapping[str, bytes],
    settings: Settings,
) -> list[SimilarPair]:
    """It runs in the worker, as it grades failing programs again on classmates' variants."""

    def regrade(trials: Sequence[tuple[str, str]]) -> list[Record]:
        moved = (replace(submissions[key], variant=variant) for key, variant in trials)
        return [grade_submission(work, settings) for work in moved]

    return find_similar(works, settings.catalogue, kit, regrade)
