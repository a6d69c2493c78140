"""The languages, and which of them opens a submission."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass

from grader.languages.calls import Failure
from grader.languages.external.program import ExternalProgram
from grader.languages.external.sources import texts_with_suffix
from grader.languages.external.stencils import neighbours_in
from grader.languages.mixed import Mixed, Refused
from grader.languages.python.program import Program as PythonProgram
from grader.languages.python.sources import read_sources
from grader.languages.seam import Program
from reference.message import Message, message
from reports.documents.sheets.starters import UNWRITTEN
from variants.variant import Rules, Variant

Files = Mapping[str, bytes]

_C, _CPP, _HEADERS = (".c",), (".cpp", ".cc", ".cxx", ".c++"), (".h", ".hpp", ".hh", ".hxx", ".inl")
#: C++ that was saved as .c, or lies in headers alone.
_ONLY_CPP = re.compile(r"(?m)^\s*(?:using namespace|#\s*include\s*<(?:iostream|vector|cmath)>)")


@dataclass(frozen=True)
class Language:
    """One entry of `LANGUAGES`."""

    #: As an assignment's `languages` spells it, and as people do.
    key: str
    title: str
    #: The files that hold its code, as text.
    texts: Callable[[Files], Mapping[str, str]]
    open: Callable[[Files, Variant, bool], AbstractContextManager[Program]]
    #: What to install if this machine cannot run it; None if it can.
    cure: Callable[[], Message | None]


def _python_texts(files: Files) -> dict[str, str]:
    return {name: source.text for name, source in read_sources(files)[0].items()}


def _open_python(files: Files, variant: Variant, confined: bool) -> PythonProgram:
    limits, parts = variant.assignment.limits, list(variant.parts)
    return PythonProgram(files, limits, confined=confined, parts=parts)


def _written(texts: dict[str, str]) -> dict[str, str]:
    """Without the starter files that are left as they came, if there is anything else."""
    begun = {n: t for n, t in texts.items() if UNWRITTEN not in t or neighbours_in(t)}
    return begun or texts


def _c_family(key: str, title: str, *, in_cpp: bool) -> Language:
    """If any file is in C++, all are compiled so. The grammars are loaded only when needed."""

    def texts(files: Files) -> dict[str, str]:
        found = _written(texts_with_suffix(files, (*_C, *_CPP, *_HEADERS)))
        is_cpp = any(
            n.lower().endswith(_CPP) or _ONLY_CPP.search(text) for n, text in found.items()
        )
        return found if is_cpp == in_cpp else {}

    def open_(files: Files, variant: Variant, confined: bool) -> ExternalProgram:
        from grader.languages.c.runner import CRunner

        assignment = variant.assignment
        traced = any(part.rules != Rules() for part in variant.parts.values())
        runner = CRunner(
            texts(files), files, assignment.limits, in_cpp=in_cpp, confined=confined, traced=traced
        )
        return ExternalProgram(runner, assignment.limits, assignment.grid_names)

    def cure() -> Message | None:
        from grader.languages.c.toolchain import how_to_install, toolchain

        return None if toolchain(in_cpp) else how_to_install()

    return Language(key, title, texts, open_, cure)


def _octave_texts(files: Files) -> dict[str, str]:
    return texts_with_suffix(files, (".m",))


def _open_octave(files: Files, variant: Variant, confined: bool) -> ExternalProgram:
    from grader.languages.octave.runner import OctaveRunner

    assignment = variant.assignment
    runner = OctaveRunner(_octave_texts(files), files, assignment.limits, confined=confined)
    return ExternalProgram(runner, assignment.limits, assignment.grid_names)


def _octave_cure() -> Message | None:
    from grader.languages.octave.runner import how_to_install, installed

    return None if installed() else how_to_install()


PYTHON = Language("python", "Python", _python_texts, _open_python, lambda: None)
LANGUAGES = (
    PYTHON,
    _c_family("c", "C", in_cpp=False),
    _c_family("c++", "C++", in_cpp=True),
    Language("octave", "MATLAB/Octave", _octave_texts, _open_octave, _octave_cure),
)


def languages_in(files: Files) -> list[Language]:
    """The language that does most of the numerical work, then any others that do some."""
    texts = {language: language.texts(files) for language in LANGUAGES[1:]}
    if not any(texts.values()):
        return [PYTHON]
    texts[PYTHON] = PYTHON.texts(files)
    codes = {language: "\n".join(found.values()) for language, found in texts.items() if found}
    work = {language: neighbours_in(code) for language, code in codes.items()}
    first, *others = sorted(codes, key=lambda each: (work[each], len(codes[each])), reverse=True)
    return [first, *(language for language in others if work[language])]


@contextmanager
def open_program(files: Files, variant: Variant, *, confined: bool) -> Iterator[Program]:
    """The submission in those of its languages that the assignment allows."""
    present, allowed = languages_in(files), variant.assignment.languages
    usable = [language for language in present if language.key in allowed or not allowed]
    if not usable and present[0].texts(files):
        titles = ", ".join(language.title for language in LANGUAGES if language.key in allowed)
        reason = message("tools.not_allowed", language=present[0].title, allowed=titles)
        yield Refused(Failure(reason, message("tools.fault_language")))
        return
    with ExitStack() as stack:
        programs = [
            stack.enter_context(each.open(files, variant, confined)) for each in usable or present
        ]
        yield programs[0] if len(programs) == 1 else Mixed(programs)
