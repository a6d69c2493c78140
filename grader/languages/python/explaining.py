"""Put a child's trouble into words that name the file, the line and the cure."""

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.languages.calls import Failure
from grader.languages.python.replies import Trouble
from grader.languages.python.sources import Source, place
from reference.message import Message, message
from reports.blocks import Block, Listing
from variants.limits import Limits

_EXHAUSTING = frozenset({"cpu", "sleep", "budget", "memory", "output", "scratch", "threads"})
#: The work may be right, and only Gridmark unable to run it.
_DOUBTFUL = frozenset({"ambiguous", "unknown_argument", "python2"})
#: Exceptions for which there is more to say than "look at this line".
_HINTED = frozenset({
    "IndexError", "NameError", "UnboundLocalError", "ZeroDivisionError", "OverflowError",
    "TypeError", "ValueError", "LinAlgError",
})  # fmt: skip
#: Kinds of trouble that count as one fault in a class's summary.
_FAULTS = {
    **dict.fromkeys(("recipe_syntax", "recipe_error", "recipe_file", "recipe_name"), "recipe"),
    **dict.fromkeys(("recipe_set", "recipe_take", "recipe_which_file", "ambiguous"), "recipe"),
    **dict.fromkeys(("printed", "not_numbers", "empty", "gaps", "complex"), "none"),
    **dict.fromkeys(("too_large", "not_one_value", "asynchronous"), "none"),
    "budget": "cpu", "abort": "crash", "file_size": "scratch", "channel": "forbidden",
}  # fmt: skip
#: What a starter kit's functions raise until they are written.
_UNWRITTEN = "NotImplementedError"
#: Errors whose text tells their cause.
_TELLING = {
    "power": r"for \^|bitwise_xor",
    "index": r"indices must be integers|only integers, slices|interpreted as an integer",
}
#: A message names no more of the files handed in.
_MOST_FILES = 8
#: A longer line of code is cut when it is quoted.
_LONGEST_QUOTE = 200
#: What differs from run to run, or tells of this machine.
_INCIDENTAL = (
    (re.compile(r"(?:\w:)?(?:[/\\][^/\\\s'\"]+)*[/\\]gridmark-\w+[/\\]?"), ""),
    (re.compile(r" at 0x[0-9a-fA-F]+"), ""),
    (re.compile(r" ?\((?:/|\w:\\)[^()]*\.(?:py|so)\)| \(unknown location\)"), ""),
    (re.compile(r"submission:"), ""),
    (re.compile(r"\bStandIn\b"), "plot"),
)


@dataclass(frozen=True)
class Explainer:
    """All that the wording of one function's troubles depends on."""

    name: str
    known: Sequence[str]
    sources: Mapping[str, Source]
    limits: Limits

    def place(self, file: str, line: int) -> Message:
        if file not in self.sources or not line:
            return message("run.place_unknown", name=self.name)
        return place(file, *self.sources[file].locate(line))

    def no_code(self, files: Sequence[str]) -> Failure:
        names = _plain(", ".join(files[:_MOST_FILES])[:_LONGEST_QUOTE]) or "—"
        reason = message("run.no_code", function=self.name, names=names)
        return Failure(reason, message("run.fault_absent"), absent=True)

    def failure(self, trouble: Trouble, home: tuple[str, int] = ("", 0)) -> Failure:
        """`home` is the function's own place, for a trouble that has none."""
        kind: str = trouble.kind
        file, line = (trouble.file, trouble.line) if trouble.file in self.sources else home
        exception = _plain(trouble.exception)
        reason = message(
            f"run.{kind}",
            **self._blanks(trouble, self._line(file, line)),
            place=self.place(file, line),
            function=self.name,
        )
        kind = "unwritten" if exception == _UNWRITTEN else kind
        return Failure(
            reason,
            fault=message("run.fault_exception", exception=exception)
            if kind == "exception"
            else message(f"run.fault_{_FAULTS.get(kind, kind)}"),
            evidence=(*self._quotation(file, line), *self._inventory(trouble)),
            absent=kind == "absent",
            exhausted=kind in _EXHAUSTING,
            exception=exception,
            doubtful=kind in _DOUBTFUL,
        )

    def _blanks(self, trouble: Trouble, code: str) -> dict[str, str | float | Message]:
        limits, names = self.limits, _plain(", ".join(trouble.names))
        blanks: dict[str, str | float | Message] = (
            {"name": _plain(trouble.name)} if trouble.name else {}
        )
        match trouble.kind:
            case "exception":
                hint = trouble.exception if trouble.exception in _HINTED else "other"
                told = (key for key, text in _TELLING.items() if re.search(text, trouble.detail))
                hint = next(told, hint)
                hint = "own" if re.search(r"\b(raise|assert)\b", code) else hint
                hint = "unwritten" if trouble.exception == _UNWRITTEN else hint
                error = _plain(f"{trouble.exception}: {trouble.detail}".removesuffix(": "))
                return {"error": error.rstrip(". "), "hint": message(f"run.hint_{hint}")}
            case "syntax":
                cure = "backslash" if "unicodeescape" in trouble.detail else "syntax"
                return {"detail": _plain(trouble.detail), "cure": message(f"run.cure_{cure}")}
            case "absent":
                return {"cure": message("run.cure_name")}
            case "unknown_argument":
                return {
                    "names": names,
                    "known": ", ".join(self.known),
                    "hint": self._alike(trouble),
                }
            case "recipe_name":
                return {
                    "name": _plain(trouble.name),
                    "names": names,
                    "known": ", ".join(self.known),
                }
            case "ambiguous" | "recipe_file" | "recipe_which_file":
                return {"name": _plain(trouble.name), "names": names}
        limit = {
            "cpu": limits.call_cpu_seconds, "sleep": limits.call_wall_seconds,
            "memory": limits.memory_mb, "output": limits.output_kb, "file_size": limits.file_mb,
            "scratch": limits.scratch_mb, "threads": limits.threads,
        }.get(trouble.kind)  # fmt: skip
        if limit is not None:
            return {"limit": limit}
        return {"name": "", "detail": _plain(trouble.detail)} | blanks

    def _alike(self, trouble: Trouble) -> Message | str:
        spellings = {name.casefold(): name for name in reversed(self.known)}
        for name in trouble.names:
            if alike := difflib.get_close_matches(name.casefold(), spellings, n=1, cutoff=0.75):
                return message("run.alike", name=_plain(name), alike=spellings[alike[0]])
        return ""

    def _line(self, file: str, line: int) -> str:
        lines = self.sources[file].lines if file in self.sources else []
        return (
            _printable(lines[line - 1].strip()[:_LONGEST_QUOTE]) if 0 < line <= len(lines) else ""
        )

    def _quotation(self, file: str, line: int) -> list[Block]:
        text = self._line(file, line)
        return [Listing(text=text, title=self.place(file, line))] if text else []

    def _inventory(self, trouble: Trouble) -> list[Block]:
        if trouble.kind == "absent" and trouble.names:
            return [Listing(text="\n".join(trouble.names), title=message("run.found"))]
        return []


def _plain(text: str) -> str:
    for pattern, replacement in _INCIDENTAL:
        text = pattern.sub(replacement, text)
    return _printable(text)


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)
