"""Confinement on Linux: Landlock, dropped capabilities and the seccomp filter.

Landlock's layers intersect. The server takes on the long list of libraries, which has holes where
the product lies, once; each child adds a short layer that narrows it to its own scratch folder.
"""

import ctypes
import struct
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from py_landlock import AccessFs, Landlock

from . import PRODUCT_PACKAGES
from .syscalls import compile_filter, load_filter

_READ = AccessFs.READ_FILE | AccessFs.READ_DIR
_WRITE = AccessFs.READ_FILE | AccessFs.WRITE_FILE | AccessFs.TRUNCATE
_OWN = (
    _READ | _WRITE | AccessFs.MAKE_REG | AccessFs.MAKE_DIR | AccessFs.REMOVE_FILE
    | AccessFs.REMOVE_DIR | AccessFs.REFER
)  # fmt: skip
_CAPABILITY_VERSION_3 = 0x20080522


class Confinement:
    """The rules of one profile."""

    def __init__(self, libc: ctypes.CDLL, root: Path, profile: Mapping[str, Any]) -> None:
        """Confine the server, whose children's scratch folders lie in `root`."""
        self._libc = libc
        self._tools = [Path(tool).resolve() for tool in profile["tools"] if Path(tool).exists()]
        self._own = _OWN | AccessFs.EXECUTE if profile["executes_own_files"] else _OWN
        self._filter = compile_filter(bool(profile["tools"]), profile["starts_processes"])
        places = profile["readable"] if profile["tools"] else [*sys.path, *profile["readable"]]
        self._libraries = {Path(place).resolve() for place in places if Path(place).exists()}
        hidden = {Path(path).resolve() for path in profile["private"]}
        hidden.update(self._other_installations())
        rules = self._rules(root)
        rules.add_path_rule(root.parent, access=AccessFs.REMOVE_DIR)
        for library in self._libraries:
            if library.is_dir():  # importing lists the folder
                rules.add_path_rule(library, access=AccessFs.READ_DIR)
            rules.add_path_rule(*_around(library, hidden), access=AccessFs.READ_FILE)
        rules.apply()
        self._libraries -= {
            path for path in self._libraries if self._libraries.intersection(path.parents)
        }

    def _other_installations(self) -> Iterator[Path]:
        for library in self._libraries:
            for site in (library, *library.glob("python3*/*-packages")):
                if any(site.glob("gridmark-*")):
                    yield from ((site / package).resolve() for package in PRODUCT_PACKAGES)

    def enclose(self, scratch: Path) -> None:
        """Confine this child, which must have one thread, for good."""
        rules = self._rules(scratch)
        for library in self._libraries:
            rules.add_path_rule(library, access=_READ if library.is_dir() else AccessFs.READ_FILE)
        rules.apply()
        header = ctypes.create_string_buffer(struct.pack("Ii", _CAPABILITY_VERSION_3, 0))
        if self._libc.capset(header, bytes(24)):
            raise OSError(ctypes.get_errno(), "capabilities could not be dropped")
        load_filter(self._libc, self._filter)

    def _rules(self, own: Path) -> Landlock:
        # What an older kernel's Landlock lacks (truncation, TCP, signals), the filter covers.
        rules = Landlock(strict=False)
        for tool in self._tools:
            rules.add_path_rule(tool, access=AccessFs.READ_FILE | AccessFs.EXECUTE)
        return rules.add_path_rule(own, access=self._own).add_path_rule("/dev/null", access=_WRITE)


def _around(path: Path, hidden: set[Path]) -> Iterator[Path]:
    """The fewest paths that cover all under `path` but the hidden ones."""
    if path in hidden:
        return
    if not any(path in secret.parents for secret in hidden):
        yield path
        return
    for entry in path.iterdir():
        if not entry.is_symlink():
            yield from _around(entry, hidden)
