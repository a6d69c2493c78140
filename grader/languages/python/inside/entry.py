"""The way into a program for one part: its function, or a recipe's expression."""

import ast
import inspect
import math
from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np

from .library import Library
from .loading import Run
from .modules import look_up
from .names import usage_of
from .plan import Plan
from .signature import Signature, innermost, signature_of
from .statements import defined_in
from .surroundings import Surroundings
from .tracing import Tracer
from .trouble import Trouble

#: What a recipe's expressions may use although the program does not import it.
MATHEMATICS = {"np": np, "math": math} | {
    name: getattr(np, name) for name in ("pi", "sqrt", "exp", "log", "sin", "cos")
}
#: The file name under which those expressions run.
RECIPE = "<recipe>"
#: The record lists no more of the lines that were left out.
MOST_SPANS = 200
#: Stands for each setting while the signature is read: a count that any grid code accepts.
_SOME_VALUE = 4


def parse_expression(key: str, text: str) -> ast.Expression:
    try:
        return ast.parse(text.strip(), RECIPE, "eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Trouble("recipe_syntax", name=key, detail=text) from None


def names_in(expression: ast.AST) -> set[str]:
    usage = usage_of(expression)
    return (usage.reads | (usage.later.reads if usage.later else set())) - usage.binds


def names_outside_arguments(expression: ast.Expression) -> set[str]:
    """In `f(T).u` and in `T[-1]`, the `f` and the `T` can only be the program's."""
    pending: list[ast.AST] = [expression.body]
    found = set()
    while pending:
        match node := pending.pop():
            case ast.Name():
                found.add(node.id)
            case ast.Call(func=head) | ast.Subscript(value=head) | ast.Attribute(value=head):
                pending.append(head)
            case ast.Tuple() | ast.List():
                pending += node.elts
    return found


class Entry:
    def __init__(
        self,
        library: Library,
        surroundings: Surroundings,
        file: str,
        target: str | ast.Expression,
        known: Collection[str],
        settings: Mapping[str, ast.Expression],
        solvers: frozenset[str],
    ) -> None:
        """`target` is the name of a function, or a recipe's `call`."""
        self._surroundings, self.file, self._target, self.line = surroundings, file, target, 1
        self._settings = {name: compile(e, RECIPE, "eval") for name, e in settings.items()}
        bound = library.module(file).bound | set(settings)
        self._asks = {name for e in settings.values() for name in names_in(e) if name in known}
        reads = {name: names_in(e) - {*known, name} & bound for name, e in settings.items()}
        self.plan = Plan(library, reads, solvers | {target} if isinstance(target, str) else solvers)
        self.signature = Signature(())
        if isinstance(target, str):
            self.plan.start(file, {target}, {target})
        else:
            own = set(settings) | (names_outside_arguments(target) & bound)
            self._given = names_in(target).intersection(known) - own
            self._asks |= self._given
            self._borrowed = names_in(target).intersection(MATHEMATICS) - self._given
            parameters = ", ".join(sorted(self._given | self._borrowed))
            self._call = compile(f"lambda {parameters}: ({ast.unparse(target)})", RECIPE, "eval")
            wanted = names_in(target) - self._given
            statements = library.module(file).statements
            self.plan.start(file, wanted, usage_of(target).calls & defined_in(statements))
            lines = [s.node.lineno for s in statements if s.usage.binds & wanted - set(settings)]
            self.line = lines[-1] if lines else 1
        self._known = known

    def inspect(self) -> bool:
        """Load the program to learn what its function asks for. False if it is no function."""
        assert isinstance(self._target, str)
        run = Run(self.plan, self._surroundings, lambda name, **_: _SOME_VALUE)
        self._surroundings.folder.enter(self.file)
        function = look_up(run.load(self.file), self._target)
        if not callable(function) or inspect.isclass(function):
            return False
        code = getattr(innermost(function), "__code__", None)
        statements = self.plan.library.module(self.file).statements
        self.line = max(s.node.lineno for s in statements if self._target in s.usage.binds)
        if code and code.co_flags & (inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR):
            raise Trouble("asynchronous", file=self.file, line=self.line)
        self.signature = signature_of(function, self.plan.library).knowing(self._known)
        self._asks |= self.signature.asks(self._known)
        return True

    def description(self) -> dict[str, Any]:
        library, spans = self.plan.library, []
        for file, part in self.plan.slices.items():
            kept = {statement.node.lineno for statement in part.kept}
            for statement in library.module(file).statements:
                node = statement.node
                if not statement.is_definition and not isinstance(
                    node, ast.Import | ast.ImportFrom
                ):
                    spans.append((file, node.lineno, node.end_lineno, node.lineno in kept))
        return {
            "file": self.file,
            "line": self.line,
            "asks": sorted(self._asks),
            "takes_all": self.signature.looked_for is not None,
            "statements": spans[:MOST_SPANS],
            "code": [
                (file, statement.node.lineno, statement.node.end_lineno)
                for file, part in self.plan.slices.items()
                for statement in part.kept
            ][-MOST_SPANS:],
            "broken": [
                (file, trouble.facts["line"])
                for file in self.plan.slices
                for trouble, _ in library.module(file).broken_cells
            ][:MOST_SPANS],
        }

    def bind(
        self, arguments: Mapping[str, Any], tracer: Tracer | None
    ) -> Callable[[Mapping[str, Any]], Any]:
        """A function of further arguments. The program is loaded once, unless they change it."""
        loaded: list[dict[str, Any]] = []

        def call(further: Mapping[str, Any]) -> Any:
            given = {**arguments, **further}
            if self._settings or not loaded:
                loaded[:] = [self._load(given, tracer)]
            if isinstance(self._target, str):
                return self.signature.call(loaded[0][self._target], given)
            borrowed = {name: loaded[0].get(name, MATHEMATICS[name]) for name in self._borrowed}
            return eval(self._call, loaded[0])(**borrowed, **{n: given[n] for n in self._given})

        return call

    def _load(self, given: Mapping[str, Any], tracer: Tracer | None) -> dict[str, Any]:
        def setting(name: str, /, **program: Any) -> Any:
            try:
                return eval(self._settings[name], MATHEMATICS | program | dict(given))
            except Exception as error:
                detail = f"{type(error).__name__}: {error}"
                raise Trouble("recipe_error", name=f"set: {name}", detail=detail) from None

        self._surroundings.folder.enter(self.file)
        module = Run(self.plan, self._surroundings, setting, tracer).load(self.file)
        if isinstance(self._target, str):
            look_up(module, self._target)
        return vars(module)
