"""Make a program's values replaceable: each passes through a hook that a recipe's `set` reaches."""

import ast
import re
from dataclasses import dataclass, field
from typing import Any, Literal

from .definitions import Definitions, parameter_names
from .syntax import called_within, constant_value, has_loop, hook, last_name, names_within

SITE = "__site__"
#: A smaller whole number in a size or an index is part of the scheme.
_LEAST_SIZE = 4
#: Library functions whose arguments lay out a grid, and the least argument that may do so.
_SIZING = {"linspace": 0, "arange": 0} | dict.fromkeys(
    ("range", "zeros", "ones", "empty", "full", "eye", "identity", "ndarray"), _LEAST_SIZE
)
#: A shorter list of numbers is a pair, such as the ends of a segment, and no series of grids.
_SHORTEST_SERIES = 3
#: An answer that passes through only these is still text.
_TEXT_METHODS = frozenset({"input", "strip", "lower", "upper", "replace", "split"})


@dataclass
class Site:
    """A place where a value is written, computed, passed in or asked for."""

    #: `literal` is a number that has no name, and `item` the variable of a loop over a series.
    kind: Literal["constant", "literal", "computed", "parameter", "prompt", "item"]
    name: str
    #: The function that it stands in; empty at the top level.
    scope: str
    file: str
    line: int
    #: What the program has written there, if it is a number, a string or a truth value.
    value: float | str | None = None
    choices: list[str | int] = field(default_factory=list)
    #: The program expects text here, as `input` gives.
    typed: bool = False
    #: It is a list of grids for a study, and a setting replaces each.
    series: bool = False
    #: Its own name in a recipe's `set`.
    key: str = ""


