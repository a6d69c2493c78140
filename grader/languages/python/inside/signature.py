"""Which names a function asks for, seen through decorators and forwarded `**kwargs`."""

import ast
import functools
import inspect
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .library import Library
from .names import Function, folded, usage_of

#: Wrappers deeper than this are going round in a circle.
_DEEPEST = 8
#: Other ways to write a name that is on offer, beside letter case and underscores.
_SPELLINGS = {"τ": "tau", "δt": "dt", "δx": "dx", "xs": "x", "ts": "t"}
_Parameter = inspect.Parameter


@dataclass(frozen=True)
class Signature:
    #: Named parameters, its own and those that it forwards.
    parameters: tuple[_Parameter, ...]
    #: It keeps a `**kwargs` for itself, and so takes any name. These are the ones it looks for.
    looked_for: frozenset[str] | None = None
    #: The name on offer that a parameter stands for, where it is not its own; "" for none.
    meant: Mapping[str, str] = field(default_factory=dict)

    def knowing(self, known: Collection[str]) -> "Signature":
        """`Nx` and `τ` are `nx` and `tau`. One letter's case counts, as in `k` and `K`."""
        names, meant = {p.name for p in self.parameters}, {}
        for parameter in self.parameters:
            name = parameter.name
            if name not in known and parameter.default is parameter.empty:
                alike = [
                    other for other in known if len(other) > 1 and folded(other) == folded(name)
                ]
                alike += [other for other in known if other == _SPELLINGS.get(folded(name))]
                if len(alike) == 1 and alike[0] not in names:
                    meant[name] = alike[0]
            elif (
                name in ("x", "t") and "nx" in known and isinstance(parameter.default, int | float)
            ):
                meant[name] = ""  # a solver's `t=1.0` is an end time, not the times of the layers
        return replace(self, meant=meant)

    def _name(self, parameter: _Parameter) -> str:
        return self.meant.get(parameter.name, parameter.name)

    def asks(self, known: Collection[str]) -> set[str]:
        return {*map(self._name, self.parameters), *(self.looked_for or ())}.intersection(known)

    def unknown(self, known: Collection[str]) -> list[str]:
        required = (p for p in self.parameters if p.default is p.empty)
        return [p.name for p in required if self._name(p) not in known]

    def spelt_out(self, known: Collection[str]) -> str:
        """The arguments of a call as text, such as `N=N, Nt=nt`."""
        return ", ".join(
            f"{p.name}={self._name(p)}" for p in self.parameters if self._name(p) in known
        )

    def call(self, function: Callable[..., Any], arguments: Mapping[str, Any]) -> Any:
        keywords = {} if self.looked_for is None else dict(arguments)
        positional = []
        for parameter in self.parameters:
            keywords.pop(parameter.name, None)
            if parameter.kind is parameter.POSITIONAL_ONLY:
                positional.append(arguments.get(self._name(parameter), parameter.default))
            elif self._name(parameter) in arguments:
                keywords[parameter.name] = arguments[self._name(parameter)]
        return function(*positional, **keywords)


def innermost(function: Any) -> Any:
    """The student's own function under partials and library wrappers."""
    for _ in range(_DEEPEST):
        inner = [getattr(function, name, None) for name in ("__wrapped__", "pyfunc", "func")]
        function = next(filter(inspect.isroutine, inner), function)
    return function


def signature_of(function: Any, library: Library, depth: int = 0) -> Signature:
    """The parameters of a function, with those of the function that it hands its stars on to."""
    function = getattr(function, "pyfunc", function)  # np.vectorize
    plain, fixed = function, {}
    if isinstance(function, functools.partial):
        plain, fixed = function.func, function.keywords
    definition = _definition(plain, library)
    try:
        # A student's wrapper may supply arguments of its own, whatever `functools.wraps` says.
        every = inspect.signature(function, follow_wrapped=not definition).parameters.values()
    except (TypeError, ValueError):
        return Signature(())
    stars = {p.kind: p.name for p in every if p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD)}
    named = tuple(p for p in every if p.kind not in stars and p.name not in fixed)
    keywords = stars.get(_Parameter.VAR_KEYWORD)
    if not stars or not definition or depth > _DEEPEST:
        return Signature(named, frozenset() if keywords else None)
    for call in _calls_with(stars, definition):
        callee = _value_of(call.func, function)
        if callable(callee) and _definition(innermost(callee), library):
            inner = signature_of(callee, library, depth + 1)
            return _joined(named, inner, call, fixed, by_name=_unpacks_keywords(call, stars))
    if not keywords:
        return Signature(named)
    file = innermost(function).__code__.co_filename
    return Signature(named, _looked_for(definition, keywords, library, file))


