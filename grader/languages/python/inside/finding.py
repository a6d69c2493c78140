"""Find the file and the function for a part. A tie is reported, never broken silently."""

import ast
import builtins
import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .entry import MATHEMATICS, Entry, names_in, names_outside_arguments, parse_expression
from .library import Library, Module
from .names import bound_by, folded
from .surroundings import Surroundings
from .trouble import Trouble
from .watching.definitions import parameter_names
from .watching.running import WatchedEntry, needs_watching

#: Work with more files than this has libraries in it, which are not worth listing.
_MOST_FILES = 20


def find_entry(
    library: Library,
    surroundings: Surroundings,
    name: str,
    known: list[str],
    recipe: Mapping[str, Any],
    solvers: list[str],
) -> Entry | WatchedEntry:
    """The way to run the part `name`, one of `solvers`. Raises Trouble if there is none."""
    files = _files(library, recipe["file"])
    if needs_watching(recipe):
        return _watched_entry(library, surroundings, files, name, known, recipe)
    settings = {key: parse_expression(f"set: {key}", text) for key, text in recipe["set"].items()}
    call = parse_expression("call", recipe["call"]) if recipe["call"] else None
    _check_settings(library, settings, known)
    part = name
    if call and isinstance(call.body, ast.Name) and _defines_function(library, files, call.body.id):
        name, call = call.body.id, None  # `call: my_solver` names the function
    candidates: Sequence[tuple[str, str | ast.Expression]] = (
        _recipe_targets(library, files, call, known, settings)
        if call
        else _function_targets(library, files, name)
    )
    others = {folded(solver) for solver in solvers} - {folded(part)}
    entries, troubles = [], list[BaseException]()
    for file, target in candidates:
        rivals = frozenset(n for n in library.module(file).bound if folded(n) in others)
        try:
            entry = Entry(library, surroundings, file, target, known, settings, rivals)
            if isinstance(target, str) and not entry.inspect():
                continue
            if unknown := entry.signature.unknown(known):
                raise Trouble("unknown_argument", file=file, line=entry.line, names=unknown)
            entries.append(entry)
        except (Exception, Trouble) as error:
            troubles.append(error)
    if entries:
        return _the_one(entries)
    required = not solvers or part in solvers
    for failure in (*_syntax_errors(library, files, "" if call else name, required), *troubles):
        raise failure
    raise Trouble("absent", names=list(_inventory(library, files)))


def _watched_entry(
    library: Library,
    surroundings: Surroundings,
    files: list[str],
    name: str,
    known: list[str],
    recipe: Mapping[str, Any],
) -> WatchedEntry:
    """Without `call` and `at`, a function of the part's name is called if its arguments fit."""
    if not recipe["call"] and not recipe["at"]:
        for file, function in _function_targets(library, files, name):
            entry = Entry(library, surroundings, file, function, known, {}, frozenset())
            if entry.inspect() and not entry.signature.unknown(known):
                call = f"{function}({entry.signature.spelt_out(known)})"
                return WatchedEntry(library, surroundings, file, {**recipe, "call": call}, known)
    subject = re.split(r"\W", recipe["call"] or recipe["take"] or "")[0]
    holders = [module.file for module in _parsed(library, files) if subject in module.bound]
    if len(files) > 1 and len(holders) != 1:
        raise Trouble("recipe_which_file", names=files)
    return WatchedEntry(library, surroundings, [*holders, *files][0], recipe, known)


def _inventory(library: Library, files: list[str]) -> Iterator[str]:
    for module in _parsed(library, files[:_MOST_FILES]):
        for node in (statement.node for statement in module.statements):
            if isinstance(node, ast.FunctionDef):
                yield f"{module.file}: {node.name}({', '.join(parameter_names(node))})"
            elif isinstance(node, ast.ClassDef):
                yield f"{module.file}: class {node.name}"


def _files(library: Library, named: str | None) -> list[str]:
    if not named:
        return list(library.sources)
    tail = "/" + named.replace("\\", "/").removeprefix("./").casefold()
    exact = [file for file in library.sources if f"/{file.casefold()}" == tail]
    files = exact or [file for file in library.sources if f"/{file.casefold()}".endswith(tail)]
    if not files:
        raise Trouble("recipe_file", name=named, names=list(library.sources))
    return files


def _parsed(library: Library, files: list[str], mention: str = "") -> Iterator[Module]:
    for file in files:
        if folded(mention) in folded(library.sources[file]["text"]):
            with contextlib.suppress(Trouble):
                yield library.module(file)


def _defines_function(library: Library, files: list[str], name: str) -> bool:
    nodes = (s.node for module in _parsed(library, files, name) for s in module.statements)
    return any(isinstance(node, ast.FunctionDef) and node.name == name for node in nodes)


