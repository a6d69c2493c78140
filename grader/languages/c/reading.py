"""Read a submission's C and C++, and mend what only another compiler or system would accept."""

import posixpath
import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import PurePosixPath

import tree_sitter_cpp
from tree_sitter import Language, Parser

from grader.languages.external.sources import MOST_PARSED_BYTES, Source, blanked, tractable

#: Where the runtime's files lie while a program is compiled.
RUNTIME_FOLDER = ".gridmark"
INCLUDE = re.compile(rb'(?m)^([ \t]*#[ \t]*include[ \t]*)([<"])([^">\n]*)[">]')

_LITERAL = rb'R"(\w*)\((?s:.*?)\)\1"|"(?:\\(?s:.)|[^"\\\n])*"|(?<!\w)\'(?:\\.|[^\'\\\n])*\''
_COMMENT_OR_LITERAL = re.compile(rb"//(?:\\\n|[^\n])*|/\*(?s:.*?)(?:\*/|\Z)|" + _LITERAL)
#: The headers of other systems, by the runtime's file that stands in for them.
_STAND_INS = {
    "console.h": "conio.h windows.h tchar.h direct.h io.h dos.h process.h crtdbg.h targetver.h "
    "sdkddkver.h corecrt_math_defines.h corecrt_math.h omp.h",
    "usual.h": "stdafx.h pch.h iostream.h fstream.h iomanip.h",
    "everything.hpp": "stdc++.h",
    "plots.hpp": "matplotlibcpp.h",
}
#: Libraries that are handed in along with the work. They are compiled as they are.
_LIBRARY_FOLDERS = frozenset({"eigen", "eigen3", "boost", "unsupported", "cmakefiles"})
#: Names that students give to variables, and that Linux's C library or C++17 has taken. The
#: library's functions of the second kind are still called.
_UNUSED, _USED = (
    rb"gamma|beta|[yj][01n]|legendre|hermite|laguerre",
    rb"index|time|div|data|size|byte",
)
_TAKEN = _UNUSED + b"|" + _USED
#: Names that are free in C, and that the grammar knows as words of C++.
_ONLY_IN_C = rb"\b(?:explicit|new|delete|class|this|template|operator|try|catch|private|public)\b"
_ALLOCATOR = rb"(?:\bstd\s*)?(?:::\s*)?(?<![\w.>])(malloc|calloc|realloc|free)\b(?=\s*\()"
_SINGLE = rb"\b(sin|cos|tan|exp|log|pow|sqrt|fabs|sinh|cosh|atan)f\b(?=\s*\()"
#: The grammar knows no `new double*[n]`. It is shown the same text without the stars.
_NEW_POINTERS = re.compile(rb"(\bnew\s+[\w: ]+?)([* ]*\*[* ]*)(?=\[)")


def read_sources(texts: Mapping[str, str], *, in_cpp: bool) -> dict[str, Source]:
    """The student's own files, parsed. Their lines keep their numbers."""
    codes, room = {}, MOST_PARSED_BYTES
    for name, text in texts.items():
        folders = (folder.lower().split("-")[0] for folder in PurePosixPath(name).parts[:-1])
        is_library = not _LIBRARY_FOLDERS.isdisjoint(folders) or _stand_in(name) == "plots.hpp"
        if not is_library and len(text) <= room:
            room -= len(text)
            codes[name] = _COMMENT_OR_LITERAL.sub(_uncommented, text.encode("utf-8", "replace"))
    everything = b"\n".join(codes.values())
    mendings = _mendings(everything)
    if not in_cpp:
        mendings.append((_ONLY_IN_C, lambda name: name[0] + b"_"))
    sources = {}
    for name, code in codes.items():
        code = _with_includes_found(_mended(code, mendings), name, list(codes))
        shown = _NEW_POINTERS.sub(lambda found: found[1] + blanked(found[2]), code)
        sources[name] = Source(name, texts[name], code, Parser(_grammar()).parse(shown).root_node)
    return tractable(sources)


def included_by(source: Source) -> list[str]:
    """What a file includes: the student's files by their names, and others as it spells them."""
    folder = posixpath.dirname(source.name)
    paths = (
        (found[2], found[3].decode("utf-8", "replace")) for found in INCLUDE.finditer(source.code)
    )
    return [posixpath.normpath(f"{folder or '.'}/{p}") if q == b'"' else p for q, p in paths]


