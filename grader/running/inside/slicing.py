"""Which top-level statements of a file a solver depends on.

The file is read backwards from the names that the solver needs, as in liveness analysis. Before
that, statements that use the solver rather than prepare it (studies, plots, menus) lose the right
to change a name that the file has already given a value.
"""

import ast
import builtins
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from .library import Statement
from .names import Usage, bound_by, usage_of
from .stand_ins import DISPLAY

#: Calls and assignments that change how a library computes, or where files are found.
_SETTINGS = frozenset({
    "seterr", "setrecursionlimit", "seed", "getcontext", "setcontext", "dps", "prec", "chdir",
})  # fmt: skip
#: `from these import *` costs nothing, and may replace `sum`, `abs` or `pow`.
_CHEAP = frozenset({"math", "cmath", "numpy", "pylab"})
_BUILTINS = frozenset(vars(builtins))


@dataclass(frozen=True)
class Slice:
    kept: list[Statement]
    #: For each kept statement, the names whose values cannot be trusted if it fails.
    written: list[set[str]]
    #: Every global name that the kept code may look up.
    names: set[str]


def star_import(node: ast.stmt) -> str | None:
    if isinstance(node, ast.ImportFrom) and node.names[0].name == "*":
        return node.module or ""
    return None


def imported_package(node: ast.AST) -> str:
    if isinstance(node, ast.ImportFrom):
        return "" if node.level else (node.module or "").partition(".")[0]
    return node.names[0].name.partition(".")[0] if isinstance(node, ast.Import) else ""


def is_definition(node: ast.stmt) -> bool:
    if isinstance(node, ast.Assign | ast.AnnAssign):
        return isinstance(node.value, ast.Lambda)
    return isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef)


class _Functions:
    """What calling each of a file's functions, classes and objects may do to its globals."""

    def __init__(self, statements: Iterable[Statement]) -> None:
        self._bodies: dict[str, list[Usage]] = {}
        #: An alias, a partial or an object carries the functions that it was made from.
        self._made_from: dict[str, set[str]] = {}
        self.changing_arguments: set[str] = set()
        for statement in statements:
            usage = statement.usage
            for name in usage.binds | usage.changes:
                if usage.later:
                    self._bodies.setdefault(name, []).append(usage.later)
                if usage.changes_arguments:
                    self.changing_arguments.add(name)
                self._made_from.setdefault(name, set()).update(usage.reads)

    def reach(self, names: Iterable[str], *, carried: bool = False) -> set[str]:
        """The globals that the bodies of these functions mention, and so on."""
        found: set[str] = set()
        seen, pending = set[str](), list(names)
        while pending:
            if (name := pending.pop()) not in seen:
                seen.add(name)
                for body in self._bodies.get(name, ()):
                    found |= body.reads
                    pending += body.reads
                if carried:
                    pending += self._made_from.get(name, ())
        return found

    def writes(self, names: Iterable[str]) -> set[str]:
        bodies = [body for name in names for body in self._bodies.get(name, ())]
        return {name for body in bodies for name in body.binds | self.changed_by(body)}

    def changed_by(self, usage: Usage) -> set[str]:
        passed = {name for callee, name in usage.passes if callee in self.changing_arguments}
        return usage.changes | passed


def slice_for(
    statements: list[Statement], wanted: Collection[str], called: Collection[str]
) -> Slice:
    """`called`: those of the wanted names that the grader will call. The others are read."""
    functions = _Functions(statements)
    writes = _rightful_writes(statements, functions, set(called))
    dynamic = _named_in_strings(statements)

    def needs(names: Iterable[str]) -> set[str]:
        found = {*names, *functions.reach(names, carried=True)}
        return found | dynamic if found & {"eval", "exec", "globals"} else found

    live = needs(wanted)
    # A list that the solver only appends to must exist, but what it held before is no matter.
    existing = functions.writes(live) - live
    names, kept = live | existing, []
    for statement, written in zip(reversed(statements), reversed(writes), strict=True):
        node, usage = statement.node, statement.usage
        if (package := star_import(node)) is not None:
            if package.partition(".")[0] not in _CHEAP and not live - _BUILTINS:
                continue
        elif not (written & (live | {""}) or written & usage.binds & existing):
            continue
        kept.append((statement, written - {""}))
        if _overwrites(node):
            live -= usage.binds
            existing -= usage.binds
        reads = (usage.reads | usage.changes) - _loop_variables(node) - {""}
        live |= reads if is_definition(node) and not usage.calls else needs(reads)
        existing |= functions.writes(live) - live - names
        names |= live | existing
    kept.reverse()
    return Slice([statement for statement, _ in kept], [written for _, written in kept], names)


