"""What a command costs, with every process that it starts."""

import contextlib
import ctypes
import os
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

#: From <linux/prctl.h>: orphaned descendants become our children, so that their time is counted.
PR_SET_CHILD_SUBREAPER = 36


@dataclass(frozen=True)
class Cost:
    cpu: float
    wall: float
    #: Of the largest single process.
    peak_mb: float

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.cpu + other.cpu, self.wall + other.wall, max(self.peak_mb, other.peak_mb))


def cost_of(command: Sequence[object], *, cwd: Path, cores: int = 1, env=None) -> Cost:
    """Run the command on so many cores. The calling process must have no other children."""
    allowed = sorted(os.sched_getaffinity(0))
    if len(allowed) < cores:
        raise SystemExit(f"This measurement needs {cores} cores.")
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            [str(word) for word in command],
            cwd=cwd,
            env=env,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            preexec_fn=lambda: os.sched_setaffinity(0, allowed[:cores]),
        )
        _, status, usage = os.wait4(process.pid, 0)
        wall, usages = time.perf_counter() - start, [usage]
        process.returncode = os.waitstatus_to_exitcode(status)
        with contextlib.suppress(ChildProcessError):
            while True:
                usages.append(os.wait4(-1, 0)[2])
        if process.returncode:
            output.seek(0)
            raise SystemExit(f"{output.read()[-3000:]}\n{process.args} gave {process.returncode}")
    cpu = sum(usage.ru_utime + usage.ru_stime for usage in usages)
    return Cost(cpu, wall, max(usage.ru_maxrss for usage in usages) / 1024)


def expect_files(folder: Path, pattern: str, count: int) -> None:
    """A grader that skipped some of the work would look fast."""
    if (found := len(list(folder.glob(pattern)))) != count:
        raise SystemExit(f"Expected {count} of {pattern} in {folder}, but there are {found}.")
