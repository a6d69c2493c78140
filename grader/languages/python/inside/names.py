"""Which global names a piece of a program reads, binds and changes."""

import ast
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

#: Methods that change their object and tell nothing of what it holds.
_STORING = frozenset(
    {"append", "extend", "add", "update", "insert", "clear", "write", "appendleft"}
)
#: numpy's functions that change the array that they are given first.
_FILLING = frozenset({"fill_diagonal", "copyto", "put", "place", "putmask", "at"})
#: What students call the solution, the likeliest first.
_RESULTS = ("u", "y", "solution", "result", "res", "temp", "temperature", "v", "w", "t")

Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda


@dataclass
class Usage:
    reads: set[str] = field(default_factory=set)
    binds: set[str] = field(default_factory=set)
    #: Objects whose items or attributes are assigned, or whose methods are called for their effect.
    changes: set[str] = field(default_factory=set)
    #: Those of them that are only the target of `+=`, which leaves a copied number's source alone.
    counters: set[str] = field(default_factory=set)
    #: (name, object): the name is another name for the object, or for a row of it.
    views: set[tuple[str, str]] = field(default_factory=set)
    #: (function, name): the object is passed to a function, which may change it.
    passes: set[tuple[str, str]] = field(default_factory=set)
    #: (object, method) for calls whose value is used, which may still change the object.
    methods: set[tuple[str, str]] = field(default_factory=set)
    #: Globals that a function assigns before anything else, so that their old value is no matter.
    renews: set[str] = field(default_factory=set)
    calls: set[str] = field(default_factory=set)
    declared_global: set[str] = field(default_factory=set)
    #: Every attribute on a path that starts at a name: ("np", "linalg"), ("np", "solve").
    attributes: set[tuple[str, str]] = field(default_factory=set)
    imports: list[ast.Import | ast.ImportFrom] = field(default_factory=list)
    #: What the functions defined here do to global names once they are called.
    later: "Usage | None" = None
    #: One of those functions changes an object that it is given.
    changes_arguments: bool = False
    #: The functions to which they hand their own arguments on.
    forwards_to: set[str] = field(default_factory=set)

    def deferred(self) -> "Usage":
        self.later = self.later or Usage()
        return self.later

    def absorb(self, inner: "Usage", local: set[str]) -> None:
        self.reads |= inner.reads - local
        self.binds |= inner.binds - local
        self.changes |= inner.changes - local
        self.renews |= inner.renews
        self.calls |= inner.calls - local
        self.passes |= {pair for pair in inner.passes if pair[1] not in local}
        self.methods |= {pair for pair in inner.methods if pair[0] not in local}
        self.attributes |= inner.attributes
        self.imports += inner.imports


def root_name(node: ast.AST) -> str:
    """`u` for `u[j].values`; empty if the path does not start at a name."""
    while isinstance(node, ast.Attribute | ast.Subscript | ast.Starred):
        node = node.value
    return node.id if isinstance(node, ast.Name) else ""


def folded(name: str) -> str:
    """`CrankNicolson` and `crank_nicolson` are one name."""
    return name.casefold().replace("_", "").replace("-", "")


def likeliest_result(names: Collection[str]) -> str:
    ranked = [name for result in _RESULTS for name in sorted(names) if name.casefold() == result]
    return next(iter(ranked), "")


