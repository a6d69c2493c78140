import uuid

import pytest

from tests.grader.intake.lms.layouts import canvas_file, collected, files_by_row

GRADEBOOK = (
    "Student,ID,SIS Login ID,Section,Lab (77)\n    Points Possible,,,,10.00\n"
    '"Mesh, Mona",4101,mmesh,A,\n"Node, Ann",4102,anode,A,\n'
)


@pytest.mark.parametrize("suffix", ["-7", "-1-2", f"-{uuid.UUID(int=2**127 + 12345)}"])
def test_a_module_gets_back_the_name_that_it_is_imported_by(tmp_path, suffix):
    download = {canvas_file("Mesh, Mona", 4101, 90001, f"sweep{suffix}.py"): ""}
    assert files_by_row(collected(tmp_path, download, gradebook=GRADEBOOK)[0])["4101"] == [
        "sweep.py"
    ]


@pytest.mark.parametrize("name", ["Team_1", "Team 12", "lab_2_b", "7", "a_b", "Mesh, Mona"])
@pytest.mark.parametrize("files", [["a.py"], ["2_a.py"], ["1_a.py", "2_b.py"]])
@pytest.mark.parametrize("late", [False, True])
def test_digits_and_underscores_in_a_name_are_not_taken_for_ids(tmp_path, name, files, late):
    names = (canvas_file(name, 4101, 90001 + n, file, late=late) for n, file in enumerate(files))
    (entry,) = collected(tmp_path, dict.fromkeys(names, ""))[0].values()
    assert (entry.lms_id, entry.label.late, list(entry.read().files)) == ("4101", late, files)


def test_the_gradebook_settles_which_number_is_the_users(tmp_path):
    download = {canvas_file("Room_305", 4102, 90001, "a.py"): ""}
    entries, remarks = collected(tmp_path, download, gradebook=GRADEBOOK)
    assert files_by_row(entries) == {"4101": [], "4102": ["a.py"]}
    assert remarks == ["roster.perhaps_teams"]


def test_a_groups_work_goes_to_the_members_that_the_roster_names(tmp_path):
    download = {canvas_file("Team_1", 4102, 90001, "a.py"): ""}
    roster = "name,team\nMona Mesh,Team_1\nAnn Node,Team_1\n"
    entries, remarks = collected(tmp_path, download, roster, GRADEBOOK)
    assert (files_by_row(entries), remarks) == ({"4101": ["a.py"], "4102": ["a.py"]}, [])
