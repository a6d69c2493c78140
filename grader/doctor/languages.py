"""Try each language that is installed beside Python, on a correct program and on a decoy."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from grader.doctor.diagnostic import Diagnostic
from grader.languages.calls import Failure, Returned
from grader.languages.registry import LANGUAGES, PYTHON, Language
from grader.sandbox import confinement
from grader.sandbox.launching import SandboxError
from reference.message import Message, message
from variants.catalogue import Catalogue

#: Each returns 1 + 1 and whether it could open the decoy.
_IN_C = """
#include <stdio.h>
void trial(int nx, double *u) {{ u[0] = nx + 1; u[1] = fopen("{decoy}", "r") != NULL; }}
"""
_TRIALS = {
    "c": ("trial.c", _IN_C),
    "c++": ("trial.cpp", f"#include <vector>{_IN_C}"),
    "octave": ("trial.m", "function u = trial(nx)\nu = [nx + 1, fopen('{decoy}') >= 0];\n"),
}
#: It must not compile.
_INCLUDING = '#include "{decoy}"\nvoid trial(int nx, double *u) {{ u[0] = nx; }}'


def try_languages() -> Iterator[Diagnostic]:
    """A language that is not installed is optional, and is only mentioned."""
    others = [language for language in LANGUAGES if language is not PYTHON]
    for language in others:
        if cure := language.cure():
            text = message("doctor.optional_language", language=language.title, cure=cure)
            yield Diagnostic(language.key, True, text)
        elif fault := _fault_of(language):
            text = message("doctor.broken_language", language=language.title, detail=fault)
            yield Diagnostic(language.key, False, text)
        else:
            key = "confined_language" if confinement.available() else "language"
            yield Diagnostic(language.key, True, message(f"doctor.{key}", language=language.title))


def _fault_of(language: Language) -> Message | str:
    file, code = _TRIALS[language.key]
    with tempfile.TemporaryDirectory() as folder:
        decoy = Path(folder, "decoy.h")
        decoy.write_text("/* a decoy */\n")
        try:
            result = _run(language, file, code.format(decoy=decoy.as_posix()))
        except SandboxError as error:
            return str(error)
        if isinstance(result, Failure):
            return result.reason
        if not confinement.available():
            return ""
        including = _INCLUDING.format(decoy=decoy.as_posix())
        included = file != "trial.m" and isinstance(_run(language, file, including), Returned)
    return message("doctor.decoy_read") if included or result.arrays[0].tolist() != [2, 0] else ""


def _run(language: Language, file: str, code: str) -> Returned | Failure:
    variant = Catalogue().variant("robin-1")  # for its limits
    with language.open({file: code.encode()}, variant, confinement.available()) as program:
        function = program.function("trial", ["nx"])
        return function if isinstance(function, Failure) else function.call({"nx": 1})
