"""Where this Python's libraries really lie, since a confined program may read nothing else."""

import importlib.util
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

#: What any dynamically linked program reads.
SHARED_LIBRARIES = (
    "/lib",
    "/lib64",
    "/usr/lib",
    "/usr/lib64",
    "/usr/local/lib",
    "/etc/ld.so.cache",
)
#: Those, and the data that Python's libraries read. Debian keeps matplotlib's apart.
SYSTEM_LIBRARIES = (
    *SHARED_LIBRARIES,
    "/usr/share/zoneinfo", "/etc/mime.types", "/dev/urandom",
    "/usr/share/matplotlib", "/etc/matplotlibrc", "/usr/share/fonts",
)  # fmt: skip


def package_folders() -> list[str]:
    """The folders that a child imports from, beside the standard library."""
    folders = [
        entry for entry in sys.path if Path(entry).name in ("site-packages", "dist-packages")
    ]
    numpy = importlib.util.find_spec("numpy")
    if numpy and numpy.origin:  # it may have been installed with --target
        folders.append(str(Path(numpy.origin).parents[1]))
    return [str(Path(folder).absolute()) for folder in dict.fromkeys(folders)]


@cache
def readable_places() -> list[str]:
    """All that running Python and its packages reads. The kernel judges a link by its target."""
    prefix, folders = Path(sys.base_prefix), package_folders()
    places = [prefix / "lib", prefix / "share" / "zoneinfo", *_conda_libraries(prefix)]
    for folder in folders:
        places += _linked_packages(Path(folder))
    return list(dict.fromkeys([*SYSTEM_LIBRARIES, *folders, *map(str, places)]))


def _linked_packages(folder: Path) -> Iterator[Path]:
    """The real places of packages that are installed as symbolic links.

    Nix and Homebrew link a package's whole folder. uv and conda link each file into their cache,
    where a distribution's metadata lies beside its code.
    """
    for entry in sorted(folder.glob("*")):
        if entry.is_symlink():
            yield entry.resolve()
        elif entry.suffix == ".dist-info" and (entry / "METADATA").is_symlink():
            yield (entry / "METADATA").resolve().parents[1]


def _conda_libraries(prefix: Path) -> Iterator[Path]:
    """conda links the standard library and shared ones, such as BLAS, into its cache too."""
    if not (prefix / "conda-meta").is_dir():
        return
    for library in sorted((prefix / "lib").glob("*.so*")):
        if library.is_symlink():
            yield library.resolve().parent
