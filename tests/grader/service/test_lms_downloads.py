"""Moodle's, Canvas's and Gradescope's downloads give in the service what they give in `grade`."""

import csv
import html
import io
import zipfile

from reports.documents.sheets.kit import zipped
from tests.grader.service.running import RIGHT, text_of

MANIFEST = b"variant: robin-4\n"
MOODLE = "Grade,Maximum grade,Grade can be changed,Last modified (submission)\n"


def folder(name, program=RIGHT):
    return {f"{name}/lab.py": program, f"{name}/submission.yaml": MANIFEST}


def take_in(course, files, roster=None):
    if roster:
        course.upload("roster", "Grades.csv", roster.encode()).raise_for_status()
    page = course.upload("work", "all.zip", zipped(files)).raise_for_status()
    course.finish_grading()
    return text_of(page)


def column(filled, title):
    return [row[title] for row in csv.DictReader(io.StringIO(filled))]


def test_canvas_assignments_titled_like_a_rosters_columns_are_not_read_as_those(course):
    book = (
        "Student,ID,SIS User ID,SIS Login ID,Section,GitHub username (1),Heat (2),Variant (3)\n"
        "    Points Possible,,,,,1.00,20.00,1.00\n"
        '"Node, Nan",11,,nan,S,1.00,,1.00\n'
    )
    files = {"nodenan_11_901_lab.py": RIGHT, "nodenan_11_902_submission.yaml": MANIFEST}
    take_in(course, files, book)
    assert [(key, row["variant"]) for key, row in course.gradebook().items()] == [
        ("nan", "robin-4")
    ]
    upload = {"file": ("Grades.csv", book.encode())}
    asked = course.instructor.send_form("/instructor/export/lms", upload)
    assert 'name="column" aria-invalid' in asked.text
    assert column(course.fill(book, column="Heat"), "Heat (2)") == ["20.00", "20.00"]


def test_canvas_suffixes_do_not_hide_a_module(course):
    def files(student, suffix):
        named = {"main": b"from sweeps import solve\n", "sweeps": RIGHT}
        programs = {f"{student}_901_{name}-{suffix}.py": text for name, text in named.items()}
        return programs | {f"{student}_903_submission-{suffix}.yaml": MANIFEST}

    book = "Student,ID,SIS Login ID,Heat (2)\nPoints Possible,,,20\n"
    book += '"Node, Nan",11,nan,\n"Mesh, Mo",12,mo,\n'
    uuid = "0f1e2d3c-4b5a-4697-8877-665544332211"
    take_in(course, files("nodenan_11", "2") | files("meshmo_12", uuid), book)
    assert column(course.fill(book), "Heat (2)") == ["20", "20.00", "20.00"]


def test_moodles_anonymous_work_goes_by_its_number(course):
    sheet = f"Identifier,Status,{MOODLE}Participant 5,Submitted,,100,Yes,-\n"
    sheet += "Participant 6,No submission,,100,Yes,-\n"
    take_in(course, folder("Participant_5_assignsubmission_file"), sheet)
    assert column(course.fill(sheet), "Grade") == ["100.00", ""]


def test_an_extension_in_moodle_is_kept(course):
    course.instructor.send_form("/instructor/due", due="2025-10-05T23:59", penalty="10")
    status = "Submitted for grading - Extension granted until: Sunday, 12 October 2025, 11:59 PM"
    time = '"Friday, 10 October 2025, 9:00 PM"'
    sheet = (
        f'Identifier,Full name,Status,{MOODLE}Participant 5,Nan Node,"{status}",,100,Yes,{time}\n'
    )
    sheet += f"Participant 6,Mo Mesh,Submitted for grading,,100,Yes,{time}\n"
    files = folder("Nan Node_5_assignsubmission_file") | folder("Mo Mesh_6_assignsubmission_file")
    take_in(course, files, sheet)
    assert column(course.fill(sheet), "Grade") == ["100.00", "50.00"]


def test_a_moodle_teams_work_goes_to_its_members_and_not_to_whoever_has_its_number(course):
    members = [(5, "Nan Node", "Alpha"), (6, "Mo Mesh", "Alpha"), (7, "Cy Cell", "Beta")]
    members.append((8, "Di Delta", "Default group"))
    sheet = f"Identifier,Full name,Status,Group,{MOODLE}" + "".join(
        f"Participant {number},{name},Submitted,{team},,100,Yes,-\n"
        for number, name, team in members
    )
    files = folder("Alpha_7_assignsubmission_file") | folder("Default group_assignsubmission_file")
    course.upload("roster", "r.csv", "\n".join(["name", *(m[1] for m in members)]).encode())
    course.links()  # each member has now seen a variant of their own
    assert "members of these teams are not known" in take_in(course, files)
    take_in(course, files, sheet)
    assert column(course.fill(sheet), "Grade") == ["100.00", "100.00", "", "100.00"]
    assert {course.gradebook()[name]["variant"] for name in ("Nan Node", "Mo Mesh")} == {"robin-4"}
    assert len(course.gradebook()) == 4
    feedback = course.instructor.get("/instructor/export/moodle-feedback.zip").content
    names = zipfile.ZipFile(io.BytesIO(feedback)).namelist()
    assert [name.split("_")[1] for name in names].count("7") == 1


def test_a_program_pasted_as_online_text_is_read(course):
    page = f"<html><body><pre>{html.escape(RIGHT.decode())}</pre></body></html>".encode()
    files = {"Nan Node_5_assignsubmission_onlinetext/onlinetext.html": page}
    take_in(course, files, "name,variant\nNan Node,4")
    assert course.gradebook()["Nan Node"]["score"] == "100"


def test_a_gradescope_export_is_matched_by_its_metadata_and_timed_by_it(course):
    course.instructor.send_form(
        "/instructor/due", due="2025-10-05T12:00", time_zone="UTC", penalty="10"
    )
    metadata = "".join(
        f"submission_{number}:\n  :submitters:\n  - :name: Nan Node\n    :email: {address}\n"
        f"  :created_at: 2025-10-05 {hour}:00:00.000000000 Z\n"
        for number, address, hour in [(1, "a@example.org", 11), (2, "b@example.org", 13)]
    )
    files = folder("export/submission_1") | folder("export/submission_2")
    files["export/submission_metadata.yml"] = metadata.encode()
    take_in(course, files, "name,email,variant\nNan Node,a@example.org,4\nNan Node,b@example.org,4")
    assert [row["score"] for row in course.gradebook().values()] == ["100", "90"]