def _function_targets(library: Library, files: list[str], name: str) -> list[tuple[str, str]]:
    """Definitions outrank assignments, and the exact spelling outranks the others."""
    ranked: dict[tuple[int, bool], dict[tuple[str, str], None]] = {}
    for module in _parsed(library, files, name):
        for statement in module.statements:
            for spelling in sorted(statement.usage.binds):
                if folded(spelling) == folded(name):
                    rank = _rank(library, module.file, statement.node, spelling)
                    if rank is not None:
                        ranked.setdefault((rank, spelling != name), {})[module.file, spelling] = (
                            None
                        )
    return list(ranked[min(ranked)]) if ranked else []


def _rank(library: Library, file: str, node: ast.stmt, name: str) -> int | None:
    match node:
        case ast.Assign(value=value) | ast.AnnAssign(value=value):
            if (
                isinstance(value, ast.Lambda)
                or "partial" in ast.unparse(getattr(value, "func", node))[:20]
            ):
                return 0
            kinds = (
                ast.Name | ast.Attribute | ast.Call | ast.Subscript | ast.Tuple | ast.GeneratorExp
            )
            return 1 if isinstance(value, kinds) else None
        case ast.ImportFrom():  # not `from scipy.linalg import solve`
            own = library.resolve(file, node.module or "", node.level)
            return 2 if own and bound_by(node.names[0]) == name else None
    inner = (n for n in ast.walk(node) if isinstance(n, ast.FunctionDef | ast.AsyncFunctionDef))
    return 0 if not isinstance(node, ast.ClassDef) and any(n.name == name for n in inner) else None


def _recipe_targets(
    library: Library,
    files: list[str],
    call: ast.Expression,
    known: list[str],
    settings: Mapping[str, ast.Expression],
) -> list[tuple[str, ast.Expression]]:
    """The files that define most of the names in a `call`."""
    supplied = {*known, *settings, *MATHEMATICS, *vars(builtins)}
    needed = names_in(call) - supplied
    heads = needed | (names_outside_arguments(call) - set(MATHEMATICS))
    scores = {}
    for module in _parsed(library, files):
        usages = [s.usage for s in module.statements]
        bound = module.bound.union(*(usage.later.binds for usage in usages if usage.later))
        starred = any(s.starred for s in module.statements)
        if needed <= bound or starred:
            own = {name for usage in usages if not usage.imports for name in usage.binds}
            scores[module.file] = (len(heads & bound), len(bound & set(settings)), len(heads & own))
    if not scores and not any(_syntax_errors(library, files, "", required=True)):
        anywhere = set[str]().union(*(module.bound for module in _parsed(library, files)))
        missing = sorted(needed - anywhere) or sorted(needed)
        raise Trouble("recipe_name", name="call", names=missing)
    return [(file, call) for file, score in scores.items() if score == max(scores.values())]


def _check_settings(
    library: Library, settings: Mapping[str, ast.Expression], known: list[str]
) -> None:
    text = "\n".join(source["text"] for source in library.sources.values()) if settings else ""
    words = set(re.findall(r"\w+", text))
    for name, expression in settings.items():
        if not name.isidentifier() or name not in words:
            raise Trouble("recipe_set", name=name)
        if missing := names_in(expression) - {*known, *words, *MATHEMATICS, *vars(builtins)}:
            raise Trouble("recipe_name", name=f"set: {name}", names=sorted(missing))


def _syntax_errors(
    library: Library, files: list[str], name: str, required: bool
) -> Iterator[Trouble]:
    """Those in the files and cells that may have held the function."""
    defining = re.compile(r"\b(def\s*{0}\b|{0}\s*=)".format(re.escape(folded(name))))
    for file in files:
        try:
            broken = library.module(file).broken_cells
        except Trouble as trouble:
            broken = [(trouble, library.sources[file]["text"])]
        for found, text in broken:
            if (
                not name
                or defining.search(folded(text))
                or (required and not any(_parsed(library, files)))
            ):
                yield found


def _the_one(entries: list[Entry]) -> Entry:
    """A file that another candidate imports is its part, and an identical copy is no rival."""
    used = {file for entry in entries for file in entry.plan.slices if file != entry.file}
    entries = [entry for entry in entries if entry.file not in used] or entries
    if len(entries) > 1 and len({_text(entry) for entry in entries}) > 1:
        places = [f"{entry.file}:{entry.line}" for entry in entries]
        raise Trouble("ambiguous", names=places)
    return entries[0]


def _text(entry: Entry) -> str:
    return "\n".join(ast.dump(s.node) for part in entry.plan.slices.values() for s in part.kept)
