"""The scratch folder as the program sees it: what one call saves is gone before the next."""

import builtins
import contextlib
import io
import os
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from .scratch import remove

_open, _mkdir, _savetxt = open, os.mkdir, np.savetxt


class WorkingFolder:
    def __init__(self) -> None:
        self.root, self._created = Path.cwd(), list[Path]()
        for name in ("HOME", "TMPDIR", "TEMP", "MPLCONFIGDIR"):
            os.environ[name] = str(self.root)
        for module in (builtins, io):
            vars(module).update(open=self._open)
        vars(os).update(mkdir=self._mkdir)
        vars(np).update(savetxt=lambda name, *a, **k: _savetxt(self._writable(name), *a, **k))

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
        file = self._writable(file) if set(mode) & set("wax") else file
        return _open(file, mode, *arguments, **options)

    def _mkdir(self, path: Any, *arguments: Any, **options: Any) -> None:
        _mkdir(path, *arguments, **options)
        if not options.get("dir_fd"):
            self._note(Path(os.fsdecode(path)))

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
