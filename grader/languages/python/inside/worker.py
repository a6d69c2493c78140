"""The child's loop: read a request, run the student's code, send back plain numbers."""

import faulthandler
import json
import math
import os
import signal
import sys
from collections.abc import Callable
from typing import Any, NoReturn

from ....sandbox.inside.frames import LENGTHS, Array, pack, unpack_arrays
from . import SLOW_IMPORTS, inputs
from .diagnosis import diagnose
from .entry import Entry
from .finding import find_entry
from .library import Library
from .loading import cause_of
from .results import arrays_of, tabulate
from .surroundings import Surroundings, adapt_libraries
from .tracing import Tracer
from .trouble import Trouble
from .watching.marking import marked
from .watching.reporting import outline, watch
from .watching.running import WatchedEntry

_Answer = tuple[dict[str, Any], list[Array]]
_leave = os._exit


def prepare() -> None:
    """What is the same for every program, and so is done before the fork."""
    adapt_libraries()


def serve(allow: Callable[[float, float], None] = lambda cpu, wall: None) -> NoReturn:
    """The channel arrives as descriptors 0 and 1, and stacks go to 2. The program gets none."""
    requests, replies, stacks = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"), os.dup(2)
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in range(3):
        os.dup2(nowhere, descriptor)
    faulthandler.enable(stacks)
    if hasattr(signal, "SIGUSR1"):
        faulthandler.register(signal.SIGUSR1, stacks, chain=True)
    request: dict[str, Any] = {}

    def reply(header: dict[str, Any], arrays: list[Array]) -> None:
        allow(math.inf, math.inf)
        replies.write(pack({"serial": request["serial"], **header}, arrays))
        replies.flush()

    def halt(trouble: Trouble) -> NoReturn:
        """Report and exit on the spot, where the program's `except:` cannot intervene."""
        reply({"trouble": diagnose(trouble, work.library, here=True), "spent": True}, [])
        _leave(0)

    while lengths := requests.read(LENGTHS.size):
        text_bytes, value_bytes = LENGTHS.unpack(lengths)
        request = json.loads(requests.read(text_bytes))
        arrays = unpack_arrays(request["shapes"], requests.read(value_bytes))
        allow(request["cpu_seconds"], request["wall_seconds"])
        if "sources" in request:
            work = _Work(Library(request["sources"]), Surroundings(request["limits"], halt))
        reply(*work.answer(request, arrays))
    _leave(0)


class _Work:
    """One submission's requests. They find a function, call it, or serve discovery."""

    def __init__(self, library: Library, surroundings: Surroundings) -> None:
        self.library, self._surroundings = library, surroundings
        self._entries: dict[int, Entry | WatchedEntry] = {}

    def answer(self, request: dict[str, Any], arrays: list[Array]) -> _Answer:
        try:
            header, results = self._persist(request, arrays)
        except BaseException as error:
            facts = diagnose(error, self.library)
            if facts["kind"] == "none" and self._surroundings.printed:
                facts["kind"] = "printed"
            header, results = {"trouble": facts, "spent": facts["kind"] == "memory"}, []
            header["blames_stand_in"] = self._surroundings.stand_ins.to_blame(cause_of(error))
        header["spent"] = header.get("spent") or self._surroundings.spoiled()
        header["imported"] = [name for name in SLOW_IMPORTS if name in sys.modules]
        return header, results

    def _persist(self, request: dict[str, Any], arrays: list[Array]) -> _Answer:
        """A name may be missing because its statement was left out. Then try again with it."""
        try:
            return self._attempt(request, arrays)
        except (Exception, Trouble) as error:
            cause, entry = cause_of(error), self._entries.get(request.get("entry", -1))
            missed = cause.name or "" if type(cause) is NameError else ""
            if isinstance(entry, Entry) and entry.plan.supply(missed):
                return self._persist(request, arrays)
            raise

    def _attempt(self, request: dict[str, Any], arrays: list[Array]) -> _Answer:
        self._surroundings.reset()
        self._surroundings.stand_ins.reset(prefer_real=request.get("real_display", False))
        if "outline" in request:
            return {"outline": outline(marked(self.library))}, []
        if "watch" in request:
            recipe, given = request["watch"], inputs.rebuild(request["arguments"], arrays)
            watched = WatchedEntry(self.library, self._surroundings, recipe["file"], recipe, given)
            return watch(watched, given, request["budget"], request["points"])
        if request["entry"] not in self._entries:
            entry = find_entry(self.library, self._surroundings, **request["wanted"])
            self._entries[request["entry"]] = entry
        entry = self._entries[request["entry"]]
        if "arguments" not in request:
            return {"found": entry.description()}, []
        tracer = Tracer() if request["trace"] else None
        function = entry.bind(inputs.rebuild(request["arguments"], arrays), tracer)
        points = inputs.rebuild(request["points"], arrays)
        results = [tabulate(function, points)] if points else arrays_of(function({}))
        return {"calls": tracer.calls() if tracer else []}, results
