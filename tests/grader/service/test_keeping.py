"""A course survives a backup and its restoring, and every release's database opens whole."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from grader.service.backup import back_up, restore
from grader.service.marks.standing import Scope, standings
from grader.service.store import access, assistants, attempts, database, discussion, jobs, labs
from grader.service.store import students as enrolled
from grader.service.store.database import Database
from reference.message import InputError
from reports.wording import say
from tests.grader.service.running import IDLE, serving

SAVED = Path(__file__).parents[2] / "formats"


def saved(folder, name):
    path = folder / "gridmark.sqlite3"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript((SAVED / f"service-database-{name}.sql").read_text("utf-8"))
    return path


def test_a_downloaded_backup_is_restored_with_its_work_marks_and_links(course, tmp_path, options):
    student = course.enrol("Bo Backup")
    student.hand_in(IDLE)
    course.instructor.send_form(f"{student.desk}/override", attempt=1, points="61")
    (tmp_path / "backup").write_bytes(course.instructor.send_form("/instructor/backup").content)
    with serving(tmp_path / "new", "--restore", tmp_path / "backup", *options) as restored:
        assert restored.gradebook() == course.gradebook()
        again = restored.user(student.link.replace(course.url, restored.url))
        assert again.fetch(1)["score"] == 61


def test_a_backup_is_private_and_never_restored_over_a_course(course, tmp_path):
    back_up(course.data, tmp_path / "backup")
    assert [path.name for path in tmp_path.iterdir()] == ["backup"]
    restore(tmp_path / "backup", tmp_path / "new", confined=False)
    (tmp_path / "notes").write_text("no database" * 100)
    for source, target, told in [
        ("backup", "new", "already holds"),
        ("notes", "other", "cannot be read"),
        ("absent", "other", "cannot be read"),
    ]:
        with pytest.raises(InputError) as raised:
            restore(tmp_path / source, tmp_path / target, confined=False)
        assert told in say(raised.value.reason)
    assert not (tmp_path / "other" / "gridmark.sqlite3").exists()


def test_the_first_format_opens_as_one_lab_with_full_reports(tmp_path):
    with closing(Database(saved(tmp_path, 1))) as opened, opened.writing() as db:
        [lab] = labs.every(db)
        marked, waiting = standings(db, Scope(lab))
        record = marked.mark(db, whole=True)
        assert (lab.assignment, lab.feedback) == ("robin", "full")
        assert (record.student, record.variant) == ("Примерова Вера", "robin-4")
        assert record.score == 10 + 45 - 5  # passed, overridden, and one day late
        assert record.checks[1].override.comment == "Only the sign."
        assert attempts.files(db, marked.handed_in.id) == {"solver.py": b"answer = 42\n"}
        assert access.link_holder(db, "example") == access.Person(marked.student.id)
        assert [job.student for job in jobs.waiting(db)] == [waiting.student.id]
        assert (waiting.task.dealt, waiting.times.due.day) == ("robin-9", 12)
        assert db.execute("PRAGMA foreign_key_check").fetchall() == []


def test_the_id_of_a_student_who_was_removed_is_not_used_again_after_migrating(tmp_path):
    path = saved(tmp_path, 1)
    with closing(sqlite3.connect(path)) as old:
        old.executescript("PRAGMA foreign_keys = ON; DELETE FROM students WHERE id = 2")
    with closing(Database(path)) as opened, opened.writing() as db:
        assert enrolled.save(db, enrolled.Enrolled("new")).id == 3
        enrolled.remove(db, 1)
        assert db.execute("SELECT * FROM attempts").fetchall() == []


def test_the_second_format_opens(tmp_path):
    with closing(Database(saved(tmp_path, 2))) as opened, opened.reading() as db:
        first, second = labs.every(db)
        marked = standings(db, Scope(first, ["301"]))[0]
        assert marked.mark(db).score == 50
        assert (second.assignment, second.feedback, second.max_attempts) == ("heat", "hints", 5)
        assert second.times_of("301").due.day == 9
        assert [each.signature.author for each in marked.decisions] == ["Hal Helper"]
        assert [look.answer for look in marked.second_looks] == ["The sign."]
        assert [each.text for each in discussion.comments(db, marked.handed_in.id)] == ["Here."]
        helper = assistants.find(db, access.link_holder(db, "helper").assistant)
        assert helper.study_groups == ("301",)


def test_a_migration_is_applied_whole_or_not_at_all(tmp_path, monkeypatch):
    path, released = saved(tmp_path, 1), database.migrations()
    added = "ALTER TABLE course ADD COLUMN room TEXT"
    monkeypatch.setattr(database, "migrations", lambda: [*released, f"{added}; NONSENSE"])
    with pytest.raises(InputError):
        Database(path)
    monkeypatch.setattr(database, "migrations", lambda: [*released, added])
    Database(path).close()
    monkeypatch.undo()
    with pytest.raises(InputError) as raised:
        Database(path)
    assert "newer Gridmark" in say(raised.value.reason)
