"""Change a library just after it is imported, so that no program waits for one it does not use."""

import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import TypeAlias

Restorer: TypeAlias = Callable[[ModuleType], None]


def when_imported(restorers: Mapping[str, Restorer]) -> None:
    """Pass each of the named modules to its function: now if it is loaded, or else when it is."""
    for name, restore in restorers.items():
        if name in sys.modules:
            restore(sys.modules[name])
    sys.meta_path.insert(0, _Finder(restorers))


class _Finder:
    def __init__(self, restorers: Mapping[str, Restorer]) -> None:
        self._restorers = restorers

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in self._restorers:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _Loader(name, spec.loader.path, self._restorers[name])
        return spec


class _Loader(SourceFileLoader):
    def __init__(self, name: str, path: str, restore: Restorer) -> None:
        super().__init__(name, path)
        self._restore = restore

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        self._restore(module)
