import io
import os
import tarfile
import unicodedata
import zipfile

import pytest

from grader.intake import work as intake
from grader.intake.listing import in_memory
from grader.intake.work import gather, read_work
from reference.message import InputError
from tests.grader.handing_in import lay_out, zipped

FILES = {"solver.py": b"u = 1\n", "submission.yaml": b"variant: robin-1\n"}


def unpack(files):
    return gather({name: in_memory(content) for name, content in files.items()})[0]


def refusal(files):
    with pytest.raises(InputError) as caught:
        unpack(files)
    return caught.value.reason.key


def tarred(files):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(f"./lab/{name}")
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return packed.getvalue()


@pytest.mark.parametrize(
    "upload",
    [
        {"work.zip": zipped(FILES)},
        {"WORK.ZIP": zipped({"lab": {"final": FILES}})},
        {"a.zip": zipped({"b.zip": zipped({"lab": FILES})})},
        {"work.tar.gz": tarred(FILES)},
        {"work.zip": zipped({f"lab\\{name}": content for name, content in FILES.items()})},
        {"work.zip": zipped({"lab": FILES, "__MACOSX": {"lab": {"._solver.py": "x"}}})},
        {"a.zip": zipped({**FILES, ".ipynb_checkpoints/solver.py": "old", "~$t.xlsx": ""})},
        {"work.zip": zipped({**FILES, "py311": {"pyvenv.cfg": "", "bin": {"tool.py": ""}}})},
        {**FILES, "copy.zip": zipped(FILES)},
    ],
)
def test_packaging_makes_no_difference(upload):
    assert unpack(upload) == FILES


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "utf-8"])
@pytest.mark.parametrize("name", ["Прогонка.py", "решение_ёж.py", "ЛАБА.py"])
def test_russian_names_in_unmarked_encodings(name, encoding):
    assert list(unpack({"a.zip": zipped({name: ""}, encoding)})) == [name]


def test_western_and_decomposed_names():
    assert list(unpack({"a.zip": zipped({"lösung.py": ""}, "cp437")})) == ["lösung.py"]
    assert list(unpack({"a.zip": zipped({unicodedata.normalize("NFD", "слой.py"): ""})})) == [
        "слой.py"
    ]


def test_no_entry_leaves_its_folder():
    names = ["../a.py", "/etc/b.py", "C:\\Users\\c.py", "x/../../d.py", "e.py"]
    found = unpack({"a.zip": zipped(dict.fromkeys(names, ""))})
    assert sorted(found) == ["Users/c.py", "a.py", "e.py", "etc/b.py", "x/d.py"]


def test_links_are_not_followed(tmp_path):
    (tmp_path / "key.py").write_text("answers")
    folder = lay_out(tmp_path / "ann", FILES)
    (folder / "link.py").symlink_to(tmp_path / "key.py")
    (folder / "up").symlink_to(tmp_path)
    os.mkfifo(folder / "pipe.py")
    assert read_work(folder).files == FILES


def test_archives_that_cannot_be_used_say_why():
    nested = zipped(FILES)
    for _ in range(intake.MAX_ARCHIVE_DEPTH):
        nested = zipped({"in.zip": nested})
    locked = bytearray(zipped({"solver.py": "u = 1"}))
    locked[locked.index(b"PK\x01\x02") + 8] |= 1
    many = {f"{n}.py": "" for n in range(intake.MAX_FILES + 1)}
    large = {"big.py": bytes(intake.MAX_FILE_MB * 2**20 + 1)}

    assert refusal({"a.zip": zipped(FILES)[:-30]}) == "intake.damaged"
    assert refusal({"a.zip": b""}) == "intake.damaged"
    assert refusal({"a.rar": b"Rar!"}) == "intake.damaged"
    assert refusal({"a.zip": bytes(locked)}) == "intake.encrypted"
    assert refusal({"a.zip": zipped(FILES, method=zipfile.ZIP_BZIP2)}) == "intake.compression"
    assert refusal({"a.zip": nested}) == "intake.too_deep"
    assert refusal({"a.zip": zipped(many)}) == "intake.too_many"
    assert refusal({"a.zip": zipped(large)}) == "intake.large_file"


def test_a_size_limit_leaves_out_the_pictures_and_not_the_program(tmp_path, monkeypatch):
    monkeypatch.setattr(intake, "MAX_WORK_MB", 1)
    pictures = {"a.png": bytes(2**19), "b.png": bytes(2**19), "old.zip": "damaged"}
    submission = read_work(lay_out(tmp_path, FILES | pictures))
    assert sorted(submission.files) == ["a.png", *FILES]
    assert [note.key for note in submission.notes] == ["intake.damaged", "intake.large_work"]


def test_a_lone_file_brings_what_it_needs_from_beside_it(tmp_path):
    tree = {"ann.py": "import sweep", "sweep.py": "from grid import x", "grid.py": "", "bob.py": ""}
    lay_out(tmp_path, tree | {"submission.yaml": ""})
    submission = read_work(tmp_path / "ann.py")
    assert submission.student == "ann"
    assert list(submission.files) == ["ann.py", "grid.py", "submission.yaml", "sweep.py"]


def test_the_current_folder_has_its_own_name(tmp_path, monkeypatch):
    monkeypatch.chdir(lay_out(tmp_path / "A. Gridova", FILES))
    assert read_work(type(tmp_path)(".")).student == "A. Gridova"


@pytest.mark.parametrize(
    ("lone", "needed"),
    [("main.cpp", {"sweep.h", "sweep.cpp", "grid.h"}), ("lab.m", {"progonka.m"})],
)
def test_a_lone_file_in_another_language_brings_what_it_needs(tmp_path, lone, needed):
    cpp = {"main.cpp": '#include "sweep.h"', "sweep.h": "", "sweep.cpp": '# include "grid.h"'}
    octave = {"lab.m": "u = progonka(a); % not old", "progonka.m": "", "old.m": ""}
    lay_out(tmp_path, cpp | octave | {"grid.h": "", "old.cpp": ""})
    assert set(read_work(tmp_path / lone).files) == {lone, *needed}


def test_what_a_build_leaves_is_not_work(tmp_path):
    built = {"Debug": {"lab.exe": "MZ", "u.csv": "1"}, "cmake-build-debug": {"id.c": ""}}
    lay_out(tmp_path, {"lab.cpp": "", "lab.o": "", **built})
    assert set(read_work(tmp_path).files) == {"lab.cpp", "Debug/u.csv"}