@cache
def _grammar() -> Language:
    return Language(tree_sitter_cpp.language())


def _uncommented(found: re.Match[bytes]) -> bytes:
    return blanked(found[0]) if found[0].startswith(b"/") else found[0]


_Mending = tuple[bytes, Callable[[re.Match[bytes]], bytes]]


def _mendings(everything: bytes) -> list[_Mending]:
    """Patterns of code, each with what replaces it in all of the files."""
    mendings: list[_Mending] = [
        (rb"\b(?:void|int)(\s+)(?:_t|w)?main\b", lambda m: b"int" + m[1] + b"main"),
        (_ALLOCATOR, lambda m: b"gridmark_" + m[1]),
    ]
    for name in _taken_names(everything):
        is_called_too = re.fullmatch(_USED, name) is not None
        pattern = rb"(?<!std::)\b%b\b%b" % (name, rb"(?!\s*\(|\.h)" * is_called_too)
        mendings.append((pattern, lambda m: m[0] + b"_"))
    if not _overloads_float(everything):
        mendings += [
            (rb"\bfloat\b(?!\.h)", lambda _: b"double"),
            (rb"(?<![\w.])((?:\d+\.\d*|\.\d+|\d+(?=[eE]))(?:[eE][-+]?\d+)?)[fF]\b", lambda m: m[1]),
            (_SINGLE, lambda m: m[1]),
        ]
    return mendings


def _overloads_float(everything: bytes) -> bool:
    """Whether a function on floats has a namesake, from which doubles could not tell it."""
    heads = re.findall(rb"\b(\w+)\s*\(([^;{}()]*)\)\s*\{", everything)
    names = [name for name, _ in heads]
    return any(re.search(rb"\bfloat\b", listed) and names.count(name) > 1 for name, listed in heads)


def _taken_names(everything: bytes) -> list[bytes]:
    """Those of `_TAKEN` that are given to a global, a function or a macro."""
    outermost = rb"(?m)^(?:(?:const |static |constexpr )*(?:double|float|int)\b|#define)([^;{\n]*)"
    heads = b"\n".join(re.findall(outermost, everything))
    return sorted(set(re.findall(rb"(?m)(?:^|,)[ \t*]*(%b)\b" % _TAKEN, heads)))


def _mended(code: bytes, mendings: list[_Mending]) -> bytes:
    """The code between the strings, mended. A `float` that became `double` is read as one."""
    pieces, position = [], 0
    for literal in [*re.finditer(_LITERAL, code), None]:
        between = code[position : literal.start() if literal else None]
        for pattern, replacement in mendings:
            between = re.sub(pattern, replacement, between)
        pieces += [between, literal[0] if literal else b""]
        position = literal.end() if literal else position
    mended = b"".join(pieces)
    if re.search(rb"\bfloat\b(?!\.h)", mended):
        return mended
    return re.sub(rb'scanf(?:_s)?\s*\([^;"]*"[^"]*"', lambda m: m[0].replace(b"%f", b"%lf"), mended)


def _stand_in(path: str) -> str | None:
    name = posixpath.basename(path).lower()
    return next((own for own, names in _STAND_INS.items() if name in names.split()), None)


def _with_includes_found(code: bytes, includer: str, files: list[str]) -> bytes:
    """Windows finds a header in any letter case, and a project's settings in any folder."""
    folder = posixpath.dirname(includer)

    def found(include: re.Match[bytes]) -> bytes:
        path = include[3].decode("utf-8", "replace").replace("\\\\", "/").replace("\\", "/")
        beside = posixpath.normpath(posixpath.join(folder, path)).lower()
        name = posixpath.basename(path).lower()
        own = [
            file for file in files if posixpath.basename(file).lower() == name and file != includer
        ]
        own.sort(key=lambda file: (file.lower() != beside, posixpath.dirname(file) != folder))
        if own and (include[2] == b'"' or name != "math.h"):
            return include[1] + f'"{posixpath.relpath(own[0], folder or ".")}"'.encode()
        if stand_in := _stand_in(path):
            return include[1] + f"<{RUNTIME_FOLDER}/{stand_in}>".encode()
        if name in ("math.h", "stdio.h", "stdlib.h", "string.h", "time.h"):
            return include[1] + f"<{name}>".encode() if "/" not in path else include[0]
        return include[1] + include[2] + path.encode() + include[0][-1:]

    return INCLUDE.sub(found, code)
