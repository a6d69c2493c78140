"""What staff take away: the students' links, and a lab's marks, reports and work."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from grader.batch.output import file_stems
from grader.service import rendering
from grader.service.classroom import Classroom
from grader.service.file_names import safe_path
from grader.service.marks import similar
from grader.service.marks.standing import Scope, Standing, standings
from grader.service.store import access, attempts
from reports.documents.summary import class_summary
from reports.feedback import for_student
from reports.lms import FilledGradebook, feedback_zip, fill_gradebook
from reports.lms.gradebook import Row, gradebook_csv, gradebook_xlsx, similar_csv, table_csv
from reports.people import Person
from reports.record import Record
from reports.wording import Language


def links_csv(
    classroom: Classroom,
    scope: Scope,
    address: Callable[[str], str],
    language: Language,
    *,
    only_new: bool,
) -> bytes:
    """A fresh link for each student, as the stored digests cannot give the old ones back."""
    rows: list[Row] = [["student", "name", "email", "variant", "link", "group"]]
    with classroom.database.writing() as db:
        passed_over = access.linked_students(db) if only_new else set()
        for each in standings(db, scope):
            student, variant = each.student, each.task.variant_id or ""
            if student.id not in passed_over and not student.unmatched:
                link = address(access.issue_link(db, access.Person(student.id)))
                known = [student.key, student.name, student.email]
                rows.append([*known, variant, link, student.study_group])
    return table_csv(rows, language)


def marks(classroom: Classroom, scope: Scope) -> list[Record]:
    """Each student's record for the gradebook, without its evidence."""
    with classroom.database.reading() as db:
        return [standing.mark(db) for standing in standings(db, scope)]


def filled_gradebook(
    classroom: Classroom, scope: Scope, name: str, content: bytes, column: str | None
) -> FilledGradebook:
    """An LMS's gradebook with the scope's final marks in it. Raises InputError.

    Students outside the scope are matched too, with no mark, or one of their rows could be taken
    for that of a namesake inside it.
    """
    with classroom.database.reading() as db:
        everyone = standings(db, replace(scope, groups=None))
        records = [
            each.mark(db)
            if scope.holds(each.student)
            else Record(student=each.student.key, variant="", score=0, state="missing", checks=[])
            for each in everyone
        ]
    people = {each.student.key: _as_person(each) for each in everyone}
    filled = fill_gradebook(content, name, records, column=column, people=people)
    if scope.groups is None:
        return filled
    notes = tuple(note for note in filled.notes if note.key != "marks.missing")  # it names them
    return replace(filled, notes=notes)


def everything(
    classroom: Classroom, scope: Scope, language: Language
) -> Iterator[tuple[str, bytes]]:
    """The files that `gridmark grade` writes, and the work itself, as of one moment."""
    printer = classroom.printer
    with classroom.database.reading() as db:
        everyone = standings(db, scope)
        records = [standing.mark(db) for standing in everyone]
        yield "gradebook.csv", gradebook_csv(records, language)
        yield "gradebook.xlsx", printer.call(gradebook_xlsx, records, language)
        pairs = similar.pairs_in(classroom, scope)
        yield "similar.csv", similar_csv(pairs, language)
        summary = printer.call(rendering.printed_document, class_summary(records, pairs), language)
        yield f"class-report{summary.suffix}", summary.content
        stems = file_stems([standing.student.key for standing in everyone])
        for standing in everyone:
            stem, record = stems[standing.student.key], standing.mark(db, whole=True)
            yield f"results/{stem}.json", record.model_dump_json().encode()
            if record.state != "missing":
                report = printer.call(rendering.printed_report, record, language)
                yield f"reports/{stem}{report.suffix}", report.content
            if attempt := standing.current:
                folder = "work" if standing.handed_in else "not-handed-in"
                for path, content in attempts.files(db, attempt.id).items():
                    yield f"{folder}/{stem}/{safe_path(path)}", content


def moodle_feedback(classroom: Classroom, scope: Scope, language: Language) -> bytes:
    """The reports go to the students, so each shows what its student may see today."""
    records, paths, teams = [], {}, {}
    with classroom.database.reading() as db, classroom.scratch() as folder:
        for each in standings(db, scope):
            team = each.handed_in.origin.team if each.handed_in else None
            if team and team.moodle_id:
                teams[each.student.key] = team.moodle_id
            elif not (each.handed_in and each.task.lms_id) or each.student.unmatched:
                continue
            shown = for_student(each.mark(db, whole=True), each.feedback())
            report = classroom.printer.call(rendering.printed_report, shown, language)
            paths[shown.student] = folder / f"{each.student.id}{report.suffix}"
            paths[shown.student].write_bytes(report.content)
            records.append(each.mark(db))
        return feedback_zip(records, paths, teams)


def _as_person(standing: Standing) -> Person:
    student = standing.student
    lms_id = standing.task.lms_id
    return Person(student.key, student.name, student.email, lms_id, logins=student.logins)
