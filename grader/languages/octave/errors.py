"""Put Octave's errors into words, and tell the student's from what Octave lacks."""

import re
from collections.abc import Mapping
from dataclasses import replace

from grader.languages.calls import Failure
from grader.languages.external.failures import Failures, Place, quoted
from reference.message import message
from reports.documents.sheets.starters import UNWRITTEN

_PARSE_ERROR = re.compile(r"parse error(?: near line (\d+) of file .*?(\w+)\.m)?:?\s+(.*)")
_PACKAGE = re.compile(r"package (\w+) is not installed")
#: MATLAB's own functions that Octave does not know itself to lack.
_NEWER = frozenset(
    {"readtable", "readcell", "writecell", "dictionary", "mustBePositive", "mustBeInteger",
     "pagemtimes", "decomposition", "vpa", "vpasolve", "matlabFunction", "symsum", "dsolve", "sym",
     "createpde", "anynan", "allfinite", "rmse", "datetime", "compose"}
)  # fmt: skip
#: For each of Octave's identifiers: the hint, and the error of Python that is its like.
_KINDS = {
    "Octave:index-out-of-bounds": ("tools.hint_index", "IndexError"),
    "Octave:bad-index": ("tools.hint_index", "IndexError"),
    "Octave:nonconformant-args": ("tools.hint_sizes", "ValueError"),
    "Octave:undefined-function": ("tools.hint_undefined", "NameError"),
    "Octave:invalid-fun-call": ("run.hint_other", "TypeError"),
}
_OURS = {
    "gridmark:stdin": ("run.stdin", "run.fault_stdin"),
    "gridmark:complex": ("tools.complex", "run.fault_none"),
    "gridmark:exit": ("run.exit", "run.fault_exit"),
    "Octave:recursion-depth": ("run.recursion", "run.fault_recursion"),
}


def failure_of(
    failures: Failures, reported: str, origins: Mapping[str, str], home: Place
) -> Failure:
    """`reported` is what gridmark_note_error.m wrote. `origins` gives each name's file."""
    identifier, stack, known, text = [*reported.split("\n", 3), "", "", ""][:4]
    frames = [
        (origins.get(name, ""), int(line)) for name, line in re.findall(r"(\w+):(\d{1,9}) ", stack)
    ]
    place = next((frame for frame in frames if frame[0]), home)
    if parse_error := _PARSE_ERROR.match(text):
        line, name, detail = parse_error.groups()
        file = origins.get(name, place[0])
        return _syntax_error(failures, (file, int(line or 0)), quoted(detail))
    if "max_recursion_depth" in text:
        identifier = "Octave:recursion-depth"
    if identifier in _OURS:
        return failures.at(place, *_OURS[identifier])
    if identifier == "Octave:bad-alloc" or "out of memory" in text:
        return failures.over_limit(place, "memory")
    return _lacking(failures, place, identifier, f"{text} {known}") or _error(
        failures, place, identifier, text
    )


def _syntax_error(failures: Failures, place: Place, detail: str) -> Failure:
    """It is the student's if MATLAB's grammar refuses the file too."""
    if not failures.sources[place[0]].root.has_error:
        return failures.for_review(
            place, "tools.matlab_syntax", "tools.fault_library", detail=detail
        )
    cure = message("run.cure_syntax")
    return failures.at(place, "run.syntax", "tools.fault_syntax", detail=detail, cure=cure)


def _lacking(failures: Failures, place: Place, identifier: str, text: str) -> Failure | None:
    if package := _PACKAGE.search(text):
        name = quoted(package[1])
        return failures.for_review(place, "tools.octave_package", "tools.fault_library", name=name)
    name = "".join(re.findall(r"\w+", text)[:1])
    if identifier == "Octave:undefined-function" and (
        name in _NEWER or re.search("implemented|belongs", text)
    ):
        return failures.for_review(place, "tools.not_in_octave", "tools.fault_library", name=name)
    return None


def _error(failures: Failures, place: Place, identifier: str, text: str) -> Failure:
    hint, exception = _KINDS.get(identifier, ("run.hint_other", ""))
    lines = failures.sources[place[0]].lines
    if re.search(r"\b(?:error|assert) ?\(", "".join(lines[place[1] - 1 : place[1]])):
        hint = "run.hint_own"
    error = quoted(re.sub(r" near line \d+, column \d+", "", text).partition("\n")[0]).rstrip(". ")
    fault = "tools.fault_index" if exception == "IndexError" else "tools.fault_error"
    if UNWRITTEN in text:
        hint, fault = "run.hint_unwritten", "run.fault_unwritten"
    failure = failures.at(place, "run.exception", fault, error=f"“{error}”", hint=message(hint))
    return replace(failure, exception=exception)
