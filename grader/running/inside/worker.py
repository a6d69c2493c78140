"""The child's loop: read a request, run the student's code, send back plain numbers."""

import faulthandler
import json
import math
import os
import signal
from collections.abc import Callable
from typing import Any, NoReturn

from . import inputs
from .diagnosis import diagnose
from .entry import Entry
from .finding import find_entry
from .frames import LENGTHS, Array, pack, unpack_arrays
from .library import Library
from .results import arrays_of, tabulate
from .surroundings import Surroundings, adapt_libraries
from .tracing import Tracer
from .trouble import Trouble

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
    def __init__(self, library: Library, surroundings: Surroundings) -> None:
        self.library, self._surroundings = library, surroundings
        self._entries: dict[int, Entry] = {}
        self._drawing_is_blameless = False

    def answer(
        self, request: dict[str, Any], arrays: list[Array]
    ) -> tuple[dict[str, Any], list[Array]]:
        header, results = self._attempt(request, arrays)
        stand_ins = self._surroundings.stand_ins
        if "trouble" in header and stand_ins.may_have_mattered and not self._drawing_is_blameless:
            # The program may read back what it drew: give it the real library.
            stand_ins.prefer_real = True
            second_header, second_results = self._attempt(request, arrays)
            if "trouble" not in second_header:
                header, results = second_header, second_results
            else:
                stand_ins.prefer_real, self._drawing_is_blameless = False, True
        return {"spent": self._surroundings.spoiled(), **header}, results

    def _attempt(
        self, request: dict[str, Any], arrays: list[Array]
    ) -> tuple[dict[str, Any], list[Array]]:
        try:
            self._surroundings.reset()
            if request["entry"] not in self._entries:
                entry = find_entry(self.library, self._surroundings, **request["wanted"])
                self._entries[request["entry"]] = entry
            entry = self._entries[request["entry"]]
            if "arguments" not in request:
                return {"found": entry.description()}, []
            arguments = inputs.rebuild(request["arguments"], arrays)
            tracer = Tracer() if request["trace"] else None
            if points := inputs.rebuild(request["points"], arrays):
                results = [tabulate(entry.bind(arguments, tracer), points)]
            else:
                results = arrays_of(entry.bind(arguments, tracer)({}))
            return {"calls": tracer.calls() if tracer else []}, results
        except BaseException as error:
            facts = diagnose(error, self.library)
            if facts["kind"] == "none" and self._surroundings.printed:
                facts["kind"] = "printed"
            return {"trouble": facts, **({"spent": True} if facts["kind"] == "memory" else {})}, []
