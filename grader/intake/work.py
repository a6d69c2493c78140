"""One student's files, taken out of whatever folders and archives they came in."""

import io
import re
from dataclasses import dataclass, field
from pathlib import Path

from grader.intake.archives.reading import list_archive
from grader.intake.filenames import (
    ARCHIVES,
    C_SOURCES,
    PROGRAMS,
    TABLES,
    base_name,
    has_suffix,
    stem,
)
from grader.intake.listing import (
    Listed,
    Listing,
    children,
    disk_name,
    list_folder,
    on_disk,
)
from grader.intake.manifest import is_manifest
from grader.intake.submission import Submission
from reference.message import InputError, Message, message

# Coursework is a few files of a few kilobytes. These leave room for notebooks full of plots, and
# keep a worker's memory bounded whatever an archive inflates to.
MAX_FILES = 2000
MAX_FILE_MB = 32
MAX_WORK_MB = 64
MAX_ARCHIVE_DEPTH = 4
MAX_FOLDER_DEPTH = 32


def read_work(path: Path) -> Submission:
    """A folder, an archive or a single file, as the submission of the student it is named for."""
    if path.is_dir():
        files, notes = gather(list_folder(path))
        return Submission(
            disk_name(path if path.name.strip(".") else path.resolve()), files, notes=notes
        )
    name = disk_name(path)
    listing = {name: on_disk(path)}
    beside = _companions(path) if has_suffix(name, PROGRAMS + TABLES) else {}
    files, notes = gather(listing | beside)
    if beside:
        notes = (message("intake.beside", file=name, others=", ".join(beside)), *notes)
    return Submission(stem(name), files, notes=notes)


def gather(listing: Listing) -> tuple[dict[str, bytes], tuple[Message, ...]]:
    """Read the listed files, and say which had to be left out.

    A file that cannot be read is an InputError only if there is nothing to grade without it.
    """
    found = _Gathering()
    found.add(listing, prefix="", depth=0)
    if found.left_out and not any(has_suffix(path, PROGRAMS + TABLES) for path in found.files):
        raise InputError(found.left_out[0])
    return _without_wrapping(found.files), tuple(found.left_out)


@dataclass
class _Gathering:
    files: dict[str, bytes] = field(default_factory=dict)
    left_out: list[Message] = field(default_factory=list)
    count: int = 0
    size: int = 0

    def add(self, listing: Listing, prefix: str, depth: int) -> None:
        self.count += len(listing)
        if self.count > MAX_FILES:
            raise InputError(message("intake.too_many", limit=MAX_FILES))
        for name in sorted(listing, key=_reading_order):
            try:
                self._add_file(prefix + name, listing[name], depth)
            except InputError as error:
                if self.count > MAX_FILES:
                    raise
                self.left_out.append(error.reason)

    def _add_file(self, path: str, listed: Listed, depth: int) -> None:
        is_archive = has_suffix(path, ARCHIVES)
        if path.count("/") > MAX_FOLDER_DEPTH or (is_archive and depth >= MAX_ARCHIVE_DEPTH):
            raise InputError(message("intake.too_deep", file=path[-200:]))
        limit = MAX_WORK_MB if is_archive else MAX_FILE_MB
        if listed.size > limit * 2**20:
            raise InputError(message("intake.large_file", file=path, limit=limit))
        # The outermost archive is not counted, so that zipping a folder changes nothing.
        size = 0 if is_archive and depth == 0 and self.count == 1 else listed.size
        if self.size + size > MAX_WORK_MB * 2**20:
            raise InputError(message("intake.large_work", file=path, limit=MAX_WORK_MB))
        self.size += size
        content = listed.read()
        if is_archive:
            self._add_archive(path, content, depth)
        else:
            self.files[path] = content

    def _add_archive(self, path: str, content: bytes, depth: int) -> None:
        before = {(base_name(name), held) for name, held in self.files.items()}
        folder = stem(path) + "/"
        if any(f"{name}/".startswith(folder) for name in self.files):
            folder = path + "/"
        self.add(list_archive(io.BytesIO(content), path), folder, depth + 1)
        added = [name for name in self.files if name.startswith(folder)]
        if all((base_name(name), self.files[name]) in before for name in added):
            for name in added:  # a packed copy of the files beside it
                del self.files[name]


def _reading_order(name: str) -> tuple[int, str]:
    """What is graded comes first, so that it is pictures and reports that a limit leaves out."""
    graded = has_suffix(name, PROGRAMS + TABLES) or is_manifest(name)
    return (0 if graded else 1 if has_suffix(name, ARCHIVES) else 2, name)


def _without_wrapping(files: dict[str, bytes]) -> dict[str, bytes]:
    """Drop the folders that hold everything: they are packaging."""
    while len({path.partition("/")[:2] for path in files}) == 1 and "/" in next(iter(files)):
        files = {path.partition("/")[2]: content for path, content in files.items()}
    return dict(sorted(files.items()))


def _companions(file: Path) -> Listing:
    """The submission.yaml beside a lone file, and the files beside it that its code names."""
    beside = {disk_name(path): path for path in children(file.parent) if path.is_file()}
    found = {name: on_disk(path) for name, path in beside.items() if is_manifest(name)}
    pending = [file] if has_suffix(file.name, PROGRAMS) else []
    while pending:
        for name in _files_named_in(pending.pop()):
            if name in beside and name not in found and name != disk_name(file):
                found[name] = on_disk(beside[name])
                pending.append(beside[name])
    return found


def _files_named_in(file: Path) -> list[str]:
    """Those that a program may need: modules, headers with their sources, or functions' files."""
    text = on_disk(file).read().decode("utf-8", "ignore").replace("\0", "")
    if has_suffix(file.name, (".m", ".m.txt")):
        code = re.sub(r"[%#].*", "", text)
        return [f"{word}.m" for word in dict.fromkeys(re.findall(r"[A-Za-z]\w*", code))]
    headers = re.findall(r'#\s*include\s*"([^"\n]+)"', text)
    sources = [stem(header) + suffix for header in headers for suffix in C_SOURCES]
    modules = [f"{module}.py" for module in re.findall(r"\b(?:import|from) +\.?(\w+)", text)]
    return [*headers, *sources, *modules]
