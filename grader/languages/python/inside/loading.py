"""Run a plan: fresh modules for each call, with imports of their own."""

import builtins
import contextlib
import importlib.util
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path, PurePosixPath
from types import ModuleType
from typing import Any

from ....sandbox.inside import PRODUCT_PACKAGES
from .plan import Plan, code_of
from .settings import LOOK_UP
from .stand_ins import DISPLAY, pylab_numerics
from .statements import Statement, imported_package
from .surroundings import Surroundings
from .tracing import Tracer
from .trouble import Trouble
from .unpacking import HOOKS

#: Where a module keeps, for each name that it lacks, the error that is to blame.
_FAILURES = "__failures__"


class _SolverReached(BaseException):
    pass


def cause_of(error: BaseException) -> BaseException:
    """If a name is missing because the statement that makes it failed, that is the error."""
    for _ in range(sys.getrecursionlimit()):
        name, space = getattr(error, "name", None), {}
        if isinstance(error, AttributeError) and isinstance(error.obj, ModuleType):
            space = vars(error.obj)
        elif type(error) is NameError and (step := error.__traceback__):
            while step.tb_next:
                step = step.tb_next
            space = step.tb_frame.f_globals
        failures = space.get(_FAILURES, {})
        cause = failures.get(name, failures.get("*", error))
        if cause is error:
            break
        error = cause
    return error


def look_up(module: ModuleType, name: str) -> Any:
    if name not in vars(module) and name in vars(module).get(_FAILURES, ()):
        raise vars(module)[_FAILURES][name]
    return getattr(module, name)


class Run:
    """One loading of the program. Only libraries outlive it."""

    def __init__(
        self,
        plan: Plan,
        surroundings: Surroundings,
        setting: Callable[..., Any],
        tracer: Tracer | None = None,
    ) -> None:
        self._plan, self._stand_ins, self._traced = plan, surroundings.stand_ins, bool(tracer)
        self._scratch = surroundings.folder.root
        self._modules: dict[str, ModuleType] = {}
        self.builtins = surroundings.builtins | {"__import__": self._import, LOOK_UP: setting}
        self.builtins |= HOOKS | (tracer.hooks() if tracer else {})

    def load(self, file: str) -> ModuleType:
        if file in self._modules:
            return self._modules[file]
        module = self._modules[file] = ModuleType(f"submission:{PurePosixPath(file).stem}")
        if file.endswith("/"):
            return module
        space = vars(module)
        space |= {"__builtins__": self.builtins, "__source__": file, _FAILURES: {}}
        space["__file__"] = str(Path(self._scratch, file))
        sys.modules[module.__name__] = module  # dataclasses and pickle look for it there
        if (
            file not in self._plan.slices
        ):  # it has a syntax error, or is imported by a computed name
            self._plan.include(file, self._plan.library.module(file).bound)
        self._execute(file, space)
        return module

    def _execute(self, file: str, space: dict[str, Any]) -> None:
        """A statement that fails takes its names with it, and matters only if they are missed."""
        part, failures = self._plan.slices[file], space[_FAILURES]
        for trouble, text in self._plan.library.module(file).broken_cells:
            defined = re.findall(r"^(?:(?:def|class)\s+(\w+)|(\w+)\s*=)", text, re.MULTILINE)
            failures |= dict.fromkeys(map("".join, defined), trouble)
        for statement, written in part.kept.items():
            try:
                if statement.starred and self._draws(imported_package(statement.node)):
                    self._import_drawing_names(file, imported_package(statement.node), space)
                elif statement in part.runs:
                    self._run_up_to_solver(file, statement, space)
                else:
                    exec(code_of(file, statement, self._traced), space)
            except MemoryError:
                raise
            except (Exception, SystemExit, Trouble) as error:
                cause = cause_of(error)
                for name in {"*"} if statement.starred else written:
                    space.pop(name, None)
                    failures[name] = cause

    def _run_up_to_solver(self, file: str, statement: Statement, space: dict[str, Any]) -> None:
        """The globals are wanted as the solver first finds them; the study itself is not."""

        def stop(*arguments: Any, **keywords: Any) -> None:
            raise _SolverReached

        goal = self._plan.slices[file].goal
        solvers = {name: space[name] for name in goal.solvers if name in space}
        space |= dict.fromkeys(solvers, stop)
        try:
            with contextlib.suppress(_SolverReached):
                exec(code_of(file, statement, self._traced), space)
        finally:
            space |= solvers

    def _draws(self, package: str) -> bool:
        return package in DISPLAY and self._stand_ins.replacing(package) is not None

    def _import_drawing_names(self, file: str, package: str, space: dict[str, Any]) -> None:
        """A stand-in has no list of names, so it supplies each that nothing else does."""
        if package == "pylab":
            space |= pylab_numerics()
        for name in self._plan.slices[file].names - self._plan.library.module(file).bound:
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
        package, resolve = name.partition(".")[0], self._plan.library.resolve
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
                sys._getframe(1).f_globals.get(_FAILURES, {}).update(
                    vars(chain[-1]).get(_FAILURES, {})
                )
            elif item not in vars(chain[-1]):
                if inner := resolve(importer, f"{name}.{item}".lstrip("."), level):
                    setattr(chain[-1], item, self.load(inner))
                elif item in vars(chain[-1]).get(_FAILURES, ()):
                    look_up(chain[-1], item)
        return chain[-1] if fromlist else chain[0]

    def _is_library(self, package: str) -> bool:
        """A folder with no `__init__.py` gives way to an installed package, as in Python."""
        return package not in PRODUCT_PACKAGES and (
            package in DISPLAY or importlib.util.find_spec(package) is not None
        )
