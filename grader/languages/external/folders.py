"""A program's working folder: the files that it finds there, and those that it leaves."""

import posixpath
from collections.abc import Collection, Mapping
from pathlib import Path

#: What no program reads as data, and is not worth a copy for each run.
_NOT_DATA = (".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".gif", ".mp4", ".avi", ".exe", ".o")
#: A program that writes a file for each layer is judged by what it prints, or not at all.
_MOST_OUTPUTS = 12
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


def data_files(files: Mapping[str, bytes], script: str, code: Collection[str]) -> dict[str, bytes]:
    """The files other than `code`, with those beside the script also in the working folder."""
    data = {n: c for n, c in files.items() if n not in code and not n.lower().endswith(_NOT_DATA)}
    folder = posixpath.dirname(script)
    return data | {name.removeprefix(f"{folder}/"): content for name, content in data.items()}


def outputs_in(
    folder: Path, given: Mapping[str, bytes], script: str, printed: bytes
) -> dict[str, bytes]:
    """What a script printed and the text that it wrote, under names that tables are read from."""
    known = {(posixpath.basename(name), content) for name, content in given.items()}
    found = {f"{script} (output).txt": printed}
    written = [
        path for path in sorted(folder.rglob("*")) if path.is_file() and not path.is_symlink()
    ]
    for path in [path for path in written if "gridmark" not in str(path.relative_to(folder))]:
        content = path.read_bytes()
        if (path.name, content) not in known and b"\0" not in content and path.suffix != ".m":
            name = path.name if path.suffix.lower() in _TEXT_SUFFIXES else f"{path.name}.txt"
            found[name.rpartition("\\")[2]] = content
    return found if len(found) <= _MOST_OUTPUTS else dict(list(found.items())[:1])
