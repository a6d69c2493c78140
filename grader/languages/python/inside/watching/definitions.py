"""What a submission defines, and the values among which its own code chooses."""

import ast
from collections.abc import Iterable
from dataclasses import dataclass, field

from .syntax import called_within, has_loop, last_name

#: A function with no loop and no more statements than this is a formula, and holds no solution.
_FORMULA_STATEMENTS = 3
#: A selector is followed through this many functions that hand it on under other names.
_FORWARDING_DEPTH = 2


@dataclass
class Definitions:
    """Gathered from the text of all files. Functions and methods go by their last names."""

    #: The parameters of each function, method and class, less `self`.
    parameters: dict[str, list[str]] = field(default_factory=dict)
    #: The functions and classes that may compute or hold a solution.
    working: set[str] = field(default_factory=set)
    #: The functions that ask the keyboard for one value, such as `read_int("N: ")`.
    asking: set[str] = field(default_factory=lambda: {"input"})
    #: The constants with which each name is compared, and the keys of each table, by position.
    alternatives: dict[str, list[str | int]] = field(default_factory=dict)

    def choices(self, name: str, value: object) -> list[str | int]:
        """The values that a variable may select among: those compared with it, or beside it."""
        if isinstance(value, bool):
            return [value, not value]
        groups = [self.alternatives.get(name, [])]
        if isinstance(value, str):
            groups += [group for group in self.alternatives.values() if value in group]
        return list(dict.fromkeys(choice for group in groups for choice in group))


def definitions_in(trees: Iterable[ast.AST]) -> Definitions:
    """Read the definitions and comparisons of the top-level statements of all files."""
    found, functions = Definitions(), []
    nodes = [node for tree in trees for node in ast.walk(tree)]
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            found.parameters[node.name] = parameter_names(node)
            functions.append(node)
        elif isinstance(node, ast.ClassDef):
            found.parameters[node.name] = constructor_parameters(node)
            found.working.add(node.name)
        else:
            _note_alternatives(node, found.alternatives)
    for call in [node for node in nodes if isinstance(node, ast.Call)] * _FORWARDING_DEPTH:
        parameters = found.parameters.get(last_name(call.func), ())
        for given, parameter in zip(map(last_name, call.args), parameters, strict=False):
            if given and given != parameter and parameter in found.alternatives:
                known = (*found.alternatives.get(given, ()), *found.alternatives[parameter])
                found.alternatives[given] = list(dict.fromkeys(known))
    found.working |= {function.name for function in functions if _works(function)}
    calls = {function: called_within(function) for function in functions}
    while more := {f.name for f in functions if calls[f] & found.working} - found.working:
        found.working |= more
    found.asking |= {f.name for f in functions if "input" in calls[f] and _asks_one_value(f)}
    return found


def parameter_names(function: ast.FunctionDef | ast.Lambda) -> list[str]:
    """The positional parameters, less `self`."""
    given = (*function.args.posonlyargs, *function.args.args)
    return [parameter.arg for parameter in given if parameter.arg not in ("self", "cls")]


def constructor(definition: ast.ClassDef) -> ast.FunctionDef | None:
    """The class's own `__init__`."""
    methods = (node for node in definition.body if isinstance(node, ast.FunctionDef))
    return next((method for method in methods if method.name == "__init__"), None)


def constructor_parameters(definition: ast.ClassDef) -> list[str]:
    """The parameters of `__init__`, or else the fields of a dataclass."""
    if method := constructor(definition):
        return parameter_names(method)
    return [last_name(node.target) for node in definition.body if isinstance(node, ast.AnnAssign)]


def _works(function: ast.FunctionDef) -> bool:
    statements = [node for node in function.body if not isinstance(node, ast.If | ast.Return)]
    returns = any(isinstance(node, ast.Return) for node in ast.walk(function))
    return has_loop(function) or len(statements) > _FORMULA_STATEMENTS or not returns


def _asks_one_value(function: ast.FunctionDef) -> bool:
    questions = [
        node
        for node in ast.walk(function)
        if isinstance(node, ast.Call) and last_name(node.func) == "input"
    ]
    returns = any(isinstance(node, ast.Return) and node.value for node in ast.walk(function))
    return len(questions) == 1 and returns


def _note_alternatives(node: ast.AST, alternatives: dict[str, list[str | int]]) -> None:
    options: list[ast.expr | None]
    match node:
        case ast.Compare(left=subject, ops=[ast.Eq() | ast.NotEq()], comparators=[option]):
            options = [option]
        case ast.Compare(left=subject, comparators=[ast.Tuple(elts=items) | ast.List(elts=items)]):
            options = list(items)
        case ast.Match(subject=subject, cases=cases):
            options = [getattr(case.pattern, "value", None) for case in cases]
        case ast.Dict(keys=keys, values=values) if all(map(last_name, values)):
            subject, options = ast.Name(f"table at {node.lineno}"), keys
        case _:
            return
    if isinstance(subject, ast.Call) and isinstance(subject.func, ast.Attribute):
        subject = subject.func.value  # method.lower() == "implicit"
    constants = [option.value for option in options if isinstance(option, ast.Constant)]
    members = (option for option in options if isinstance(option, ast.Attribute))
    constants += [m.attr for m in members if last_name(m.value)[:1].isupper()]  # of an Enum
    if name := last_name(subject):
        alternatives.setdefault(name, []).extend(c for c in constants if isinstance(c, str | int))
