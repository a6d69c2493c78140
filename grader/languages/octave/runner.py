"""Carry out orders on a submission's .m files, in one Octave for each version of their text."""

import shutil
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from grader.languages.calls import Failure
from grader.languages.external import orders as limits_of_runs
from grader.languages.external.failures import LIMIT_KINDS, Failures, missing_tool
from grader.languages.external.folders import data_files, outputs_in
from grader.languages.external.orders import Orders, Outcome
from grader.languages.external.report import REPORT_FILE, Tag, read_report
from grader.languages.octave.errors import failure_of
from grader.languages.octave.preparing import CODE_FOLDER, Preparer, Version
from grader.languages.octave.program_text import Body, ProgramText
from grader.languages.octave.reading import read_sources
from grader.languages.octave.values import cell_of, code_of
from grader.sandbox import profiles
from grader.sandbox.clocks import Clock
from grader.sandbox.inside.scratch import remove
from grader.sandbox.supervisor import Stopped, Supervisor
from reference.message import Message, message
from variants.limits import Limits

#: What the process prints when a run is over.
_DONE = "\x1egridmark\x1e"
#: The address space that Octave takes before it runs anything.
_OWN_MEMORY_MB = 512
#: The passes of loops that take Octave some seconds. No watched task is allowed more.
_MOST_PASSES = 400_000
#: A pass is dear here, and whole layers are computed in one, so a task gets this share of them.
_SHARE_OF_PASSES = 1 / 3


@cache
def installed() -> tuple[str, profiles.Profile] | None:
    """Octave without its windows, and what it reads. None if there is none."""
    found = shutil.which("octave-cli")
    if found is None:
        return None
    prefix = Path(found).resolve().parents[1]
    readable = [str(prefix / folder) for folder in ("lib", "lib64", "share/octave")]
    return found, profiles.running(found, readable)


def how_to_install() -> Message:
    """The cure for a machine that has no Octave."""
    return message("tools.install_octave")


