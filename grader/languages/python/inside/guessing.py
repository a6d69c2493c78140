"""When no function fits: what the files do hold, and the likeliest recipe for running it."""

import ast
import contextlib
import difflib
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from .library import Library, Module
from .names import folded, likeliest_result, root_name, usage_of
from .preparation import Goal
from .slicing import slice_for
from .trouble import Trouble

#: What students call the grid quantities, in lower case and without underscores.
_GRID_NAMES = {
    "nx": "n nx i size nodes points intervals steps numx xsteps nnodes npoints nintervals",
    "nt": "m k nt j layers numt tsteps timesteps nsteps nlayers",
    "h": "h dx hx step deltax",
    "tau": "tau τ dt ht deltat timestep",
}
#: Words that mark a solver for a part, beside the words of the part's own name.
_SYNONYMS = {
    "explicit": "expl yavn явн forward ftcs",
    "implicit": "impl neyavn неявн backward btcs",
    "crank": "cn krank кранк nicholson nikolson",
    "exact": "analyt tochn точн fourier series",
}
_SOLVING = ("solv", "run", "scheme", "comput", "calc", "resh", "реш", "схем")
_WEIGHTS = ("sigma", "sig", "sg", "s", "σ", "theta", "θ", "weight", "w")
#: From this likeness on, a name is a misspelling of the part's.
_LIKENESS = 0.8
#: The score of a function that is named for the part, or both solves and takes a grid.
_CONVINCING = 2
#: Work with more files than this has libraries in it, which are slow to look through.
_MOST_FILES = 20


@dataclass(frozen=True)
class _Candidate:
    module: Module
    function: ast.FunctionDef
    owner: ast.ClassDef | None = None


def _modules(library: Library, files: Sequence[str]) -> Iterator[Module]:
    for file in files[:_MOST_FILES]:
        with contextlib.suppress(Trouble):
            yield library.module(file)


def inventory(library: Library, files: Sequence[str]) -> list[str]:
    found = []
    for module in _modules(library, files):
        for node in (statement.node for statement in module.statements):
            if isinstance(node, ast.FunctionDef):
                found.append(f"{module.file}: {node.name}({', '.join(_required(node))})")
            elif isinstance(node, ast.ClassDef):
                found.append(f"{module.file}: class {node.name}")
    return found


def guess(
    library: Library,
    files: Sequence[str],
    part: str,
    known: Collection[str],
    *,
    chosen: str = "",
    taken: Collection[str] = (),
) -> dict[str, Any] | None:
    """A recipe to show, never to run: for the function `chosen`, or any that is not `taken`."""
    modules = list(_modules(library, files))
    candidates = [
        candidate
        for module in modules
        for candidate in _candidates(module)
        if folded(candidate.function.name) not in taken
        if not chosen or (candidate.function.name == chosen and not candidate.owner)
    ]
    best = max(candidates, key=lambda c: _score(c, part, known), default=None)
    scripts = [(module, name) for module in modules if (name := _script_result(module, part))]
    if scripts and not chosen and (not best or _score(best, part, known) < _CONVINCING):
        module, call = scripts[0]
    elif best and (chosen or _score(best, part, known) > 0):
        module, call = best.module, _call(best, part, known)
    else:
        return None
    usage = usage_of(ast.parse(call))
    wanted = frozenset(usage.reads - set(known) or usage.reads)
    needed = slice_for(module.statements, Goal(wanted, frozenset(usage.calls - {""})))
    settings = {}
    for node in (statement.node for statement in needed.kept):
        if isinstance(node, ast.Assign) and not usage_of(node).reads - {"int", "float", "input"}:
            for name in sorted(usage_of(node).binds):
                if value := _grid_value(name, known, [s.node for s in needed.kept]):
                    settings[name] = value
    return {
        "file": module.file if len(library.sources) > 1 else None,
        "set": settings,
        "call": call,
    }


def _candidates(module: Module) -> Iterator[_Candidate]:
    for node in (statement.node for statement in module.statements):
        if isinstance(node, ast.FunctionDef):
            yield _Candidate(module, node)
        elif isinstance(node, ast.ClassDef):
            methods = [method for method in node.body if isinstance(method, ast.FunctionDef)]
            yield from (_Candidate(module, method, node) for method in methods)


def _hints_at(name: str, part: str) -> bool:
    """The words for "implicit" and "explicit" differ only at the start, in either language."""
    words = [w for word in part.split("_") for w in (word, *_SYNONYMS.get(word, "").split())]
    if any(re.search(rf"(?<!ne)(?<!не){re.escape(word)}", name) for word in words):
        return True
    return name[:1] == part[:1] and difflib.SequenceMatcher(None, name, part).ratio() > _LIKENESS