def _rightful_writes(
    statements: list[Statement], functions: _Functions, called: set[str]
) -> list[set[str]]:
    """The names that each statement may give the solver. The empty name is always wanted."""
    own = called | functions.reach(called)
    imports = [node for statement in statements for node in statement.usage.imports]
    modules = {bound_by(alias) for node in imports for alias in node.names}
    tainted = {"input"} | {
        bound_by(alias) for node in imports for alias in node.names
        if imported_package(node) in DISPLAY
    }  # fmt: skip
    classes = {s.node.name for s in statements if isinstance(s.node, ast.ClassDef)}
    settled, objects, has_run, writes = set[str](), set[str](), False, []
    for statement in statements:
        node, usage = statement.node, statement.usage
        used = usage.calls | {name for _, name in usage.passes}
        used |= functions.reach(used, carried=False)
        changed = functions.changed_by(usage) | functions.writes(used - own)
        changed |= {name for name, _ in usage.methods} & objects
        if isinstance(node, ast.Expr):  # `np.savetxt(...)` changes nothing in np
            changed -= modules
        written = (usage.binds | changed) - {""}
        if is_definition(node) or usage.imports:
            has_run &= not usage.binds & called
            written = usage.binds
            if statement.guarded and called:
                written = written - settled
        elif usage.binds & called and _may_be_function(node, called, settled):
            pass
        elif used & called:
            has_run, written = True, set()
            tainted |= usage.binds - settled
        else:
            spoiled = bool((usage.reads | used) & tainted)
            doubtful = _loop_variables(node) | (usage.binds & called)
            if has_run and (spoiled or not _overwrites(node)):
                doubtful = written
            elif (spoiled and _overwrites(node) and called) or (statement.guarded and called):
                doubtful |= usage.binds - usage.changes
            if spoiled and _overwrites(node):
                tainted |= usage.binds - settled
            written -= doubtful & settled
            if {attribute for _, attribute in usage.attributes} & _SETTINGS or used & _SETTINGS:
                written |= (
                    {""} if isinstance(node, ast.Expr | ast.Assign) and _sets(node) else set()
                )
        if usage.calls & classes:
            objects |= usage.binds
        if not statement.guarded and not _is_placeholder(node) and not isinstance(node, ast.For):
            settled |= written & usage.binds
        writes.append(written)
    return writes


def _sets(node: ast.Expr | ast.Assign) -> bool:
    """`np.seterr(...)` or `mp.dps = 30`, but not `u = run(np.random.seed(1))`."""
    head = node.value if isinstance(node, ast.Expr) else node.targets[0]
    text = ast.unparse(head.func if isinstance(head, ast.Call) else head)
    return not isinstance(head, ast.Name) and text.rpartition(".")[2] in _SETTINGS


def _may_be_function(node: ast.stmt, called: set[str], settled: set[str]) -> bool:
    """`solve = cache(solve)` is the solver still; `exact = exact(x)` below its `def` is not."""
    if not isinstance(node, ast.Assign) or not called & settled & usage_of(node).binds:
        return True
    if isinstance(node.value, ast.Call):
        return any(isinstance(a, ast.Name) and a.id in called for a in node.value.args)
    return isinstance(node.value, ast.Name)


def _overwrites(node: ast.stmt) -> bool:
    """What its names held before is gone after it. `import a.b` adds to `a`."""
    if isinstance(node, ast.Import):
        return bool(node.names[0].asname)
    if isinstance(node, ast.Assign):
        return not any(isinstance(t, ast.Subscript | ast.Attribute) for t in node.targets)
    return isinstance(node, ast.AnnAssign | ast.ImportFrom) or is_definition(node)


def _loop_variables(node: ast.stmt) -> set[str]:
    if not isinstance(node, ast.For | ast.While):
        return set()
    loops = [inner for inner in ast.walk(node) if isinstance(inner, ast.For)]
    targets = usage_of(*(loop.target for loop in loops)).binds
    return targets - usage_of(node.iter).reads if isinstance(node, ast.For) else targets


def _is_placeholder(node: ast.stmt) -> bool:
    """`u = None` or `roots = []`: the real value comes later."""
    if not isinstance(node, ast.Assign | ast.AnnAssign):
        return False
    match node.value:
        case ast.Constant(value=None) | ast.List(elts=[]) | ast.Dict(keys=[]):
            return True
    return False


def _named_in_strings(statements: list[Statement]) -> set[str]:
    """What `eval("sin(x)")` or `globals()["k"]` may look up."""
    usages = [u for s in statements for u in (s.usage, s.usage.later) if u]
    if not any(usage.calls & {"eval", "exec", "globals"} for usage in usages):
        return set()
    nodes = (node for statement in statements for node in ast.walk(statement.node))
    strings = [n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)]
    return set(re.findall(r"[^\W\d]\w*", " ".join(strings)))