class OctaveRunner:
    """See `Runner`."""

    notes: Sequence[Message] = ()

    def __init__(
        self,
        texts: Mapping[str, str],
        files: Mapping[str, bytes],
        limits: Limits,
        *,
        confined: bool,
    ) -> None:
        self.sources = read_sources(texts)
        self._files, self._limits, self._confined = files, limits, confined
        self._failures = Failures(self.sources, limits)
        self._text = text = ProgramText(self.sources)
        self._bodies = {text.function_of(body): body for body in text.bodies if _is_callable(body)}
        self.functions, self.scripts = list(self._bodies), text.scripts
        self._preparer = Preparer(text)
        self.marks = self._preparer.marks
        self._version: Version | None = None
        self._supervisor: Supervisor | None = None
        self._given: dict[str, bytes] = {}

    def obstacle(self, file: str, *, marked: bool) -> Failure | None:
        """Octave is missing, or refuses a file that MATLAB's grammar refuses too."""
        if not installed():
            return missing_tool("MATLAB/Octave", how_to_install())
        if not self.sources[file].root.has_error:
            return None
        allowed = Clock(self._limits.call_cpu_seconds, self._limits.call_wall_seconds)
        errors = self.run(Orders(file), allowed).errors
        return next((error for error in errors if error.fault.key == "tools.fault_syntax"), None)

    def run(self, orders: Orders, allowed: Clock) -> Outcome:
        """Carry out the orders."""
        return self._run(orders, Version.of(orders), allowed)[0]

    def printed(self, file: str, allowed: Clock) -> dict[str, bytes]:
        """What a script prints and writes."""
        if not installed():
            return {}
        version = replace(Version.of(Orders(file)), prints=True)
        _, output = self._run(Orders(file), version, allowed)
        if not (self._supervisor and self._supervisor.has_child):
            return {}
        return outputs_in(self._supervisor.scratch, self._files, file, output)

    def close(self) -> None:
        """End the process."""
        if self._supervisor:
            self._supervisor.close()

    def _run(self, orders: Orders, version: Version, allowed: Clock) -> tuple[Outcome, bytes]:
        supervisor, taken = self._supervisor_of(version, orders.file), Clock()
        home = (orders.file, orders.function.line if orders.function else 0)
        code = self._request(orders, version).encode()
        try:
            output = supervisor.exchange(b"%8d%b" % (len(code), code), self._read, allowed, taken)
        except Stopped as stop:
            cause = "file_size" if self._has_full_file(supervisor.scratch) else stop.cause
            supervisor.close()
            crash = self._failures.at(home, "tools.octave_crash", "tools.fault_crash")
            failure = self._failures.over_limit(home, cause) if cause in LIMIT_KINDS else crash
            return Outcome(errors=(failure,), taken=taken), b""
        report, origins = read_report(supervisor.scratch), self._preparer.origins(version)
        errors = [failure_of(self._failures, text, origins, home) for text in report.errors]
        if self._has_full_file(supervisor.scratch):
            errors = [self._failures.over_limit(home, "file_size")]
        if orders.budget:  # a script may well end with `exit`
            errors = [error for error in errors if error.fault.key != "run.fault_exit"]
        return Outcome(report, tuple(errors), taken), output

    def _read(self, received: bytearray, ended: bool) -> bytes | None:
        if len(received) > self._limits.output_kb * 1024:
            raise Stopped("output")
        if received.endswith(_DONE.encode()):
            return bytes(received[: -len(_DONE)])
        if ended:
            raise Stopped("crash")
        return None

    def _has_full_file(self, folder: Path) -> bool:
        sizes = (path.lstat().st_size for path in folder.iterdir())
        return any(size >= self._limits.file_mb * 2**20 for size in sizes)

    def _supervisor_of(self, version: Version, file: str) -> Supervisor:
        """That of the last run if its version is the same, less the files that the run made."""
        if self._supervisor and version == self._version and self._is_restored(self._supervisor):
            return self._supervisor
        self.close()
        octave = installed()
        assert octave
        self._given = data_files(self._files, file, self.sources)
        start = (
            f'warning ("off", "all"); addpath (fullfile (pwd (), "{CODE_FOLDER}"));'
            f" gridmark_serve (char ({list(_DONE.encode())}));"
        )
        command = [octave[0], "--norc", "--no-history", "--no-line-editing", "-q", "--eval", start]
        limits = self._limits.model_copy(
            update={"memory_mb": self._limits.memory_mb + _OWN_MEMORY_MB}
        )
        files = self._given | self._preparer.files(version)
        self._supervisor = Supervisor(
            octave[1], files, limits, confined=self._confined, command=command
        )
        self._version = version
        return self._supervisor

    def _is_restored(self, supervisor: Supervisor) -> bool:
        """Remove what the last run wrote. False if it may have left more than that."""
        if any(b"persistent" in source.code for source in self.sources.values()):
            return False
        kept = {CODE_FOLDER, *(name.partition("/")[0] for name in self._given)}
        for path in list(supervisor.scratch.iterdir()) if supervisor.has_child else ():
            if path.name not in kept:
                remove(path) if path.is_dir() and not path.is_symlink() else path.unlink()
            elif path.is_file() and path.read_bytes() != self._given.get(path.name):
                return False
        return True

    def _request(self, orders: Orders, version: Version) -> str:
        """Code that sets `o`, which gridmark_serve.m reads. Indices count from 1 there."""
        marks = self.marks
        take, take_pass = (orders.take[0] + 1, orders.take[1]) if orders.take else (0, 0)
        by_stage: list[list[int]] = [[] for _ in marks.stages]
        for index, watch in enumerate(marks.watches, start=1):
            by_stage[watch.stage].append(index)
        sites = range(len(marks.sites))
        fields = {
            **self._target(orders),
            "given": cell_of(map(code_of, orders.arguments)),
            "points": orders.points,
            "is_set": [int(site in orders.values) for site in sites],
            "settings": cell_of(code_of(orders.values.get(site, 0)) for site in sites),
            "samples": cell_of(code_of(np.array(point)) for point in orders.samples),
            "skipped": [int(stage in orders.skip) for stage in range(len(marks.stages))],
            "watches": cell_of(map(str, by_stage)),
            "variables": cell_of(map(code_of, self._preparer.stages.variables)),
            "take": take,
            "take_pass": take_pass,
            "budget": min(orders.budget * _SHARE_OF_PASSES, _MOST_PASSES) // 1,
            "format": code_of("long" if version.prints else "short"),
            "report": code_of(REPORT_FILE),
            "reported_passes": limits_of_runs.REPORTED_PASSES,
            "most_answers": limits_of_runs.MOST_ANSWERS,
            "most_watched_values": limits_of_runs.MOST_WATCHED_VALUES,
            "room_to_watch": limits_of_runs.ROOM_TO_WATCH,
            **{f"tags.{tag.name}": tag.value for tag in Tag},
        }
        return " ".join(f"o.{name} = {value};" for name, value in fields.items())

    def _target(self, orders: Orders) -> dict[str, object]:
        body = self._bodies[orders.function] if orders.function else self._text.heads[orders.file]
        own_name = self._preparer.script_name(orders.file)
        is_local = bool(body.name) and not body.is_primary
        return {
            "script": code_of(f"{CODE_FOLDER}/{own_name}.m"),
            "definitions": code_of(
                f"{CODE_FOLDER}/{self._preparer.definitions_name(orders.file)}.m" * is_local
            ),
            "function": code_of(own_name if body.is_primary else body.name),
            "outputs": len(body.outputs) if orders.function else 0,
        }


def _is_callable(body: Body) -> bool:
    """A nested function lives on its parent's variables."""
    parent = body.node.parent
    return bool(body.name) and parent is not None and parent.type == "source_file"
