"""Fresh modules of the student's for each call, with imports of their own."""

import builtins
import importlib.util
import sys
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from pathlib import Path, PurePosixPath
from types import ModuleType
from typing import Any

from ....sandbox.inside import PRODUCT_PACKAGES
from .library import Library
from .stand_ins import DISPLAY, pylab_numerics
from .surroundings import Surroundings
from .tracing import Tracer
from .unpacking import HOOKS

#: Where a module keeps, for each name that it lacks, the error that is to blame.
FAILURES = "__failures__"


def look_up(module: ModuleType, name: str) -> Any:
    """A module's value of a name. If its statement failed, that statement's error is raised."""
    if name not in vars(module) and name in vars(module).get(FAILURES, ()):
        raise vars(module)[FAILURES][name]
    return getattr(module, name)


class Modules(ABC):
    """One loading of the program. Only libraries outlive it."""

    def __init__(self, library: Library, surroundings: Surroundings, tracer: Tracer | None) -> None:
        self._library, self._stand_ins, self._traced = library, surroundings.stand_ins, bool(tracer)
        self._scratch = surroundings.folder.root
        self._modules: dict[str, ModuleType] = {}
        self.builtins = surroundings.builtins | HOOKS | {"__import__": self._import}
        self.builtins |= tracer.hooks() if tracer else {}

    @abstractmethod
    def execute(self, file: str, space: dict[str, Any]) -> None:
        """Run what is wanted of a file, with `space` for its globals."""

    def load(self, file: str) -> ModuleType:
        """The module of a file, or of a folder if the name ends in "/". It is run once."""
        if file in self._modules:
            return self._modules[file]
        module = self._modules[file] = ModuleType(f"submission:{PurePosixPath(file).stem}")
        if file.endswith("/"):
            return module
        space = vars(module)
        space |= {"__builtins__": self.builtins, "__source__": file, FAILURES: {}}
        space["__file__"] = str(Path(self._scratch, file))
        sys.modules[module.__name__] = module  # dataclasses and pickle look for it there
        self.execute(file, space)
        return module

    def draws(self, package: str) -> bool:
        """Whether the package is one for display that a stand-in replaces."""
        return package in DISPLAY and self._stand_ins.replacing(package) is not None

    def import_drawing_names(
        self, file: str, package: str, used: set[str], space: dict[str, Any]
    ) -> None:
        """A stand-in has no list of names, so it supplies each `used` one that is missing."""
        if package == "pylab":
            space |= pylab_numerics()
        for name in used - self._library.module(file).bound:
            if name not in self.builtins:
                space.setdefault(name, self._stand_ins.drawing)

    def _import(
        self,
        name: str,
        space: Mapping[str, Any] | None = None,
        local: Any = None,
        fromlist: Sequence[str] | None = (),
        level: int = 0,
    ) -> Any:
        importer = (space or sys._getframe(1).f_globals).get("__source__", "")
        package, resolve = name.partition(".")[0], self._library.resolve
        own = resolve(importer, name, level)
        if own is None or (own.endswith("/") and not level and self._is_library(package)):
            if level or package in PRODUCT_PACKAGES:
                raise ModuleNotFoundError(f"No module named {name!r}", name=name)
            stand_in = self._stand_ins.replacing(package)
            return stand_in or builtins.__import__(name, None, None, fromlist or (), 0)
        path = name.split(".")
        prefixes = [".".join(path[: length + 1]) for length in range(len(path))]
        chain = [self.load(resolve(importer, prefix, level) or own) for prefix in prefixes]
        for parent, child, attribute in zip(chain, chain[1:], path[1:], strict=False):
            vars(parent).setdefault(attribute, child)
        for item in fromlist or ():
            if item == "*":
                sys._getframe(1).f_globals.get(FAILURES, {}).update(
                    vars(chain[-1]).get(FAILURES, {})
                )
            elif item not in vars(chain[-1]):
                if inner := resolve(importer, f"{name}.{item}".lstrip("."), level):
                    setattr(chain[-1], item, self.load(inner))
                elif item in vars(chain[-1]).get(FAILURES, ()):
                    look_up(chain[-1], item)
        return chain[-1] if fromlist else chain[0]

    def _is_library(self, package: str) -> bool:
        """A folder with no `__init__.py` gives way to an installed package, as in Python."""
        return package not in PRODUCT_PACKAGES and (
            package in DISPLAY or importlib.util.find_spec(package) is not None
        )
