"""The assignments of the course: adding a lab, removing one, and the instructor's own files."""

from dataclasses import replace
from sqlite3 import Connection

from grader.service.classroom import Classroom
from grader.service.enrolling.variants import deal, regrade
from grader.service.marks.standing import Scope, standings
from grader.service.receipt import Receipt
from grader.service.store import course, labs
from grader.service.store.labs import Lab
from reference.message import InputError, message
from variants.catalogue import Catalogue
from variants.files.reading import loose
from variants.soundness import require_gradable


def choose_assignment(classroom: Classroom, assignment: str) -> Lab:
    """Make the assignment's lab the current one, adding it if need be. No other lab is touched."""
    catalogue = classroom.settings.catalogue
    chosen = catalogue.assignment(assignment).id
    _require_gradable(catalogue, chosen)
    with classroom.database.writing() as db:
        lab = next((each for each in labs.every(db) if each.assignment == chosen), None)
        lab = lab or name_first_lab(db, chosen, catalogue) or labs.save(db, Lab(chosen))
        course.save(db, replace(course.read(db), current_lab=lab.id))
        deal(db, catalogue)
    classroom.dispatcher.wake()
    return lab


def name_first_lab(db: Connection, assignment: str, catalogue: Catalogue) -> Lab | None:
    """A course begins with a lab that has no assignment, and this gives it one.

    None if there is no such lab, or if all the work in it was done for other assignments.
    """
    lab, *others = labs.every(db)
    if lab.assignment or others:
        return None
    begun = [each for each in standings(db, Scope(lab)) if each.attempts]
    worked_on = {each.task.variant_id for each in begun} - {None}
    if worked_on and worked_on.isdisjoint(catalogue.variant_ids(assignment)):
        return None
    for each in begun:
        if each.task.variant_id is None:  # the work may name its variant by a bare number
            regrade(db, each)
    return labs.save(db, replace(lab, assignment=assignment))


def remove_lab(classroom: Classroom, lab: Lab) -> None:
    """With all its work. A course is never left without a lab, if only an empty one."""
    with classroom.database.writing() as db:
        labs.remove(db, lab.id)
        if not labs.every(db):
            labs.save(db, Lab(""))


def add_assignment(classroom: Classroom, name: str, content: bytes) -> Receipt:
    """Add the instructor's file, or replace an earlier one and regrade the work done on it."""
    with classroom.on_disk(name, content) as path:
        alone = Catalogue([path])
        added = alone.resolve(str(path)).id
    _require_gradable(alone, added)
    before, variants = classroom.settings.catalogue, alone.variant_ids(added)
    earlier = [each for each in before.assignment_ids() if loose(each) == loose(added)]
    replaced = {variant for each in earlier for variant in before.variant_ids(each)}
    with classroom.database.writing() as db:
        everyone = [each for lab in labs.every(db) for each in standings(db, Scope(lab))]
        touched = [each for each in everyone if each.task.variant_id in replaced]
        if lost := sorted({each.task.variant_id or "" for each in touched} - set(variants)):
            raise InputError(message("desk.variants_lost", file=name, ids=", ".join(lost)))
        if course.assignment_files(db).get(loose(added), ("", b""))[1] != content:
            course.save_assignment_file(db, loose(added), name, content)
            for each in touched:
                regrade(db, each)
        classroom.refresh(db)
        name_first_lab(db, added, classroom.settings.catalogue)
        deal(db, classroom.settings.catalogue)
        has_lab = any(lab.assignment == added for lab in labs.every(db))
    classroom.dispatcher.wake()
    done = [message("desk.assignment_added", id=added, count=len(variants))]
    return Receipt(done if has_lab else [*done, message("desk.add_its_lab")])


def _require_gradable(catalogue: Catalogue, assignment: str) -> None:
    """Any of its variants may be dealt, so all of them must be fit for it."""
    for variant in catalogue.variant_ids(assignment):
        require_gradable(catalogue.variant(variant))
