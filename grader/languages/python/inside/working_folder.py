"""The scratch folder as the program sees it: what one call saves is gone before the next.

A file that the program writes anywhere else (/tmp, its author's home, C:/Users) is kept here, and
found again under the path that the program gave. This is a convenience and no defence: what goes
round it meets the confinement.
"""

import builtins
import contextlib
import io
import os
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from ....sandbox.inside.scratch import remove

_open, _mkdir, _chdir = open, os.mkdir, os.chdir
#: The variables from which Python and its libraries learn the home and the temporary folder.
_FOLDER_VARIABLES = ("HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP", "MPLCONFIGDIR")


def _absolute(path: Any) -> str:
    return os.path.abspath(os.fsdecode(path))  # noqa: PTH100 (resolve is slow in a deep folder)


def _with_path(function: Callable[..., Any], locate: Callable[[Any], Any]) -> Callable[..., Any]:
    """The function, with its first argument put through `locate`. numpy calls it `fname`."""

    def located(*arguments: Any, **options: Any) -> Any:
        if "fname" in options:
            return function(locate(options.pop("fname")), **options)
        return function(*map(locate, arguments[:1]), *arguments[1:], **options)

    return located


class WorkingFolder:
    """Making one takes over `open` and the functions that make, enter and find files."""

    def __init__(self) -> None:
        self.root, self._created = Path.cwd(), list[Path]()
        #: Where the files are that were meant for other folders, by their absolute paths there.
        self._redirected: dict[str, Path] = {}
        os.environ.update(dict.fromkeys(_FOLDER_VARIABLES, str(self.root)))
        for module in (builtins, io):
            vars(module).update(open=self._open)
        vars(os).update(mkdir=self._mkdir, chdir=self._chdir)
        for name in ("stat", "remove", "unlink"):
            vars(os)[name] = _with_path(vars(os)[name], self._as_redirected)
        vars(np).update(
            savetxt=_with_path(np.savetxt, self._writable),
            loadtxt=_with_path(np.loadtxt, self._readable),
            genfromtxt=_with_path(np.genfromtxt, self._readable),
        )

    def enter(self, file: str) -> None:
        """Work in the folder of this file, as its author did."""
        _chdir(self.root)
        with contextlib.suppress(OSError, ValueError):
            _chdir(Path(file).parent)

    def clear(self) -> None:
        """Remove the files and folders that the program has made."""
        self._redirected.clear()
        while self._created:
            path = self._created.pop()
            with contextlib.suppress(OSError):
                remove(path) if path.is_dir() else path.unlink()

    def _holds(self, path: Any) -> bool:
        return f"{_absolute(path)}{os.sep}".startswith(f"{self.root}{os.sep}")

    def _open(self, file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
        file = self._writable(file) if set(mode) & set("wax") else self._readable(file)
        return _open(file, mode, *arguments, **options)

    def _mkdir(self, path: Any, *arguments: Any, **options: Any) -> None:
        """The author's own folders need not be made, since their files are kept here."""
        if options.get("dir_fd"):
            _mkdir(path, *arguments, **options)
        elif self._holds(path):
            with contextlib.suppress(FileNotFoundError):  # inside another of the author's
                _mkdir(path, *arguments, **options)
                self._created.append(Path(_absolute(path)))

    def _chdir(self, path: Any) -> None:
        if isinstance(path, int) or self._holds(path):
            with contextlib.suppress(FileNotFoundError):
                _chdir(path)

    def _as_redirected(self, file: Any) -> Any:
        if self._redirected and isinstance(file, str | Path):
            return self._redirected.get(_absolute(file), file)
        return file

    def _readable(self, file: Any) -> Any:
        """A file in a folder that only its author has may have been handed in, or written here."""
        file = self._as_redirected(file)
        if not isinstance(file, str | Path) or os.path.lexists(file):
            return file
        path = PureWindowsPath(file)
        if not path.drive and self._is_in_own_folder(file):
            return file
        beside = (Path(path.name), self.root / path.name)
        return next(filter(os.path.isfile, beside), file)

    def _is_in_own_folder(self, file: str | Path) -> bool:
        return self._holds(file) and os.path.isdir(Path(file).parent)  # noqa: PTH112 (may raise)

    def _writable(self, file: Any) -> Any:
        if not isinstance(file, str | Path) or str(file) == os.devnull:
            return file
        if not self._is_in_own_folder(file):
            file = self._redirect(file)
        if not os.path.lexists(file):
            self._created.append(Path(_absolute(file)))
        return file

    def _redirect(self, file: str | Path) -> Path:
        """`model/u.txt` and `real/u.txt` stay two files, and neither replaces one handed in."""
        if _absolute(file) not in self._redirected:
            place = self.root / PureWindowsPath(file).name
            if os.path.lexists(place):
                place = place.with_stem(f"{place.stem} ({len(self._redirected) + 2})")
            self._redirected[_absolute(file)] = place
        return self._redirected[_absolute(file)]
