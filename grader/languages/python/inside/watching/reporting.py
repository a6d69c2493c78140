"""What discovery is told: the outline of a program's text, and what one run of it showed."""

import ast
import contextlib
import math
import numbers
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from .....sandbox.inside.frames import Array
from ..diagnosis import diagnose
from ..trouble import Trouble
from .definitions import constructor, parameter_names
from .loops import OutOfSteps
from .marking import Marked
from .running import WatchedEntry
from .sites import Site
from .syntax import called_within, has_loop, last_name, names_within
from .watcher import Watcher

#: No list in a reply is longer. A lab has a few dozen of each thing.
_MOST_ITEMS = 1000
_MOST_ERRORS = 20
_MOST_CHOICES = 12


def outline(program: Marked) -> dict[str, Any]:
    """The sites, the files that do something when run, and the functions that could be called."""
    scripts, imported, routines = [], set[str | None](), list[dict[str, Any]]()
    for file, statements in program.statements.items():
        for node in (node for statement in statements for node in statement.usage.imports):
            names = [getattr(node, "module", "") or "", *(alias.name for alias in node.names)]
            imported |= {program.library.resolve(file, name) for name in names if name}
        working = program.definitions.working
        rest = [statement.node for statement in statements if not statement.is_definition]
        if has_loop(*rest) or any(called_within(node) & working for node in rest):
            scripts.append(file)
        stored = (node for top in rest for node in ast.walk(top) if isinstance(node, ast.Name))
        kept = {node.id for node in stored if isinstance(node.ctx, ast.Store)}
        for statement in statements:
            routines += _routines(program, file, statement.node, kept)
    return {
        "sites": [_site(site) for site in program.sites[:_MOST_ITEMS]],
        "scripts": sorted(scripts, key=lambda file: file in imported),
        "routines": routines[:_MOST_ITEMS],
    }


def _site(site: Site) -> dict[str, Any]:
    number = site.value if type(site.value) in (int, float) else None
    return {
        "key": site.key,
        "kind": site.kind,
        "name": site.name[:100],
        "scope": site.scope,
        "file": site.file,
        "line": site.line,
        "value": number and float(number),
        "whole": type(site.value) is int,
        "choices": [repr(c)[:100] for c in site.choices[:_MOST_CHOICES] if c != site.value],
    }


def _routines(
    program: Marked, file: str, node: ast.stmt, kept: set[str]
) -> Iterator[dict[str, Any]]:
    """What a statement offers to be called. `kept` names the top-level variables of its file."""

    def routine(*chain: tuple[str, ast.FunctionDef | ast.Lambda | None]) -> dict[str, Any]:
        calls = [{"name": n, "parameters": _required(program, f, node, kept)} for n, f in chain]
        last, working = chain[-1][1], program.definitions.working
        works = last is not None and (has_loop(last) or bool(called_within(last) & working))
        return {"file": file, "line": node.lineno, "calls": calls, "works": works}

    match node:
        case ast.FunctionDef():
            yield routine((node.name, node))
        case ast.Assign(targets=[ast.Name(id=name)], value=ast.Lambda() as function):
            yield routine((name, function))
        case ast.Assign(targets=[ast.Name(id=name)], value=ast.Call(func=ast.Name(id=maker))):
            classes = (s.node for each in program.statements.values() for s in each)
            for made in (c for c in classes if isinstance(c, ast.ClassDef) and c.name == maker):
                yield from (routine((f"{name}.{m.name}", m)) for m in _public_methods(made))
        case ast.ClassDef():
            making = (node.name, constructor(node))
            yield routine(making)
            yield from (routine(making, (m.name, m)) for m in _public_methods(node))


def _public_methods(definition: ast.ClassDef) -> list[ast.FunctionDef]:
    methods = (node for node in definition.body if isinstance(node, ast.FunctionDef))
    return [method for method in methods if not method.name.startswith("_")]


