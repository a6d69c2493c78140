"""How a fresh interpreter is started for the code in `inside`: its paths and its environment."""

import json
import os
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from grader.sandbox.inside import PRODUCT_PACKAGES
from grader.sandbox.libraries import package_folders
from grader.sandbox.profiles import Profile

#: What the interpreter or the linear algebra may need in order to start. Nothing else is passed on.
_INHERITED = ("SYSTEMROOT", "LD_LIBRARY_PATH", "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")
_FOLDERS = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TMPDIR", "TEMP", "TMP")
_FIXED = {
    "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MKL_NUM_THREADS": "1",
    "VECLIB_MAXIMUM_THREADS": "1", "MALLOC_ARENA_MAX": "1", "MPLBACKEND": "agg",
    "PYTHONHASHSEED": "0", "PYTHONUTF8": "1", "TZ": "UTC",
}  # fmt: skip


class SandboxError(RuntimeError):
    """A child could not be started or confined. That is never the student's fault."""


def environment(home: Path | None = None) -> dict[str, str]:
    """A child's variables. `home` stands for the user's own and temporary folders."""
    variables = {name: os.environ[name] for name in _INHERITED if name in os.environ} | _FIXED
    if home:
        variables |= dict.fromkeys(_FOLDERS, str(home))
    if sys.platform == "win32":  # DLLs are sought on the PATH, and conda keeps its own in Library
        prefix = Path(sys.base_prefix)
        variables["PATH"] = os.pathsep.join(map(str, (prefix, prefix / "Library" / "bin")))
    return variables


def command(module: str, profile: Profile, **settings: Any) -> list[str]:
    """No `site`, so no .pth file puts a checkout on the path; nor is the working folder there."""
    here = Path(__file__).resolve()
    settings |= {
        **asdict(profile),
        "libraries": package_folders(),
        "private": [str(here.parents[2] / package) for package in PRODUCT_PACKAGES],
    }
    boot = here.parent / "inside" / "boot.py"
    return [sys.executable, "-S", "-P", str(boot), module, json.dumps(settings)]
