"""Run the compiler in the sandbox, under limits of its own."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files as package_files

from grader.languages.c.formulas import constants_header
from grader.languages.c.reading import RUNTIME_FOLDER
from grader.languages.c.toolchain import Toolchain
from grader.languages.c.units import Unit
from grader.sandbox.clocks import Clock
from grader.sandbox.commands import run_command
from grader.sandbox.launching import SandboxError
from variants.limits import Limits

EXECUTABLE = "gridmark-program.exe"
#: Eigen takes 4 s and 330 MB. The kernel holds each of the compiler's processes to these limits.
COMPILER_LIMITS = Limits(submission_cpu_seconds=40, memory_mb=2048, output_kb=1024, file_mb=64)
#: The driver only waits for its passes, so this bounds a compilation on a very busy machine.
_PATIENCE = Clock(cpu=300, wall=300)
#: The libraries to link, by the beginning of a header's name.
_LIBRARIES = {
    "gsl/": ("-lgsl", "-lgslcblas"), "lapacke": ("-llapacke",), "armadillo": ("-larmadillo",),
    "fftw3": ("-lfftw3",), "thread": ("-pthread",), "pthread": ("-pthread",),
}  # fmt: skip
_RUNTIME_OBJECT, _OWN_MAIN = f"{RUNTIME_FOLDER}/runtime.o", f"{RUNTIME_FOLDER}/main.c"


@dataclass(frozen=True)
class Compiled:
    """What the compiler made and said."""

    #: None if it failed.
    product: bytes | None
    said: str


@dataclass(frozen=True)
class Compiler:
    """Compiles for one language."""

    tools: Toolchain
    in_cpp: bool
    confined: bool

    def program(self, files: Mapping[str, bytes], unit: Unit, headers: Sequence[str]) -> Compiled:
        """Compile and link a unit, with some of the runtime's `headers` before each file."""
        newer = "usual.h" in headers
        language = ["-xc++", f"-std=gnu++{20 if newer else 17}", "-fpermissive", "-includemath.h"]
        forced = [f"-include{RUNTIME_FOLDER}/{name}" for name in ("gridmark.h", *headers)]
        libraries = [
            flag
            for start, flags in _LIBRARIES.items()
            if any(name.startswith(start) for name in unit.reached)
            for flag in flags
        ]
        command = [
            *self.tools.flags,
            *(language if self.in_cpp else ["-xc", "-std=gnu17", "-fcommon"]),
            *["-DGRIDMARK_USUAL"] * newer,
            *forced,
            "-I.",
            *(f"./{name}" for name in (*unit.compiled, *[_OWN_MAIN] * (not unit.has_main))),
            "-xnone",
            _RUNTIME_OBJECT,
            *libraries,
            *["-no-pie", "-ldl"] * (self.tools.addr2line is not None),
            "-lm",
        ]
        ours = {_RUNTIME_OBJECT: _runtime_object(self)}
        ours[_OWN_MAIN] = b"int main(void) { gridmark_start(); }\n"
        return self.run(command, {**_runtime_files(), **files, **ours})

    def run(self, options: Sequence[str], files: Mapping[str, bytes]) -> Compiled:
        """Run the compiler with these options on a copy of the files."""
        return self._run([self.tools.driver, *options, "-o", EXECUTABLE], files)

    def lines_at(self, executable: bytes, addresses: Sequence[str]) -> list[str]:
        """For each address, `file:line` as far as that is known."""
        if not self.tools.addr2line or not addresses:
            return []
        command = [self.tools.addr2line, "-e", "crashed", *addresses]
        return self._run(command, {"crashed": executable}).said.splitlines()

    def _run(self, command: Sequence[str], files: Mapping[str, bytes]) -> Compiled:
        profile, limits = self.tools.compiling, COMPILER_LIMITS
        with run_command(profile, command, files, limits, _PATIENCE, confined=self.confined) as run:
            made = run.scratch / EXECUTABLE
            whole = made.is_file() and not run.stopped and EXECUTABLE not in files
            said = run.output.decode("utf-8", "replace").replace(f"{run.scratch}{os.sep}", "")
            said = said.replace("‘", "'").replace("’", "'")  # which depend on the locale
            return Compiled(made.read_bytes() if whole else None, said)


@cache
def _runtime_files() -> dict[str, bytes]:
    folder = package_files(__package__) / "runtime"
    found = {entry.name: entry.read_bytes() for entry in folder.iterdir() if entry.is_file()}
    found |= {"constants.h": constants_header(os.devnull), "baked.h": b""}
    return {f"{RUNTIME_FOLDER}/{name}": content for name, content in found.items()}


@cache
def _runtime_object(compiler: Compiler) -> bytes:
    """Compiled once in each process."""
    options = ["-xc", "-std=gnu17", "-w", "-pipe", "-c", f"{RUNTIME_FOLDER}/runtime.c"]
    compiled = compiler.run(options, _runtime_files())
    if compiled.product is None:
        raise SandboxError(f"the compiler does not work: {compiled.said[:300]}")
    return compiled.product