class SiteMarker(ast.NodeTransformer):
    """Rewrites the statements of one file in place, and appends their sites to `sites`."""

    def __init__(self, file: str, definitions: Definitions, sites: list[Site]) -> None:
        self._file, self._definitions, self._sites = file, definitions, sites
        self._scope = ""
        self._in_inner_loop = False
        #: The variables that have been given what was typed.
        self._answers: set[str] = set()

    def _marked(self, node: ast.expr, kind: Any, name: str, **facts: Any) -> ast.expr:
        site = Site(kind, name, self._scope, self._file, node.lineno, **facts)
        if kind != "computed":
            site.choices = self._definitions.choices(name, site.value)
        self._sites.append(site)
        return hook(SITE, node, len(self._sites) - 1, None if kind == "prompt" else node)

    def _named(self, node: ast.expr, name: str, *, computed: bool = False) -> ast.expr:
        """A value that is given a name. With `computed`, any expression becomes a site."""
        value = constant_value(node)
        if value is not None:
            return self._marked(node, "constant", name, value=value)
        if isinstance(node, ast.Constant) and isinstance(node.value, str | bool):
            selects = self._definitions.choices(name, node.value)
            return self._marked(node, "constant", name, value=node.value) if selects else node
        if self._is_prompt(node):
            typed = called_within(node) <= _TEXT_METHODS
            self._answers.add(name)
            marked = self._marked(node, "prompt", name, typed=typed)
            if self._sites[-1].choices:
                self._sites[-1].choices += _offered_in(node, self._sites[-1].choices)
            return marked
        if isinstance(node, ast.List | ast.Tuple):
            return self._named_items(node, name)
        if isinstance(node, ast.Call) and last_name(node.func) == "array" and node.args:
            node.args[0] = self._named(node.args[0], name)
            return node
        reads_itself = name in names_within(node) and not last_name(node)
        if computed and (quotient := _quotient_in(node)):  # `tau = 2 / steps` has the end time
            quotient.left = self._length(quotient.left)
        visited: ast.expr = self.visit(node)
        return self._marked(visited, "computed", name) if computed and not reads_itself else visited

    def _named_items(self, node: ast.List | ast.Tuple, name: str) -> ast.expr:
        values = [value for value in map(constant_value, node.elts) if value and value > 0]
        steady = values in (sorted(set(values)), sorted(set(values), reverse=True))
        if len(values) == len(node.elts) >= _SHORTEST_SERIES and steady:
            return self._marked(node, "constant", name, value=values[0], series=True)
        node.elts = [self._named(item, name) for item in node.elts]
        return node

    def _is_prompt(self, node: ast.expr) -> bool:
        """`input()`, `int(input())` or `float(sys.argv[1])`, and not `solve(int(input()))`."""
        match node:
            case ast.Call(func=function) if last_name(function) in self._definitions.asking:
                return True
            case ast.Call(func=function) if last_name(function) in self._definitions.parameters:
                return False
            case ast.Call(func=function, args=arguments):
                return any(map(self._is_prompt, (getattr(function, "value", function), *arguments)))
            case ast.Subscript(value=source):
                return last_name(source) == "argv"
        return False

    def _assigned(self, target: ast.expr, value: ast.expr) -> ast.expr:
        if isinstance(target, ast.Tuple | ast.List):
            called = called_within(value)
            if "split" in called and (
                self._is_prompt(value) or names_within(value) & self._answers
            ):
                # n, m = map(int, input().split())
                typed = called <= _TEXT_METHODS
                each = [
                    self._marked(value, "prompt", last_name(t), typed=typed) for t in target.elts
                ]
                return ast.copy_location(ast.Tuple(each, ast.Load()), value)
            if isinstance(value, ast.Tuple | ast.List) and len(value.elts) == len(target.elts):
                value.elts = list(map(self._assigned, target.elts, value.elts))
                return value
        elif name := last_name(target):
            return self._named(value, name, computed=not self._in_inner_loop)
        visited: ast.expr = self.visit(value)
        return visited

    def visit_Assign(self, node: ast.Assign) -> ast.AST | list[ast.AST]:
        shared = isinstance(node.value, ast.Constant | ast.Name | ast.Attribute)
        if len(node.targets) > 1 and shared:  # k = q = exp
            each = [ast.copy_location(ast.Assign([one], node.value), node) for one in node.targets]
            return [self.visit(assignment) for assignment in each]
        node.value = self._assigned(node.targets[0], node.value)
        node.targets = list(map(self.visit, node.targets))
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        node.value = node.value and self._assigned(node.target, node.value)
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST | list[ast.AST]:
        outer, was_inner = self._scope, self._in_inner_loop
        self._scope, self._in_inner_loop = node.name, False
        given = node.args
        names = [parameter.arg for parameter in (*given.posonlyargs, *given.args)]
        defaulted = names[len(names) - len(given.defaults) :]
        given.defaults = list(map(self._named, given.defaults, defaulted))
        given.kw_defaults = [
            default and self._named(default, parameter.arg)
            for default, parameter in zip(given.kw_defaults, given.kwonlyargs, strict=True)
        ]
        body = ast.Module(node.body, [])
        self.generic_visit(body)
        passed = [*parameter_names(node), *(parameter.arg for parameter in given.kwonlyargs)]
        works = node.name in self._definitions.working
        node.body = [self._renewed(name, "parameter", node) for name in passed if works] + body.body
        self._scope, self._in_inner_loop = outer, was_inner
        if works or "self" in names or node.decorator_list:
            return node
        return [node, self._renewed(node.name, "computed", node)]

    def _renewed(self, name: str, kind: str, place: ast.stmt) -> ast.stmt:
        """The statement `name = hook(name)`."""
        value = self._marked(ast.copy_location(ast.Name(name, ast.Load()), place), kind, name)
        target = ast.copy_location(ast.Name(name, ast.Store()), place)
        return ast.copy_location(ast.Assign([target], value), place)

    def visit_For(self, node: ast.For) -> ast.AST:
        if isinstance(node.iter, ast.List | ast.Tuple):
            if isinstance(node.target, ast.Name):
                node.iter = self._named(node.iter, node.target.id)
            else:
                node.iter.elts = [self._assigned(node.target, item) for item in node.iter.elts]
            return self.visit_While(node)
        self.visit_While(node)
        if (
            isinstance(node.target, ast.Name)
            and _may_be_series(node.iter)
            and self._does_work(node)
        ):
            node.body.insert(0, self._renewed(node.target.id, "item", node))
        return node

    def _does_work(self, loop: ast.For | ast.While) -> bool:
        calls = set[str]().union(*map(called_within, loop.body)) & self._definitions.working
        return bool(calls) or has_loop(*loop.body)

    def visit_While(self, node: ast.For | ast.While) -> ast.AST:
        was_inner = self._in_inner_loop
        self._in_inner_loop = not self._does_work(node)
        self.generic_visit(node)
        self._in_inner_loop = was_inner
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        callee = last_name(node.func)
        if callee == SITE:
            return node
        node.func = self.visit(node.func)
        own = callee in self._definitions.working
        names = self._definitions.parameters[callee] if own else []
        least = _SIZING.get(callee)
        for index, argument in enumerate(node.args):
            if index < len(names):
                node.args[index] = self._named(argument, names[index])
            elif callee == "linspace" and index < 2:
                node.args[index] = self._length(argument)
            else:
                node.args[index] = self._unnamed(argument, least=least)
        for keyword in node.keywords:
            if name := _name_of_keyword(node, keyword, own=own):
                keyword.value = self._named(keyword.value, name)
            else:
                keyword.value = self._unnamed(keyword.value, least=least)
        return node

    def visit_Dict(self, node: ast.Dict) -> ast.AST:
        for index, (key, value) in enumerate(zip(node.keys, node.values, strict=True)):
            if isinstance(key, ast.Constant) and isinstance(key.value, str):
                function = isinstance(value, ast.Lambda)
                node.values[index] = self._named(value, key.value, computed=function)
            else:
                node.values[index] = self.visit(value)
        return node

    def _unnamed(self, node: ast.expr, *, least: int | None) -> ast.expr:
        """A positive number of at least `least` becomes a site. With None, no number does."""
        if least is not None:
            value = constant_value(node)
            if value and value >= least:
                return self._marked(node, "literal", "", value=value)
            if isinstance(node, ast.Tuple | ast.List):
                node.elts = [self._unnamed(item, least=least) for item in node.elts]
                return node
        visited: ast.expr = self.visit(node)
        return visited

    def _length(self, node: ast.expr) -> ast.expr:
        """A number that measures an axis is no count, even if it is written as an integer."""
        if (value := constant_value(node)) and value > 0:
            return self._marked(node, "literal", "", value=float(value))
        visited: ast.expr = self.visit(node)
        return visited

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        """`[0] * 101` has a size."""
        repeats = isinstance(node.op, ast.Mult) and isinstance(node.left, ast.List)
        node.left = self.visit(node.left)
        node.right = self._unnamed(node.right, least=_LEAST_SIZE if repeats else None)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        """`while t < 2` has the end time, and `while n < 100` the number of steps."""
        least = None
        if isinstance(node.ops[0], ast.Lt | ast.LtE) and (name := last_name(node.left)):
            least = 0 if name in ("t", "time") else _LEAST_SIZE
        node.left = self.visit(node.left)
        node.comparators = [self._unnamed(bound, least=least) for bound in node.comparators]
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        node.value = self.visit(node.value)
        node.slice = self._unnamed(node.slice, least=_LEAST_SIZE)
        return node

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.AST:
        return node


