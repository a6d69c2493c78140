"""Run a plan: only the top-level statements that one function or recipe needs."""

import contextlib
import re
import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from .modules import FAILURES, Modules
from .plan import Plan, code_of
from .settings import LOOK_UP
from .statements import Statement, imported_package
from .surroundings import Surroundings
from .tracing import Tracer
from .trouble import Trouble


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
        failures = space.get(FAILURES, {})
        cause = failures.get(name, failures.get("*", error))
        if cause is error:
            break
        error = cause
    return error


class Run(Modules):
    """The student's modules as a plan slices them."""

    def __init__(
        self,
        plan: Plan,
        surroundings: Surroundings,
        setting: Callable[..., Any],
        tracer: Tracer | None = None,
    ) -> None:
        super().__init__(plan.library, surroundings, tracer)
        self._plan = plan
        self.builtins[LOOK_UP] = setting

    def execute(self, file: str, space: dict[str, Any]) -> None:
        """A statement that fails takes its names with it, and matters only if they are missed."""
        if file not in self._plan.slices:  # it has a syntax error, or a computed name imports it
            self._plan.include(file, self._plan.library.module(file).bound)
        part, failures = self._plan.slices[file], space[FAILURES]
        for trouble, text in self._plan.library.module(file).broken_cells:
            defined = re.findall(r"^(?:(?:def|class)\s+(\w+)|(\w+)\s*=)", text, re.MULTILINE)
            failures |= dict.fromkeys(map("".join, defined), trouble)
        for statement, written in part.kept.items():
            try:
                if statement.starred and self.draws(imported_package(statement.node)):
                    package = imported_package(statement.node)
                    self.import_drawing_names(file, package, part.names, space)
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