def bound_by(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def usage_of(*nodes: ast.AST) -> Usage:
    usage = Usage()
    _visit(nodes, usage)
    usage.changes |= viewed(usage.changes - usage.counters, usage.views)
    return usage


def viewed(names: set[str], views: set[tuple[str, str]]) -> set[str]:
    return {whole for view, whole in views if view in names and whole}


def _visit(nodes: Iterable[ast.AST], usage: Usage) -> None:
    pending = list(nodes)
    while pending:
        node = pending.pop()
        kind = type(node)
        if kind is ast.Name:
            assert isinstance(node, ast.Name)
            (usage.reads if type(node.ctx) is ast.Load else usage.binds).add(node.id)
        elif kind is ast.BinOp:
            assert isinstance(node, ast.BinOp)
            pending += (node.left, node.right)
        elif kind is not ast.Constant:
            pending += _note(node, usage)


def _note(node: ast.AST, usage: Usage) -> Iterable[ast.AST]:
    """Record what this node itself does, and give the nodes still to be visited."""
    match node:
        case ast.Subscript() | ast.Attribute():
            return _note_path(node, usage)
        case ast.Call():
            _note_call(node, usage)
        case ast.Expr(value=ast.Call(func=ast.Attribute() as method) as call):
            return _note_method_statement(method, call, usage)
        case ast.AnnAssign():
            return [node.target, node.value] if node.value else []
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.Lambda():
            return _note_function(node, usage)
        case ast.ClassDef():
            return _note_class(node, usage)
        case ast.ListComp() | ast.SetComp() | ast.DictComp() | ast.GeneratorExp():
            inner = usage_of(*ast.iter_child_nodes(node))
            _merge(inner, usage, usage_of(*(loop.target for loop in node.generators)).binds)
            return [node.generators[0].iter]
        case _:
            _note_binding(node, usage)
    return ast.iter_child_nodes(node)


def _note_path(node: ast.Subscript | ast.Attribute, usage: Usage) -> Iterable[ast.AST]:
    match node:
        case ast.Subscript(value=ast.Name(id=name), ctx=ast.Store()):
            usage.changes.add(name)
            return [node.slice]
        case ast.Attribute():
            usage.attributes.add((root_name(node), node.attr))
    if not isinstance(node.ctx, ast.Load):
        usage.changes.add(root_name(node))
    return ast.iter_child_nodes(node)


def _note_call(node: ast.Call, usage: Usage) -> None:
    callee = root_name(node.func)
    usage.calls.add(callee)
    if isinstance(node.func, ast.Attribute):
        usage.methods.add((callee, node.func.attr))
    for argument in (*node.args, *(keyword.value for keyword in node.keywords)):
        usage.passes.add((callee, root_name(argument)))
    usage.changes.update(root_name(k.value) for k in node.keywords if k.arg == "out")


def _note_method_statement(method: ast.Attribute, call: ast.Call, usage: Usage) -> list[ast.AST]:
    """A method whose value is thrown away is called for its effect on the object."""
    usage.changes.add(root_name(method))
    if method.attr in _STORING and isinstance(method.value, ast.Name):
        usage.attributes.add((method.value.id, method.attr))
        return [*call.args, *call.keywords]
    if method.attr in _FILLING:
        usage.changes.update(map(root_name, call.args[:1]))
    return [call]


def _note_class(node: ast.ClassDef, usage: Usage) -> list[ast.AST]:
    usage.binds.add(node.name)
    inner = usage_of(*node.body)
    inner.binds = set()
    _merge(inner, usage, set())
    return [*node.bases, *node.keywords, *node.decorator_list]


def _note_binding(node: ast.AST, usage: Usage) -> None:
    """The statements that give a name a value, or make it another name for an object."""
    match node:
        case ast.AugAssign(target=target):
            usage.reads.add(root_name(target))
            usage.changes.add(root_name(target))
            if isinstance(target, ast.Name):
                usage.counters.add(target.id)
        case ast.Assign(targets=[ast.Name(id=name)], value=source):
            usage.views.add((name, root_name(source)))
        case ast.For(target=target, iter=source):  # `for j, row in enumerate(u)` too
            for whole in source.args if isinstance(source, ast.Call) else [source]:
                usage.views |= {(name, root_name(whole)) for name in usage_of(target).binds}
        case ast.Import() | ast.ImportFrom():
            usage.binds.update(map(bound_by, node.names))
            usage.imports.append(node)
        case ast.Global():
            usage.declared_global.update(node.names)
        case ast.ExceptHandler(name=str(name)) | ast.MatchAs(name=str(name)):
            usage.binds.add(name)


def _merge(inner: Usage, usage: Usage, local: set[str]) -> None:
    usage.absorb(inner, local)
    usage.changes_arguments |= inner.changes_arguments
    if inner.later:
        usage.deferred().absorb(inner.later, local)


def parameters_of(node: Function) -> list[ast.arg]:
    given = node.args
    every = [*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg]
    return [parameter for parameter in every if parameter]


def _assigned_first(body: list[ast.stmt]) -> set[str]:
    read, assigned = set[str](), set[str]()
    for node in body:
        usage = usage_of(node)
        read |= usage.reads
        if isinstance(node, ast.Assign):
            assigned |= usage.binds - read
    return assigned


def _note_function(node: Function, usage: Usage) -> list[ast.AST]:
    inner = usage_of(*node.body) if isinstance(node.body, list) else usage_of(node.body)
    parameters = {parameter.arg for parameter in parameters_of(node)}
    local = (parameters | inner.binds) - inner.declared_global
    if inner.declared_global and isinstance(node.body, list):
        inner.renews = _assigned_first(node.body) & inner.declared_global
    usage.deferred().absorb(inner, local)
    if inner.later:
        usage.deferred().absorb(inner.later, local - inner.later.binds)
    usage.changes_arguments |= bool(inner.changes & parameters - {"self"})
    usage.forwards_to |= {callee for callee, name in inner.passes if name in parameters}
    now: list[ast.AST] = [value for value in (*node.args.defaults, *node.args.kw_defaults) if value]
    if not isinstance(node, ast.Lambda):
        usage.binds.add(node.name)
        now += node.decorator_list
        usage.calls.update(map(root_name, node.decorator_list))
    return now
