"""From a part's name and its recipe to a plan, which gives the orders for each grid."""

import ast
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.intake.manifest import Recipe
from grader.languages.calls import Argument, Failure
from grader.languages.external import expressions
from grader.languages.external.failures import Failures, Place, quoted
from grader.languages.external.marks import Function, Parameter
from grader.languages.external.orders import Orders, Runner
from reference.message import Message, message

_AT = re.compile(r"(.+?)(?:, *pass (\d{1,6}))?")


class NoPlan(Exception):
    """The part cannot be run as it is named or described."""

    def __init__(self, failure: Failure) -> None:
        self.failure = failure


@dataclass(frozen=True, eq=False)
class Plan:
    """Orders whose values are still expressions in the inputs and the grid's names."""

    orders: Orders
    place: Place
    arguments: Sequence[ast.expr] = ()
    settings: Mapping[int, ast.expr] = field(default_factory=dict)

    @property
    def names(self) -> set[str]:
        """The names that its expressions use."""
        trees = (*self.arguments, *self.settings.values())
        return {name for tree in trees for name in expressions.names_in(tree)}

    def filled(self, given: Mapping[str, Argument]) -> Orders:
        """The orders for these values. Raises `expressions.Unreadable`."""
        return replace(
            self.orders,
            arguments=[expressions.evaluate(tree, given) for tree in self.arguments],
            values={i: expressions.evaluate(tree, given) for i, tree in self.settings.items()},
        )


