"""The student's code as text: scripts in any encoding, and the code cells of notebooks."""

import bisect
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath

from reference.message import Message, message
from variants.files.decoding import decode, encoding_of

#: Installed libraries and editors' copies, which come along when a whole project is zipped.
_NOT_THEIRS = frozenset(
    {"site-packages", ".ipynb_checkpoints", "__MACOSX", ".venv", "venv", ".git"}
)
#: A script's or notebook's name, and what may have been added to it: `.txt`, ` (1)`.
_CODE_NAME = re.compile(r"(?is)(.+\.(?:py[w3]?|ipynb))(?: ?\(\d+\))?(?:\.(?:txt|json))*")
#: Files with these suffixes may be code all the same, as their first bytes show.
_PLAIN_SUFFIXES, _SNIFFED_BYTES = ("", ".txt", ".json"), 20_000
_NOTEBOOK = re.compile(r'\s*\{\s*"(cells|nbformat|metadata)"')
_PYTHON_LINE = re.compile(
    r"(?m)^(?:def \w+ ?\(.*[:,(]\s*$|import (?:numpy|math)\b|from (?:numpy|math) import )"
)
_COOKIE = re.compile(rb"(?:.*\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)")
#: Cell magics whose cell is Python all the same.
_PYTHON_CELL = re.compile(r"\s*%%(time|timeit|capture|prun)\b.*")
_FILE_CELL = re.compile(r"\s*%%(?:writefile|file)\s+(\w+\.py)\s*\n")


@dataclass(frozen=True)
class Source:
    """One file's code as a single text."""

    text: str
    #: For a notebook, the line of `text` at which each code cell starts.
    cells: tuple[int, ...] = ()

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def locate(self, line: int) -> tuple[int, int]:
        """The cell, or 0 in a script, and the line within it."""
        cell = bisect.bisect_right(self.cells, line)
        return (cell, line - self.cells[cell - 1] + 1) if cell else (0, line)


def place(file: str, cell: int, line: int) -> Message:
    """A line in words, with its cell if the file is a notebook."""
    if cell:
        return message("run.place_in_cell", file=file, cell=cell, line=line)
    return message("run.place", file=file, line=line)


def code_files(files: Mapping[str, bytes]) -> dict[str, str]:
    """The files that hold Python, each with the name that it goes by as a script or notebook.

    Notepad, browsers and upload forms add a suffix or replace it. A file that has lost its own
    suffix is known by its content, and counts only if there is no other code.

    >>> code_files({"lab.py.txt": b"", "notes.txt": b"import numpy"})
    {'lab.py.txt': 'lab.py'}
    """
    own = [name for name in sorted(files) if _NOT_THEIRS.isdisjoint(PurePosixPath(name).parts)]
    found = {}
    for name in own:
        if (named := _CODE_NAME.fullmatch(name)) and (named[1] == name or named[1] not in files):
            found[name] = named[1]
    if found:
        return found
    plain = (name for name in own if PurePosixPath(name).suffix.lower() in _PLAIN_SUFFIXES)
    return {
        name: str(PurePosixPath(name).with_suffix(".py"))
        for name in plain
        if _looks_like_python(decode(files[name][:_SNIFFED_BYTES]))
    }


def _looks_like_python(text: str) -> bool:
    return bool(_NOTEBOOK.match(text) or _PYTHON_LINE.search(text))


def read_sources(files: Mapping[str, bytes]) -> tuple[dict[str, Source], list[str]]:
    """The sources by file name, and the names of the notebooks that cannot be read."""
    sources, damaged = {}, []
    for file, name in code_files(files).items():
        text = _decode_script(files[file])
        name = name.encode("utf-8", "replace").decode()  # an undecodable name holds surrogates
        if not name.lower().endswith(".ipynb") and not _NOTEBOOK.match(text):
            sources[name] = Source(text)
            continue
        try:
            sources |= _read_notebook(name, text) | sources
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            if text.lstrip().startswith(("{", "<")) or not text.strip():
                damaged.append(name)
            else:  # a script under a notebook's name
                sources[name] = Source(text)
    return sources, damaged


def _decode_script(content: bytes) -> str:
    """A coding line decides only between code pages: editors re-save a file and leave the line."""
    if (cookie := _COOKIE.match(content)) and not encoding_of(content).startswith("utf"):
        try:
            content = content.decode(cookie[1].decode()).encode()
        except (LookupError, ValueError):
            return decode(content)
    return decode(content).replace("\xa0", " ")  # as pasted from a web page


def _read_notebook(name: str, text: str) -> dict[str, Source]:
    notebook = json.loads(text)
    cells = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
    lines, starts, written = list[str](), [], {}
    for cell in (cell for cell in cells if cell.get("cell_type") == "code"):
        code = "".join(cell.get("source") or cell.get("input") or "")
        code = _decode_script(code.encode("utf-8", "replace"))
        if file := _FILE_CELL.match(code):
            written[str(PurePosixPath(name).with_name(file[1]))] = Source(code[file.end() :])
        if timed := _PYTHON_CELL.match(code):
            code = "\n" * timed[0].count("\n") + code[timed.end() :]
        elif code.lstrip().startswith("%%"):
            code = ""
        starts.append(len(lines) + 1)
        lines += _dedented(code.split("\n"))
    return written | {name: Source("\n".join(lines), tuple(starts))}


def _dedented(lines: list[str]) -> list[str]:
    """IPython runs a cell that is indented as a whole."""
    first = next((line for line in lines if line.strip()), "")
    indent = first[: len(first) - len(first.lstrip())]
    return (
        lines if first.lstrip().startswith("#") else [line.removeprefix(indent) for line in lines]
    )
