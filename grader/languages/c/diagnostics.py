"""Read what the compiler and a failed run say, and tell the student's faults from ours."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.languages.c.declarations import LOOPS
from grader.languages.calls import Failure
from grader.languages.external.failures import LIMIT_KINDS, Failures, Place, quoted
from grader.languages.external.sources import Source, line_of, walk
from reference.message import Message, message
from reports.documents.sheets.starters import UNWRITTEN

_ERROR = re.compile(r"(?m)^(.+?):(\d+):(?:\d+:)? (?:fatal )?(?:error|Error): (.*)")
_MENTION = re.compile(r"(?m)^(?:In file included from |\s+from )?(.+?):(\d+)[:,]")
_NO_HEADER = re.compile(r"(.+): No such file or directory|'(.+)' file not found")
_UNDEFINED = re.compile(r"undefined reference to `([^'(]+)")
_TOO_MUCH = re.compile(r"out of memory|memory exhausted|Killed|limit exceeded|relocation truncated")
_UNINITIALISED = re.compile(r"(?m)^(.+?):(\d+):\d+: warning: '(\w+)' is used uninitialized")
_THROWN = re.compile(
    r"terminate called after throwing an instance of '(.*)'(?:\s+what\(\):\s*(.*))?"
)
_ASSERTION = re.compile(r"Assertion [`'](.*)' failed")
_LIBRARY_INDEX = re.compile(r"size\(\)|empty\(\)|rows\(\)|cols\(\)|_M_size|out_of_range")
#: Debian's package for a library, by the beginning of its header's name.
_PACKAGES = {
    "eigen": "libeigen3-dev", "boost": "libboost-dev", "gsl": "libgsl-dev",
    "armadillo": "libarmadillo-dev", "lapacke": "liblapacke-dev", "fftw": "libfftw3-dev",
}  # fmt: skip
_FOREIGN = re.compile(r"(?i)stdafx|pch\.h|conio\.h|windows\.h|_CRT_SECURE|\w_s ?\(|\"pause\"")
#: A name of the student's meets one that only this compiler's library has.
_NAME_CLASH = re.compile(r"reference to '\w+' is ambiguous|redeclared as different kind")
#: A stack with this many of the student's frames has run into its end.
_RECURSION_FRAMES = 40


def made_elsewhere(files: Mapping[str, bytes], sources: Mapping[str, Source]) -> bool:
    """Whether the work was written for Visual C++, which accepts things that GCC does not."""
    has_project = any(name.lower().endswith((".vcxproj", ".sln")) for name in files)
    return has_project or any(_FOREIGN.search(source.text) for source in sources.values())


def compile_error(failures: Failures, file: str, said: str, foreign: bool) -> Failure:
    """The compiler's first message, at the student's own file and line."""
    first = _ERROR.search(said)
    mentions = _MENTION.findall(said[: first.end()] if first else said)
    places = [(posixpath.normpath(name), int(line)) for name, line in mentions]
    place = next((p for p in reversed(places) if p[0] in failures.sources), (file, 0))
    if first and (header := _NO_HEADER.match(first[3])):
        return _missing_header(failures, place, header[1] or header[2])
    if not first and (undefined := _UNDEFINED.search(said)):
        name = quoted(undefined[1])
        return failures.for_review(place, "tools.undefined", "tools.fault_library", name=name)
    if not first or _TOO_MUCH.search(said):
        return failures.for_review(place, "tools.compiler_stopped", "tools.fault_compile")
    # An assembler's message may quote a file's content, and a compiler's our own names.
    detail = quoted(first[3].replace("gridmark_", ""))
    if foreign or _NAME_CLASH.search(detail):
        keys = ("tools.compile_error_elsewhere", "tools.fault_compile")
        return failures.for_review(place, *keys, detail=detail)
    return failures.at(place, "tools.compile_error", "tools.fault_compile", detail=detail)


def _missing_header(failures: Failures, place: Place, header: str) -> Failure:
    package = next((p for start, p in _PACKAGES.items() if start in header.lower()), None)
    line = failures.sources[place[0]].lines[place[1] - 1] if place[1] else ""
    if '"' in line and not package:
        return failures.at(place, "tools.no_header", "run.fault_no_file", name=quoted(header))
    cure = message("tools.install_package", package=package) if package else ""
    keys = ("tools.no_library", "tools.fault_library")
    return failures.for_review(place, *keys, name=quoted(header), cure=cure)


def unmarkable(failures: Failures, file: str) -> Failure:
    """The program compiles, but not with the marks in it."""
    return failures.for_review((file, 0), "tools.unmarkable", "fault.ours")


def uninitialised(failures: Failures, said: str) -> Iterator[Message]:
    """A note on each variable that the compiler knows to be read before it is set."""
    for name, line, variable in _UNINITIALISED.findall(said):
        if (file := posixpath.normpath(name)) in failures.sources:
            place = failures.place(file, int(line))
            yield message("tools.uninitialised", place=place, name=variable)


def run_error(
    failures: Failures, kind: str, frames: list[Place], home: Place, said: str
) -> Failure:
    """Why a run ended. `frames` are the student's lines on the stack, innermost first."""
    place = frames[0] if frames else home
    if kind in ("cpu", "sleep", "output", "scratch", "threads"):
        return failures.over_limit(_loop_round(failures.sources, frames) or home, kind)
    if kind in LIMIT_KINDS:
        return failures.over_limit(place, kind)
    if kind == "stdin":
        return failures.at(place, "run.stdin", "run.fault_stdin")
    if kind in ("no_entry", "no_shape"):
        return failures.for_review(place, f"tools.{kind}", "run.fault_none")
    if kind == "abort":
        return _abort(failures, place, said)
    if kind == "crash" and len(frames) >= _RECURSION_FRAMES:
        return failures.at(min(frames[1:-1]), "run.recursion", "run.fault_recursion")
    kind = kind if kind in ("index", "division") else "crash"
    failure = failures.at(place, f"tools.{kind}", f"tools.fault_{kind}")
    return replace(failure, exception="IndexError" if kind == "index" else "")


def _abort(failures: Failures, place: Place, said: str) -> Failure:
    thrown, asserted = _THROWN.search(said), _ASSERTION.search(said)
    line = failures.sources[place[0]].lines[place[1] - 1] if place[1] else ""
    detail = ": ".join(filter(None, thrown.groups())) if thrown else asserted and asserted[1]
    if not detail:
        return failures.at(place, "run.abort", "tools.fault_crash")
    if UNWRITTEN in detail:
        keys, hint = ("run.exception", "run.fault_unwritten"), message("run.hint_unwritten")
        return failures.at(place, *keys, error=UNWRITTEN, hint=hint)
    is_own = re.search(r"\b(?:assert|throw)\b", line)
    if not is_own and _LIBRARY_INDEX.search(detail):
        return replace(
            failures.at(place, "tools.index", "tools.fault_index"), exception="IndexError"
        )
    hint = message("run.hint_own" if is_own else "run.hint_other")
    error = quoted(detail if thrown else f"assert({detail})")
    return failures.at(place, "run.exception", "tools.fault_error", error=error, hint=hint)


def _loop_round(sources: Mapping[str, Source], frames: list[Place]) -> Place | None:
    """A program is stopped at a chance line, so name the outermost `while`, or else `for`."""
    for kinds in (("while_statement", "do_statement"), LOOPS):
        for file, line in reversed(frames):
            for loop in walk(sources[file].root, *kinds):
                if line_of(loop) <= line <= loop.end_point[0] + 1:
                    return file, line_of(loop)
    return frames[-1] if frames else None
