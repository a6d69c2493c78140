"""Read the student's line from the stack that a stopped child dumped."""

import re
from collections.abc import Iterator, Mapping

from grader.languages.python.sources import Source

_FRAME = re.compile(r'^  File "(.*)", line (\d{1,9}) in ', re.MULTILINE)


def stopping_place(dump: str, sources: Mapping[str, Source], *, looping: bool) -> tuple[str, int]:
    """The innermost of the student's lines, or ("", 0).

    A `looping` program is stopped at a chance line of its loop. So that the same work gets the same
    record, the outermost `while` is named then, or failing that the outermost `for`.
    """
    files = {name.encode("ascii", "backslashreplace").decode(): name for name in sources}
    frames = [(files[name], int(line)) for name, line in _FRAME.findall(dump) if name in files]
    frames = [(file, line) for file, line in frames if 0 < line <= len(sources[file].lines)]
    for keyword in ("while", "for") if looping else ():
        for file, line in reversed(frames):
            for number in sorted(_enclosing(sources[file].lines, line)):
                if re.match(rf"\s*{keyword}\b", sources[file].lines[number - 1]):
                    return file, number
    return frames[0] if frames else ("", 0)


def _enclosing(lines: list[str], line: int) -> Iterator[int]:
    """The line, and the heads of the blocks round it within its function."""
    depth = len(lines[line - 1]) + 1
    for number in range(line, 0, -1):
        text = lines[number - 1]
        code = text.lstrip()
        if code and not code.startswith("#") and len(text) - len(code) < depth:
            depth = len(text) - len(code)
            yield number
            if code.startswith("def "):
                return
