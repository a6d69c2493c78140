"""File names as archives and disks hand them over: in old code pages, decomposed, or unsafe."""

import re
import unicodedata
from collections.abc import Sequence

#: What systems, editors and tools leave beside a student's work. Hidden names are clutter too.
CLUTTER = frozenset({
    "__macosx", "__pycache__", "thumbs.db", "desktop.ini", "node_modules", "site-packages", "venv",
    "cmakefiles",
})  # fmt: skip
#: What compilers and MATLAB leave. Folders such as Debug are not named: they may hold results.
BUILD_PRODUCTS = (
    ".pyc", ".o", ".obj", ".exe", ".pdb", ".idb", ".ilk", ".pch", ".ipch", ".gch", ".tlog",
    ".iobj", ".ipdb", ".asv",
)  # fmt: skip

C_SOURCES = (".c", ".cpp", ".cc", ".cxx")
PROGRAMS = (
    ".py", ".ipynb", ".pyw", ".py.txt", ".ipynb.json", ".ipynb.txt",
    *C_SOURCES, ".c.txt", ".cpp.txt", ".m", ".m.txt",
)  # fmt: skip
TABLES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")
YAML = (".yaml", ".yml", ".yaml.txt", ".yml.txt")
ARCHIVES = (".zip", ".tar.gz", ".tar.bz2", ".tar.xz", ".tgz", ".tar", ".rar", ".7z")

_RUSSIAN_WORD = re.compile("[А-Яа-яЁё]{2,}")


def has_suffix(name: str, suffixes: tuple[str, ...]) -> bool:
    """Whether the name ends in one of the suffixes, in any letter case."""
    return name.lower().endswith(suffixes)


def stem(name: str) -> str:
    """The name without its extension, of which `.tar.gz` is one."""
    return re.sub(
        r"(?<=.)(\.tar|\.ya?ml|\.py|\.ipynb|\.c|\.cpp|\.m)?\.[^./]+$", "", name, flags=re.IGNORECASE
    )


def base_name(path: str) -> str:
    """The last part of a POSIX path."""
    return path.rpartition("/")[2]


def is_clutter(path: str) -> bool:
    """Whether a file, or a folder above it, was made by a tool and not by the student."""
    return any(
        part.startswith((".", "~$", "cmake-build-")) or part.lower() in CLUTTER
        for part in path.split("/")
    ) or has_suffix(path, BUILD_PRODUCTS)


def environment_files(folder: str) -> tuple[str, ...]:
    """How the paths begin that `python -m venv` makes in a folder. The work may lie beside them."""
    names = (
        "pyvenv.cfg",
        "bin/",
        "Scripts/",
        "lib/",
        "Lib/",
        "lib64/",
        "include/",
        "Include/",
        "share/",
    )
    return tuple(folder + name for name in names)


def inside(name: str) -> str:
    """The name as a relative POSIX path in composed Unicode that cannot leave its folder."""
    name = unicodedata.normalize("NFC", name).replace("\\", "/")
    name = re.sub(r"[\x00-\x1f\x7f:\ud800-\udfff]", "_", re.sub("^[A-Za-z]:(?=/)", "", name))
    return "/".join(part for part in name.split("/") if part.strip(". "))


def decode_names(names: Sequence[bytes]) -> list[str]:
    """Read names whose encoding nobody recorded.

    Each is UTF-8 if it can be. The others share the code page that makes most Russian words of
    them: Windows' own zip uses cp866, some archivers cp1251, and the zip standard says cp437.
    """
    legacy = b"/".join(name for name in names if not _is_utf8(name))
    page = max(
        ("cp437", "cp866", "cp1251"),
        key=lambda page: len("".join(_RUSSIAN_WORD.findall(legacy.decode(page, "replace")))),
    )
    return [name.decode("utf-8" if _is_utf8(name) else page, "replace") for name in names]


def _is_utf8(name: bytes) -> bool:
    return name.decode("utf-8", "ignore").encode() == name