def _calls_with(stars: Mapping[Any, str], definition: Function) -> Iterator[ast.Call]:
    """The calls in a function to which it hands its own `*args` or `**kwargs`."""
    for node in ast.walk(definition):
        if isinstance(node, ast.Call):
            starred = [given.value for given in node.args if isinstance(given, ast.Starred)]
            if _unpacks_keywords(node, stars) or any(_is_one_of(s, stars) for s in starred):
                yield node


def _unpacks_keywords(call: ast.Call, stars: Mapping[Any, str]) -> bool:
    return any(k.arg is None and _is_one_of(k.value, stars) for k in call.keywords)


def _joined(
    named: tuple[_Parameter, ...],
    inner: Signature,
    call: ast.Call,
    fixed: Collection[str],
    *,
    by_name: bool,
) -> Signature:
    """A wrapper's own parameters, then those of the inner function that its `call` leaves open."""
    placed = sum(not isinstance(argument, ast.Starred) for argument in call.args)
    given = {k.arg for k in call.keywords} | {p.name for p in named} | set(fixed)
    parameters = (*named, *(p for p in inner.parameters[placed:] if p.name not in given))
    if by_name:
        return Signature(parameters, inner.looked_for)
    return Signature(tuple(p.replace(kind=p.POSITIONAL_ONLY) for p in parameters))


def _is_one_of(node: ast.expr, stars: Mapping[Any, str]) -> bool:
    return isinstance(node, ast.Name) and node.id in stars.values()


def _definition(function: Any, library: Library) -> Function | None:
    if inspect.isclass(function):
        function = function.__init__
    code = getattr(function, "__code__", None)
    if code is None or code.co_filename not in library.sources:
        return None
    for statement in library.module(code.co_filename).statements:
        if (statement.node.end_lineno or 0) < code.co_firstlineno:
            continue
        for node in ast.walk(statement.node):
            if isinstance(node, Function) and getattr(node, "name", "<lambda>") == code.co_name:
                first = min(n.lineno for n in (node, *getattr(node, "decorator_list", ())))
                if first == code.co_firstlineno:
                    return node
    return None


def _value_of(node: ast.expr, function: Any) -> Any:
    """What a name or a dotted name in the function's body stands for."""
    if isinstance(node, ast.Attribute):
        return getattr(_value_of(node.value, function), node.attr, None)
    if not isinstance(node, ast.Name):
        return None
    function = function.func if isinstance(function, functools.partial) else function
    if not inspect.isfunction(function):
        return None
    cells = dict(zip(function.__code__.co_freevars, function.__closure__ or (), strict=True))
    return cells[node.id].cell_contents if node.id in cells else function.__globals__.get(node.id)


def _looked_for(definition: Function, name: str, library: Library, file: str) -> frozenset[str]:
    """The keys read from `**name`; if it is handed on, any string or attribute in the file."""
    keys, uses = [], 0
    for node in ast.walk(definition):
        match node:
            case ast.Name(id=used) if used == name:
                uses += 1
            case (
                ast.Subscript(value=ast.Name(id=used), slice=ast.Constant(value=str(key)))
                | ast.Call(
                    func=ast.Attribute(value=ast.Name(id=used), attr="get" | "pop"),
                    args=[ast.Constant(value=str(key)), *_],
                )
            ) if used == name:
                keys.append(key)
    if uses > len(keys):
        as_globals = "globals" in usage_of(definition).deferred().calls
        for node in (n for s in library.module(file).statements for n in ast.walk(s.node)):
            match node:
                case ast.Constant(value=str(text)):
                    keys += text.replace(",", " ").split()
                case ast.Attribute(attr=attribute):
                    keys.append(attribute)
                case ast.Name(id=used) if as_globals:
                    keys.append(used)
    return frozenset(keys)
