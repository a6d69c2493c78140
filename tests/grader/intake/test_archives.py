"""RAR and 7z. The RARs are written here, uncompressed, from RARLAB's notes on the two formats."""

import struct
import zlib

import libarchive
import pytest

from grader.intake.archives import reading
from grader.intake.listing import in_memory
from grader.intake.work import gather
from reference.message import InputError

FILES = {"lab/solver.py": b"u = 1\n", "lab/прогонка.py": b"v = 2\n"}


def seven_zip(files):
    pieces = []

    def write(piece):
        pieces.append(bytes(piece))
        return len(piece)

    with libarchive.custom_writer(write, "7zip") as archive:
        for name, content in files.items():
            archive.add_file_from_memory(name, len(content), content)
    return b"".join(pieces)


def rar4(files, flags=0):
    def block(kind, flags, body):
        header = struct.pack("<BHH", kind, flags, 7 + len(body)) + body
        return struct.pack("<H", zlib.crc32(header) & 0xFFFF) + header

    packed = b"Rar!\x1a\x07\x00" + block(0x73, flags, bytes(6))
    for name, content in files.items():
        sizes = struct.pack("<IIBII", len(content), len(content), 3, zlib.crc32(content), 0)
        stored = struct.pack("<BBHI", 20, 0x30, len(name.encode()), 0o100644)
        packed += block(0x74, 0x8200, sizes + stored + name.encode()) + content
    return packed + block(0x7B, 0, b"")


def rar5(files):
    """For files and headers under 128 bytes, whose sizes take one byte."""

    def block(body):
        header = bytes([len(body)]) + body
        return struct.pack("<I", zlib.crc32(header)) + header

    packed = b"Rar!\x1a\x07\x01\x00" + block(bytes([1, 0, 0]))
    for name, content in files.items():
        start = bytes([2, 2, len(content), 4, len(content), 0x20])
        end = bytes([0, 0, len(name.encode())]) + name.encode()
        packed += block(start + struct.pack("<I", zlib.crc32(content)) + end) + content
    return packed + block(bytes([5, 0, 0]))


def unpack(content, name="work.rar"):
    return gather({name: in_memory(content)})[0]


def refusal(content):
    with pytest.raises(InputError) as caught:
        unpack(content)
    return caught.value.reason.key


each_format = pytest.mark.parametrize("pack", [seven_zip, rar4, rar5])


@each_format
@pytest.mark.parametrize("name", ["work.7z", "renamed.zip"])
def test_the_files_are_read(pack, name):
    assert unpack(pack(FILES), name) == {"solver.py": b"u = 1\n", "прогонка.py": b"v = 2\n"}


@each_format
def test_no_entry_leaves_its_folder(pack):
    files = dict.fromkeys(["../a.py", "/etc/b.py", "x/../../c.py", "__MACOSX/d.py"], b"1")
    assert sorted(unpack(pack(files))) == ["a.py", "etc/b.py", "x/c.py"]


@each_format
def test_an_archive_that_was_cut_short_says_so(pack):
    assert refusal(pack(FILES)[:-12]) == "intake.damaged_or_locked"


@pytest.mark.parametrize(("limit", "value"), [("MAX_TAR_BYTES", 10**5), ("MAX_TAR_MEMBERS", 1)])
def test_inflating_stops_at_the_limits(monkeypatch, limit, value):
    monkeypatch.setattr(reading, limit, value)
    assert refusal(seven_zip({"a.py": b"", "b.py": bytes(10**6)})) == "intake.huge_archive"


def test_a_password_is_named():
    assert refusal(rar4(FILES, flags=0x80)) == "intake.encrypted"


def test_without_the_library_the_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("LIBARCHIVE", str(tmp_path / "absent.so"))
    assert refusal(rar5(FILES)) == "intake.no_libarchive"
