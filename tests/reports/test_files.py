import sys
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reference.message import InputError
from reports.files import safe_name, write_atomically


@pytest.mark.parametrize(
    "name", ["ada", "Ada Example", "Ёлкина А. Б.", "o'neil-2 (resit)", "a.b@example.org", "Conrad"]
)
def test_ordinary_names_stay_as_they_are(name):
    assert safe_name(name) == name


def test_a_decomposed_name_is_the_composed_one():
    assert safe_name("Андреи\u0306") == "Андрей"


AWKWARD = [
    "", " ", ".", "..", "../up", "/root", "C:\\x", "a/b", "a_b", "a\\b", "a:b", "CON", "nul.txt",
    "com1", "Lpt² ", "a\x00b", "a\nb", "\u202egpj", "\udcff", "я" * 300, "я" * 301, ".hidden",
]  # fmt: skip


def assert_safe(name):
    file = f"{name}.json"
    assert PurePosixPath(file).parts == PureWindowsPath(file).parts == (file,)
    assert file.split(".")[0].strip().upper() not in {"", "CON", "NUL", "COM1", "LPT²"}
    assert not set(file) & set('<>:"|?*\x00\n\u202e')
    assert len(file.encode()) <= 255


def test_awkward_names_become_distinct_files_in_the_folder(tmp_path):
    for name in map(safe_name, AWKWARD):
        assert_safe(name)
        write_atomically(tmp_path / f"{name}.json", b"{}")
    assert len(list(tmp_path.iterdir())) == len(AWKWARD)


@settings(derandomize=True, deadline=None, database=None)
@given(st.text(st.sampled_from("./\\ :aЯ\x00CONnul1")) | st.text())
def test_any_text_gives_a_safe_name_that_then_stays(text):
    assert_safe(safe_name(text))
    assert safe_name(safe_name(text)) == safe_name(text)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    path = tmp_path / "new" / "marks.csv"
    write_atomically(path, b"old")
    write = Path.write_bytes

    def fill_the_disk(self, content):
        write(self, content[:1])
        raise OSError("No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(InputError, match="No space"):
        write_atomically(path, b"new")
    assert [(file.name, file.read_bytes()) for file in path.parent.iterdir()] == [
        ("marks.csv", b"old")
    ]


def test_a_place_that_cannot_be_written_is_bad_input(tmp_path):
    (tmp_path / "file").touch()
    for path in (tmp_path, tmp_path / "file" / "report.pdf"):
        with pytest.raises(InputError) as refusal:
            write_atomically(path, b"content")
        assert refusal.value.reason.values["path"] == str(path)
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_a_name_keeps_to_the_letters_of_the_locale(monkeypatch):
    monkeypatch.setattr(sys, "getfilesystemencoding", lambda: "ascii")
    names = {safe_name("Ежова"), safe_name("Ёжик!"), safe_name("Юрова")}
    assert len(names) == 3
    assert all(name.isascii() for name in names)