def _name_of_keyword(call: ast.Call, keyword: ast.keyword, *, own: bool) -> str | None:
    """The name under which the program goes on to use a keyword's value, if it does."""
    match last_name(call.func), keyword.arg, call.args:
        case "add_argument", "default", [*_, ast.Constant(value=str(option))]:
            return option.lstrip("-")
        case callee, name, _ if own or callee in ("dict", "SimpleNamespace"):
            return name
    return None


def _quotient_in(node: ast.expr) -> ast.BinOp | None:
    """The division in `a / b`, `int(a / b)` or `round(a / b) + 1`."""
    match node:
        case ast.BinOp(op=ast.Div()):
            return node
        case ast.Call(args=[inner]) | ast.BinOp(op=ast.Add(), left=inner):
            return _quotient_in(inner)
    return None


def _offered_in(prompt: ast.expr, known: list[str | int]) -> list[str | int]:
    """The further answers that a question offers, as in "(e) or (c)" and "1 - explicit"."""
    offered = re.findall(r"""['(\[](\w)['\])]|(?<![\w.])(\d)\b""", ast.unparse(prompt))
    answers = dict.fromkeys(letter or digit for letter, digit in offered)
    kind = type(known[0])
    usable = [kind(answer) for answer in answers if kind is str or answer.isdigit()]
    return [answer for answer in usable if answer not in known]


def _may_be_series(items: ast.expr) -> bool:
    """`sizes` or `range(10, 100, 10)`, and not the indices `range(1, n)` or `range(n, 0, -1)`."""
    match items:
        case ast.Call(func=ast.Name(id="range"), args=[_, _, stride]):
            return (constant_value(stride) or 0) > 1
        case ast.Call(func=function) if last_name(function) in (
            "range",
            "arange",
            "reversed",
            "prange",
            "trange",
            "tqdm",
        ):
            return False
    return True