def _score(candidate: _Candidate, part: str, known: Collection[str]) -> float:
    """Its name counts most; then being a solver that takes a grid; then its size."""
    function = candidate.function
    name = f"{candidate.owner.name if candidate.owner else ''}_{function.name}".casefold()
    solving = any(word in function.name.casefold() for word in _SOLVING)
    file = candidate.module.file.casefold()
    named = _hints_at(name.lstrip("_"), part) or (solving and _hints_at(file, part))
    nodes = list(ast.walk(function))
    if not named and not any(isinstance(node, ast.For | ast.While) for node in nodes):
        return 0
    takes_grid = any(_grid_value(parameter, known, []) for parameter in _required(function))
    aside = re.search(
        "plot|draw|print|show|main|test|sweep|thomas|progon|tridiag|tdma", function.name
    )
    return 4 * named + solving + takes_grid - 2 * bool(aside) + len(nodes) / (len(nodes) + 100)


def _required(function: ast.FunctionDef) -> list[str]:
    names = [parameter.arg for parameter in (*function.args.posonlyargs, *function.args.args)]
    return [name for name in names[: len(names) - len(function.args.defaults)] if name != "self"]


def _call(candidate: _Candidate, part: str, known: Collection[str]) -> str:
    def arguments(function: ast.FunctionDef) -> str:
        code = [candidate.owner or function]
        values = [_argument(name, part, known, code) for name in _required(function)]
        optional = function.args.args[len(function.args.args) - len(function.args.defaults) :]
        values += [f"{p.arg}={v}" for p in optional if (v := _grid_value(p.arg, known, code))]
        return ", ".join(values)

    function, owner = candidate.function, candidate.owner
    call = f"{function.name}({arguments(function)})"
    returns = any(isinstance(n, ast.Return) and n.value for n in ast.walk(function))
    if not owner:
        written = usage_of(function).deferred()
        result = likeliest_result(written.binds | written.changes)
        return call if returns or not result else f"({call}, {result})[1]"
    makers = [m for m in owner.body if isinstance(m, ast.FunctionDef) and m.name == "__init__"]
    made = f"{owner.name}({arguments(makers[0]) if makers else ''})"
    if returns:
        return f"{made}.{call}"
    result = likeliest_result(
        {name for root, name in usage_of(owner).deferred().attributes if root == "self"}
    )
    if function in makers:
        return f"{made}.{result}" if result else made
    return f"(solver := {made}, solver.{call}, solver.{result or 'u'})[-1]"


def _argument(name: str, part: str, known: Collection[str], code: Sequence[ast.stmt]) -> str:
    if name.casefold() in _WEIGHTS and name not in known:
        return {"explicit": "0", "implicit": "1"}.get(part, "0.5")
    alike = [other for other in known if folded(other) == folded(name)]
    if short := re.fullmatch(r"(\D+)(\d)", folded(name)):  # d1 for delta1
        alike += [other for other in known if other.startswith(short[1]) and other[-1] == short[2]]
    return _grid_value(name, known, code) or (name if name in known or not alike else alike[0])


def _grid_value(name: str, known: Collection[str], code: Sequence[ast.stmt]) -> str | None:
    """A count is one of nodes if the code divides by one less than it."""
    plain = name.casefold().replace("_", "")
    for quantity, spellings in _GRID_NAMES.items():
        if plain in spellings.split() and quantity in known and name not in ("k", "i", "j"):
            text = " ".join(map(ast.unparse, code))
            nodes = re.search(
                rf"/ \((self\.)?{name} - 1\)|linspace\([^()]*, (self\.)?{name}\)", text
            )
            meant = name if name in known and name.islower() else quantity  # m may count either
            return f"{meant} + 1" if nodes and quantity in ("nx", "nt") else meant
    return "nx" if name == "L" and name in known else None


def _script_result(module: Module, part: str) -> str:
    """The array that the top-level loops fill."""
    loops = [s.node for s in module.statements if isinstance(s.node, ast.For | ast.While)]
    items = [node for loop in loops for node in ast.walk(loop) if isinstance(node, ast.Subscript)]
    filled = [root_name(item) for item in items if isinstance(item.ctx, ast.Store)]
    grown = (pair for loop in loops for pair in sorted(usage_of(loop).attributes))
    filled = [name for name, method in grown if name and method == "append"] + filled
    filled = [name for name in filled if _hints_at(name.casefold(), part)] or filled
    return likeliest_result(filled) or (filled[-1] if filled else "")
