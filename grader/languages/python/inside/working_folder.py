"""The scratch folder as the program sees it: what one call saves is gone before the next."""

import builtins
import contextlib
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from ....sandbox.inside.scratch import remove

_open, _mkdir, _makedirs, _chdir = open, os.mkdir, os.makedirs, os.chdir
_savetxt, _loadtxt = np.savetxt, np.loadtxt


def adapt_pandas() -> None:
    """It looks for a file's folder before it opens the file, which would be written here."""
    if module := sys.modules.get("pandas.io.common"):
        vars(module).update(check_parent_directory=lambda path: None)


def _if_possible(action: Callable[..., None]) -> Callable[..., None]:
    """The author's own folders can be neither made nor entered here, and need not be."""

    def attempt(*arguments: Any, **options: Any) -> None:
        with contextlib.suppress(FileNotFoundError, PermissionError):
            action(*arguments, **options)

    return attempt


class WorkingFolder:
    def __init__(self) -> None:
        self.root, self._created = Path.cwd(), list[Path]()
        for name in ("HOME", "TMPDIR", "TEMP", "MPLCONFIGDIR"):
            os.environ[name] = str(self.root)
        for module in (builtins, io):
            vars(module).update(open=self._open)
        vars(os).update(
            mkdir=self._mkdir, makedirs=_if_possible(_makedirs), chdir=_if_possible(_chdir)
        )
        vars(np).update(
            savetxt=lambda fname, *a, **k: _savetxt(self._writable(fname), *a, **k),
            loadtxt=lambda fname, *a, **k: _loadtxt(self._readable(fname), *a, **k),
        )

    def enter(self, file: str) -> None:
        """Work in the folder of this file, as its author did."""
        os.chdir(self.root)
        with contextlib.suppress(OSError, ValueError):
            os.chdir(Path(file).parent)

    def clear(self) -> None:
        while self._created:
            path = self._created.pop()
            with contextlib.suppress(OSError):
                remove(path) if path.is_dir() else path.unlink()

    def _open(self, file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
        file = self._writable(file) if set(mode) & set("wax") else self._readable(file)
        return _open(file, mode, *arguments, **options)

    def _mkdir(self, path: Any, *arguments: Any, **options: Any) -> None:
        _mkdir(path, *arguments, **options)
        if not options.get("dir_fd"):
            self._note(Path(os.fsdecode(path)))

    def _readable(self, file: Any) -> Any:
        """A file in a folder that only its author has may have been handed in, or written here."""
        if not isinstance(file, str | Path) or os.path.lexists(file):
            return file
        path = PureWindowsPath(file)
        if not path.drive and os.path.isdir(Path(file).parent):  # noqa: PTH112
            return file
        beside = (Path(path.name), self.root / path.name)
        return next(filter(os.path.isfile, beside), file)

    def _writable(self, file: Any) -> Any:
        """A file in a folder that only its author has, such as C:/Users, is written here."""
        if not isinstance(file, str | Path):
            return file
        if not os.path.isdir(Path(file).parent):  # noqa: PTH112 (Path.is_dir may raise)
            file = self.root / PureWindowsPath(file).name
        if not os.path.lexists(file):
            self._note(Path(file))
        return file

    def _note(self, path: Path) -> None:
        """An unconfined program may write elsewhere, and nothing there is ours to remove."""
        whole = os.path.abspath(path)  # noqa: PTH100 (resolve is slow in a deep folder)
        if whole.startswith(f"{self.root}{os.sep}"):
            self._created.append(Path(whole))