def _required(
    program: Marked, function: ast.FunctionDef | ast.Lambda | None, whole: ast.stmt, kept: set[str]
) -> list[dict[str, Any]]:
    """The parameters that have no default, each with the use that the definition makes of it."""
    if function is None:
        return []
    names = parameter_names(function)
    scope = whole if isinstance(whole, ast.ClassDef) else function
    nodes = list(ast.walk(scope))
    ranges = [n for n in nodes if isinstance(n, ast.Call) and last_name(n.func) == "range"]
    quotients = [n for r in ranges for n in ast.walk(r) if isinstance(getattr(n, "op", 0), ast.Div)]
    measured = [
        last_name(n.args[0])
        for n in nodes
        if isinstance(n, ast.Call) and last_name(n.func) == "len" and n.args
    ]
    uses = {
        "record": _records(nodes) & kept,
        "function": called_within(scope),
        "array": {last_name(node.value) for node in nodes if isinstance(node, ast.Subscript)}
        | set(measured),
        "count": set[str]()
        .union(*map(names_within, ranges))
        .difference(*map(names_within, quotients)),
    }
    return [
        {
            "name": name,
            "use": next((use for use, used in uses.items() if name in used), "number"),
            "choices": [repr(c)[:100] for c in program.definitions.choices(name, None)][
                :_MOST_CHOICES
            ],
        }
        for name in names[: max(len(names) - len(function.args.defaults), 0)]
    ]


def _records(nodes: list[ast.AST]) -> set[str]:
    """The names that are read by field, as in `task.f` or `task["f"]`, and never as an array."""
    by_field, by_index = set(), set()
    for node in nodes:
        match node:
            case ast.Subscript(value=ast.Name(id=name), slice=ast.Constant(value=str())):
                by_field.add(name)
            case ast.Subscript(value=ast.Name(id=name)):
                by_index.add(name)
            case ast.Attribute(value=ast.Name(id=name)) if not hasattr(np.ndarray, node.attr):
                by_field.add(name)
    return by_field - by_index


def watch(
    entry: WatchedEntry, given: Mapping[str, Any], budget: int, points: Sequence[Sequence[float]]
) -> tuple[dict[str, Any], list[Array]]:
    """Run the program, and report on it. Each function that a site gave is sampled at `points`."""
    watcher = entry.watcher(given, budget)
    try:
        entry.run(watcher, given)
    except (Exception, SystemExit, Trouble, OutOfSteps) as error:
        watcher.errors.append(([], error))
    sightings, arrays = watcher.sightings.report()
    errors = [error for _, error in watcher.errors if not isinstance(error, OutOfSteps)]
    report = {
        "sightings": sightings,
        "steps": watcher.loops.steps,
        "cut": len(watcher.errors) - len(errors),
        "trips": dict(list(watcher.loops.trips.items())[:_MOST_ITEMS]),
        "entered": sorted(watcher.entered)[:_MOST_ITEMS],
        "dispensable": _beside_path(watcher.dispensable, entry.at),
        "readings": _readings(watcher, points),
    }
    troubles = [diagnose(error, entry.program.library) for error in errors[:_MOST_ERRORS]]
    taken = [] if watcher.taken is None else [watcher.taken]
    return {"watched": report, "outlived": troubles}, taken or arrays


def _beside_path(addresses: list[list[str]], at: list[str]) -> list[str]:
    """The labels of the stages that stand in the same blocks as those on the way to the result."""
    on_path = {label.partition(" pass ")[0] for label in at}
    beside = [a[-1] for a in addresses if a[:-1] == at[:-1][: len(a) - 1] and a[-1] not in on_path]
    return list(dict.fromkeys(beside))[:_MOST_ITEMS]


def _readings(watcher: Watcher, points: Sequence[Sequence[float]]) -> list[dict[str, Any]]:
    told = []
    for index, path, value in watcher.readings[:_MOST_ITEMS]:
        reading: dict[str, Any] = {"site": watcher.program.sites[index].key, "at": path}
        if isinstance(value, numbers.Real):
            reading |= {"value": _finite(value), "whole": isinstance(value, numbers.Integral)}
        elif callable(value) and points:
            watcher.loops.begin_task()
            reading["samples"] = [_sample(value, point) for point in points]
        told.append(reading)
    return told


def _sample(function: Any, point: Sequence[float]) -> float | None:
    with contextlib.suppress(Exception, SystemExit, Trouble, OutOfSteps):
        return _finite(function(*point))
    return None


def _finite(value: Any) -> float | None:
    with contextlib.suppress(OverflowError):
        return float(value) if math.isfinite(value) else None
    return None
