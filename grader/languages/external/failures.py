"""Put what went wrong into words that name the file, the line and the cure."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.languages.calls import Failure
from grader.languages.external.sources import Source
from reference.message import Message, message
from reports.blocks import Listing
from variants.limits import Limits

#: A file and a line. The line is 0 where it is not known.
Place = tuple[str, int]

#: A longer line of code, or message of a tool, is cut when it is quoted.
_LONGEST_QUOTE = 200
_SCRATCH_FOLDER = re.compile(r"(?:\w:)?(?:[/\\][^/\\\s'\"]+)*[/\\]gridmark-\w+[/\\]?")
#: For each limit: the field of `Limits` that sets it, and the fault that it counts as.
_LIMITS = {
    "cpu": ("call_cpu_seconds", "cpu"), "budget": ("call_cpu_seconds", "cpu"),
    "sleep": ("call_wall_seconds", "sleep"), "memory": ("memory_mb", "memory"),
    "output": ("output_kb", "output"), "file_size": ("file_mb", "scratch"),
    "scratch": ("scratch_mb", "scratch"), "threads": ("threads", "threads"),
}  # fmt: skip
LIMIT_KINDS = frozenset(_LIMITS)


@dataclass(frozen=True)
class Failures:
    """All that the wording of one program's failures depends on."""

    sources: Mapping[str, Source]
    limits: Limits

    def place(self, file: str, line: int) -> Message:
        """A line of the code in words, or just its file."""
        if file in self.sources and 0 < line <= len(self.sources[file].lines):
            return message("run.place", file=file, line=line)
        return message("run.place_unknown", name=quoted(file))

    def at(self, place: Place, key: str, fault: str, **blanks: str | float | Message) -> Failure:
        """A failure in the student's code, with its line quoted. Both keys name their topics."""
        file, line = place
        lines = self.sources[file].lines if file in self.sources else []
        code = quoted(lines[line - 1]) if 0 < line <= len(lines) else ""
        evidence = (Listing(text=code, title=self.place(*place)),) if code else ()
        return Failure(message(key, place=self.place(*place), **blanks), message(fault), evidence)

    def for_review(self, place: Place, key: str, fault: str, **blanks: str | Message) -> Failure:
        """The same, where this machine or Gridmark may be at fault and not the student."""
        return replace(self.at(place, key, fault, **blanks), doubtful=True)

    def over_limit(self, place: Place, kind: str) -> Failure:
        """The run broke the limit of that kind, which is one of `LIMIT_KINDS`."""
        field, fault = _LIMITS[kind]
        blanks = {"limit": getattr(self.limits, field), "function": quoted(place[0])}
        return replace(
            self.at(place, f"run.{kind}", f"run.fault_{fault}", **blanks), exhausted=True
        )


def missing_tool(language: str, cure: Message) -> Failure:
    """This machine cannot run the language."""
    reason = message("tools.missing", language=language, cure=cure)
    return Failure(reason, message("tools.fault_missing"), doubtful=True)


def quoted(text: str) -> str:
    """Text from a program or its tools: short, printable, and silent about this machine.

    >>> quoted("cannot open /tmp/gridmark-x1/gridmark-y2/data.txt\\n")
    'cannot open data.txt'
    """
    text = _SCRATCH_FOLDER.sub("", text[: 10 * _LONGEST_QUOTE]).strip()[:_LONGEST_QUOTE]
    return "".join(letter if letter.isprintable() else " " for letter in text)
