"""The log of a watched run's arrays: each state of a variable that the program went on to use."""

import re
from dataclasses import dataclass, field
from typing import Any

from .....sandbox.inside.frames import Array
from .arrays import arrays_in
from .visits import Frame, Visit, joined

#: They keep a reply to a few megabytes. Of an array beyond them only the shape is told.
_MOST_VALUES, _MOST_SIGHTINGS = 2_000_000, 900
_END_NODES = 2


@dataclass(eq=False)
class Sighting:
    """An array, as one variable held it at the end of one stage."""

    values: Array
    #: What the parent is told about it.
    facts: dict[str, Any]
    #: The passes of the loops round it, within its function.
    passes: tuple[tuple[str, int], ...]
    sources: list["Sighting"] = field(default_factory=list)
    superseded: bool = False


class Sightings:
    """Looks at a frame's variables as each stage ends."""

    def __init__(self) -> None:
        self._all: list[Sighting] = []
        self._latest: dict[tuple[Frame, str], Sighting] = {}

    def look(self, visit: Visit, *, worked: bool, broken: bool, moment: int) -> None:
        """Log what has changed. A stage that `worked` may have changed what it does not name."""
        assert visit.stage
        frame, mentions = visit.frame, visit.stage.mentions
        variables = frame.variables()
        for name in mentions - variables.keys():
            variables[name] = frame.python.f_globals.get(name)
        changed, used = [], []
        for name, value in sorted(variables.items(), key=lambda item: item[0]):
            if (worked and not name.startswith("__")) or name in mentions or name in frame.outputs:
                for path, values in arrays_in(name, value):
                    last = self._latest.get((frame, path))
                    if last is None or name in frame.outputs or _is_new(last, values, visit):
                        changed.append(self._logged(visit, name, path, values, worked))
                        if last is None and name in mentions - visit.stage.writes:
                            used.append(changed[-1])  # a parameter, met for the first time
                    elif _last_word(path) in mentions:
                        used.append(last)
        for sighting in used:
            sighting.facts["used"] = True
        for sighting in changed:
            sighting.sources += [] if sighting in used else used
            sighting.facts["solved"] |= any(_rearranges(sighting, source) for source in used)
            sighting.facts |= {"broken": broken, "moment": moment}

    def _logged(self, visit: Visit, name: str, path: str, values: Array, worked: bool) -> Sighting:
        assert visit.stage
        frame, loops = visit.frame, visit.loops()
        output = name in frame.outputs
        made = worked and name in visit.stage.writes
        words = [path, *visit.words * output, *frame.words * (made or name == "return")]
        words += [word for loop in loops if loop.frame is frame for word in loop.words]
        facts = {
            "take": f"{frame.name}.{path}" if frame.name else path,
            "at": joined(visit.address()),
            "file": visit.stage.file,
            "line": visit.stage.line,
            "words": [word[:100] for word in words[:20]],
            "callers": visit.callers(),
            "loops": [joined(loop.address()) for loop in loops],
            "used": output,
            "shown": name == "plot" and output,
            "made": made,
            "solved": visit.stage.recurs and (name in visit.stage.writes or output),
        }
        passes = tuple((loop.label, loop.passes) for loop in loops if loop.frame is frame)
        sighting = Sighting(values.copy(), facts, passes)
        last = self._latest.get((frame, path))
        continues = not output and name not in visit.stage.replaces
        if last and continues and last.passes == passes and not last.facts["used"]:
            last.superseded, sighting.sources = True, list(last.sources)
            facts["solved"] = facts["solved"] or last.facts["solved"]
            if last.facts["made"]:
                facts |= {"made": True, "words": last.facts["words"]}
        self._latest[frame, path] = sighting
        self._all.append(sighting)
        return sighting

    def report(self) -> tuple[list[dict[str, Any]], list[Array]]:
        """The facts of each sighting, and the distinct arrays that they refer to by index."""
        kept = [sighting for sighting in self._all if not sighting.superseded][:_MOST_SIGHTINGS]
        numbers = {sighting: number for number, sighting in enumerate(kept)}
        indices: dict[tuple[Any, bytes], int] = {}
        arrays: list[Array] = []
        room, told = _MOST_VALUES, []
        for sighting in kept:
            content = (sighting.values.shape, sighting.values.tobytes())
            if content not in indices and sighting.values.size <= room:
                indices[content] = len(arrays)
                arrays.append(sighting.values)
                room -= sighting.values.size
            sources = sorted({numbers[source] for source in sighting.sources if source in numbers})
            where = {"array": indices.get(content), "shape": content[0], "sources": sources}
            told.append(sighting.facts | where)
        return told, arrays


def _is_new(last: Sighting, values: Array, visit: Visit) -> bool:
    """The variable has changed, or was last seen inside the loop that has just ended."""
    if last.values.shape != values.shape or last.values.tobytes() != values.tobytes():
        return True
    return any(label == visit.label for label, _ in last.passes) and last.facts["made"]


def _rearranges(sighting: Sighting, source: Sighting) -> bool:
    """Whether it is mostly the values of a solved array: reversed, cut, or with its ends added."""
    alike = abs(len(sighting.values) - len(source.values)) <= _END_NODES
    if sighting.facts["solved"] or not source.facts["solved"] or not alike:
        return False
    middle = sighting.values.flat[sighting.values.size // 2]
    return bool(middle and (source.values == middle).any())


def _last_word(path: str) -> str:
    return str(re.findall(r"[^\W\d]\w*", path)[-1])