@dataclass(frozen=True)
class Planner:
    """Makes the plan of one part. Its methods raise NoPlan."""

    runner: Runner
    failures: Failures
    part: str
    #: The names that the part may ask for.
    known: Collection[str]

    def plan(self, recipe: Recipe, *, whole: bool = False) -> Plan:
        """With `whole`, a recipe that names no result stands for its file's whole run."""
        files = self._files(recipe.file)
        if recipe.call:
            plan = self._call(files, recipe.call)
        elif recipe.take or whole:
            script = self._script(files)
            plan = Plan(Orders(script), (script, 0))
        else:
            plan = self._by_name(self._function(files, self.part, sets=bool(recipe.set)))
        plan = replace(plan, settings=self._settings(recipe.set, plan.orders.file))
        if recipe.skip:
            marks, file = self.runner.marks, plan.orders.file
            stages = (marks.stage_at(label, file) for label in recipe.skip.split(","))
            skip = frozenset(stage for stage in stages if stage is not None)
            plan = replace(plan, orders=replace(plan.orders, skip=skip))
        return self._taking(plan, recipe.take, recipe.at) if recipe.take else plan

    def _refusal(self, key: str, **blanks: str | Message) -> NoPlan:
        reason = message(key, function=self.part, **blanks)
        return NoPlan(Failure(reason, message("run.fault_recipe")))

    def _files(self, named: str | None) -> list[str]:
        files = list(self.runner.sources)
        if not named:
            return files
        tail = "/" + named.replace("\\", "/").removeprefix("./").casefold()
        exact = [file for file in files if f"/{file.casefold()}" == tail]
        if found := exact or [file for file in files if f"/{file.casefold()}".endswith(tail)]:
            return found
        raise self._refusal("run.recipe_file", name=quoted(named), names=_listed(files))

    def _script(self, files: list[str]) -> str:
        scripts = [file for file in self.runner.scripts if file in files]
        if len(scripts) != 1:
            raise self._refusal("run.recipe_which_file", names=_listed(self.runner.scripts))
        return scripts[0]

    def _function(self, files: list[str], name: str, *, sets: bool = False) -> Function:
        """The exact spelling outranks the others: `explicit_`, `CrankNicolson`."""
        within = [function for function in self.runner.functions if function.file in files]
        found = [function for function in within if function.name == name]
        found = found or [function for function in within if _fold(function.name) == _fold(name)]
        if not found and sets:
            raise self._refusal("tools.no_take", names=self._takes())
        if not found:
            reason = message("run.absent", function=quoted(name), cure=message("tools.cure_name"))
            raise NoPlan(Failure(reason, message("run.fault_absent"), absent=True))
        found = [function for function in found if not self._unknown(function)] or found[:1]
        if len({function.code for function in found}) > 1:
            places = _listed([f"{function.file}:{function.line}" for function in found])
            raise self._refusal("run.ambiguous", names=places)
        return found[0]

    def _meant(self, name: str) -> str | None:
        """`Nx` is `nx`, and `lambda_` is `lambda`. One letter's case counts, as in `k` and `K`."""
        if name in self.known:
            return name
        alike = [other for other in self.known if len(other) > 1 and _fold(other) == _fold(name)]
        return alike[0] if len(alike) == 1 else None

    def _passed(self, function: Function) -> list[Parameter]:
        """Its parameters, but for its buffer and for the last ones that can be left to it."""
        passed = [parameter for parameter in function.parameters if parameter.use != "output"]
        while passed and passed[-1].optional and passed[-1].name not in self.known:
            passed.pop()
        return passed

    def _unknown(self, function: Function) -> list[str]:
        return [p.name or "?" for p in self._passed(function) if not self._meant(p.name)]

    def _by_name(self, function: Function) -> Plan:
        place = (function.file, function.line)
        if unknown := self._unknown(function):
            blanks = {"names": _listed(unknown), "known": ", ".join(self.known), "hint": ""}
            keys = ("run.unknown_argument", "run.fault_unknown_argument")
            raise NoPlan(self.failures.for_review(place, *keys, function=function.name, **blanks))
        if function.needs and self.runner.scripts:
            keys = ("tools.needs_global", "run.fault_recipe")
            raise NoPlan(self.failures.for_review(place, *keys, name=quoted(function.needs)))
        names = [ast.Name(self._meant(p.name) or "") for p in self._passed(function)]
        return Plan(Orders(function.file, function), place, names)

    def _call(self, files: list[str], text: str) -> Plan:
        match self._parsed("call", text):
            case ast.Name(id=name):
                return self._by_name(self._function(files, name))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                function = self._function(files, name)
                self._check_names("call", arguments)
                place = (function.file, function.line)
                return Plan(Orders(function.file, function), place, arguments)
        raise self._refusal("tools.recipe_call", detail=quoted(text))

    def _settings(self, settings: Mapping[str, str], file: str) -> dict[int, ast.expr]:
        trees: dict[int, ast.expr] = {}
        for key, text in settings.items():
            tree = self._parsed(f"set: {key}", text)
            self._check_names(f"set: {key}", [tree])
            if not (sites := self.runner.marks.sites_for(key, file)):
                raise self._refusal("run.recipe_set", name=quoted(key))
            trees |= dict.fromkeys(sites, tree)
        return trees

    def _parsed(self, key: str, text: str) -> ast.expr:
        try:
            return expressions.parse(text)
        except expressions.Unreadable:
            blanks = {"name": quoted(key), "detail": quoted(text)}
            raise self._refusal("run.recipe_syntax", **blanks) from None

    def _check_names(self, key: str, trees: Sequence[ast.expr]) -> None:
        used = {name for tree in trees for name in expressions.names_in(tree)}
        strange = [n for n in used if n not in self.known and not expressions.is_mathematical(n)]
        if strange:
            blanks = {"names": _listed(sorted(strange)), "known": ", ".join(self.known)}
            raise self._refusal("tools.recipe_name", name=quoted(key), **blanks)

    def _taking(self, plan: Plan, take: str, at: str | None) -> Plan:
        """Without `at`, the array is read after the last statement that has to do with it."""
        marks, where = self.runner.marks, _AT.fullmatch((at or "").strip())
        watches = [
            (watch.take == take, marks.stages[watch.stage].file == plan.orders.file, index)
            for index, watch in enumerate(marks.watches)
            if take in (watch.take, watch.take.partition(".")[2])
            if not where or watch.stage == marks.stage_at(where[1], plan.orders.file)
        ]
        if not watches:
            raise self._refusal("tools.unknown_take", name=quoted(take), names=self._takes())
        index = max(watches)[-1]
        stage = marks.stages[marks.watches[index].stage]
        orders = replace(plan.orders, take=(index, int(where[2] or 1) if where else 1))
        return replace(plan, orders=orders, place=(stage.file, stage.line))

    def _takes(self) -> str:
        return _listed(list(dict.fromkeys(watch.take for watch in self.runner.marks.watches)))


def _fold(name: str) -> str:
    return name.casefold().replace("_", "")


def _listed(names: Collection[str]) -> str:
    return quoted(", ".join(names)) or "—"
