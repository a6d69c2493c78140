"""The compiler on this machine, and what it needs to read and to start."""

import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from grader.sandbox import profiles
from reference.message import Message, message

_DRIVERS = {False: ("gcc", "g++", "clang", "cc"), True: ("g++", "clang++", "c++")}
_PASSES = ("cc1", "cc1plus", "collect2", "as", "ld")
_INCLUDE_FOLDERS = ("/usr/include", "/usr/local/include", "/opt/homebrew/include")
#: Uninitialised variables start as zeros, and an index out of range ends the run. Both keep the
#: mark the same from run to run. The first needs GCC 12.
_ZEROING = "-ftrivial-auto-var-init=zero"
_FLAGS = (
    "-O0", "-g1", "-fsanitize=bounds", "-fsanitize-undefined-trap-on-error",
    "-fno-stack-protector", "-ffp-contract=off", "-Wuninitialized", "-Wno-narrowing",
    "-fno-diagnostics-color", "-pipe", "-D_USE_MATH_DEFINES", "-D_GLIBCXX_ASSERTIONS",
    "-DEIGEN_INITIALIZE_MATRICES_BY_ZERO",
)  # fmt: skip


@dataclass(frozen=True)
class Toolchain:
    """A compiler, with its profile and the one of what it makes."""

    driver: str
    flags: tuple[str, ...]
    #: What turns an address into a line, where there is one.
    addr2line: str | None
    compiling: profiles.Profile
    running: profiles.Profile


@cache
def toolchain(in_cpp: bool) -> Toolchain | None:
    """None if no compiler for the language is installed."""
    driver = next(filter(None, map(shutil.which, _DRIVERS[in_cpp])), None)
    if driver is None:
        return None
    # Not the wrapper of a compiler cache, which would write outside the scratch folder.
    if Path(driver).resolve().stem == "ccache":
        driver = shutil.which(Path(driver).name, path="/usr/bin") or driver
    prefix = Path(driver).resolve().parents[1]
    passes = (_asked(driver, f"-print-prog-name={name}") for name in _PASSES)
    addr2line = shutil.which("addr2line") if sys.platform == "linux" else None
    tools = [driver, *filter(None, map(shutil.which, passes)), *filter(None, [addr2line])]
    includes = [Path(folder) for folder in (*_INCLUDE_FOLDERS, prefix / "include")]
    eigen = [f"-isystem{folder}" for root in includes if (folder := root / "eigen3").is_dir()]
    zeroes = _asked(driver, _ZEROING, "-E", "-dM", "-xc", "-") != ""
    libraries = [str(prefix / folder) for folder in ("lib", "lib64")]
    return Toolchain(
        driver,
        (*_FLAGS, *[_ZEROING] * zeroes, *eigen[:1], *["-fno-pie"] * (addr2line is not None)),
        addr2line,
        profiles.compiling(tools, [*map(str, includes), *libraries, str(prefix / "libexec/gcc")]),
        profiles.running(None, libraries),
    )


def how_to_install() -> Message:
    """The cure for a machine that has no compiler."""
    return message("tools.install_compiler")


def _asked(driver: str, *options: str) -> str:
    """The compiler's answer to a question of our own. It is given no student's file."""
    done = subprocess.run([driver, *options], input="", capture_output=True, text=True, check=False)
    return done.stdout.strip() if done.returncode == 0 else ""
