"""One variant, from its entry in the file and what was set for a student."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import Data, Problem
from reference.problems.symbols import x
from reference.schemes.scheme import Row
from variants.files.file_model import PartEntry, VariantEntry
from variants.files.form import form_of, reducer, without_unused
from variants.files.inputs import entries, symbols_of, translated
from variants.files.methods import read_method, typed_entry, typed_rows
from variants.files.parts import read_part
from variants.files.problem_reading import merged, read_formula
from variants.files.reading import Reading
from variants.files.rectangle import read_problem
from variants.files.values import evaluated, mentioned, read_value, resolve
from variants.files.yaml_file import unknown_key
from variants.formulas.arithmetic import substitute
from variants.variant import Assignment, Part, TableTask, Variant
from variants.written import Statement


@dataclass(frozen=True, eq=False)
class VariantBuilder:
    """Builds one variant. `overrides` are values typed for a student or on the command line."""

    reading: Reading
    id: str
    entry: VariantEntry
    overrides: Mapping[str, str] = field(default_factory=dict)

    def variant(self) -> Variant:
        """Raises InputError, with the place of what is wrong."""
        assignment, data = self.assignment, self.data
        with self.place():
            form = form_of(assignment.problem, data)
            problem = _concrete(form, data)
        model_data = self.model_data()
        with self.place("model"):
            model = model_data and _concrete(form_of(assignment.problem, model_data), model_data)
        formulas = {
            name: substitute(formula, self.parameters)
            for name, formula in self.formulas.items()
            if name in assignment.inputs
        }
        statement, shown = assignment.statement, tuple(formulas)
        if self.states_what_it_uses:
            statement, shown = without_unused(statement, form, formulas, data)
        accepted = self.reading.file.accept | self.entry.accept
        return Variant(
            id=self.id,
            assignment=assignment,
            formulas=formulas,
            data=data,
            form=form,
            parts={name: self.part(name, form, problem) for name in self.reading.file.parts},
            statement=statement,
            shown=shown,
            model=model or None,
            model_data=model_data,
            exact=self.exact(problem),
            table=self.table(),
            note=translated(self.entry.note),
            personal=dict(self.overrides),
            accepted={kind: translated(reason) for kind, reason in accepted.items()},
        )

    @property
    def states_what_it_uses(self) -> bool:
        """With an equation as on paper or a problem of its own, unused inputs may be left out."""
        return bool(self.entry.problem or self.reading.assignment.statement.equations)

    @cached_property
    def statement(self) -> Statement:
        """The assignment's problem, with the keys that the variant states for itself."""
        reading, shared = self.reading, self.reading.assignment
        if self.entry.problem is None:
            return shared.statement
        entry = merged(reading.file.problem, self.entry.problem)
        path = ("variants", reading.keys.get(self.id, ""), "problem")
        names, derived = symbols_of(shared.inputs), frozenset(shared.derived)
        if type(entry.domain) is not type(reading.file.problem.domain):
            raise reading.source.error((*path, "domain"), message("assignment.other_domain"))
        return read_problem(entry, names, derived, reading.source, path)

    @cached_property
    def assignment(self) -> Assignment:
        """The shared assignment, or a copy with this variant's problem and inputs."""
        shared = self.reading.assignment
        inputs = {name: given for name, given in shared.inputs.items() if name in self.values}
        if self.entry.problem is None and len(inputs) == len(shared.inputs):
            return shared
        return replace(shared, statement=self.statement, inputs=inputs)

    @cached_property
    def data(self) -> dict[str, sp.Expr]:
        """The inputs, with no names left."""
        return {name: self.values[name] for name in self.assignment.inputs}

    @cached_property
    def parameters(self) -> dict[str, sp.Expr]:
        """The parameters' values."""
        return {name: self.values[name] for name in self.reading.parameters}

    @cached_property
    def names(self) -> dict[str, sp.Expr]:
        """What a formula about this variant may mention."""
        return {name: symbol for name, symbol in self.reading.names.items() if name in self.values}

    @contextmanager
    def place(self, *path: str) -> Iterator[None]:
        """Say where a bad value came from: the file's line, or what was set on top of it."""
        if not self.overrides:
            with self.reading.source.at("variants", self.reading.keys.get(self.id, ""), *path):
                yield
            return
        try:
            yield
        except InputError as error:
            given = ", ".join(f"{name} = {text[:40]}" for name, text in self.overrides.items())
            reason = message("variants.with_set", variant=self.id, given=given, reason=error.reason)
            raise InputError(reason) from None

    @cached_property
    def formulas(self) -> dict[str, sp.Expr]:
        """Each input and parameter as it is given, which may mention the others."""
        file, names, settable = self.reading.file, self.reading.names, self.reading.settable
        given = {**(self.entry.model_extra or {}), **self.overrides}
        for name in given:
            with self.place(name):
                self.check_settable(name)
        formulas = {}
        for section in ("inputs", "parameters"):
            for name, declared in entries(getattr(file, section)).items():
                if name in given:
                    with self.place(name):
                        formulas[name] = read_value(given[name], settable[name], names)
                elif declared.default is not None:
                    with self.reading.source.at(section, name, "default"):
                        formulas[name] = read_value(declared.default, settable[name], names)
        needed = set(settable)
        if self.states_what_it_uses:
            derived = self.reading.assignment.derived.values()
            used = sp.Tuple(*self.statement.problem.expressions, *formulas.values(), *derived)
            needed = mentioned(used) | self.reading.parameters.keys()
        if missing := ", ".join(name for name in settable if name in needed - formulas.keys()):
            with self.place():
                raise InputError(message("assignment.missing", variant=self.id, names=missing))
        return formulas

    def check_settable(self, name: str) -> None:
        """Refuse a name that a variant cannot give a value to."""
        if name in self.reading.assignment.derived:
            raise InputError(message("assignment.derived_given", name=name))
        if name not in self.reading.settable:
            own_keys = () if name in self.overrides else VariantEntry.model_fields
            raise InputError(unknown_key(name, [*self.reading.settable, *own_keys]))

    @cached_property
    def values(self) -> dict[str, sp.Expr]:
        """The inputs and parameters, with no names left."""
        return resolve({**self.formulas, **self.reading.assignment.derived}, self.place)

    def evaluate(self, text: str, variables: tuple[str, ...] = ()) -> sp.Expr:
        """A formula, with the variant's values put in."""
        return evaluated(text, read_formula(text, self.names, variables), self.values)

    def part(self, name: str, form: Problem, problem: Problem) -> Part:
        """One part, with the variant's numbers put in."""
        file = self.reading.file
        entry = file.parts[name] or PartEntry()
        with self.reading.source.at("parts", name), self.in_variant():
            method = read_method(name, entry, form, self.evaluate, self._typed(entry, form))
            return read_part(name, entry, method, file.rules, (form, problem), self.evaluate)

    def _typed(self, entry: PartEntry, form: Problem) -> tuple[Row, ...]:
        """Typed rows hold the inputs as the form does; any other name takes its value."""
        typed = typed_entry(entry)
        if typed is None:
            return ()
        in_form = mentioned(sp.Tuple(*form.expressions))
        others = {name: value for name, value in self.values.items() if name not in in_form}
        reduced = reducer(self.data)
        rows = typed_rows(typed, form, self.names)
        return tuple(Row(row.slot, reduced(substitute(row.expression, others))) for row in rows)

    @contextmanager
    def in_variant(self) -> Iterator[None]:
        """Name the variant in an error that lies in a shared section."""
        try:
            yield
        except InputError as error:
            reason = message("assignment.in_variant", variant=self.id, reason=error.reason)
            raise InputError(reason) from None

    def exact(self, problem: Problem) -> sp.Expr | None:
        """The solution in closed form, if the file gives one for these data."""
        if self.entry.exact is None:
            return None
        with self.place("exact"):
            exact = self.evaluate(self.entry.exact, tuple(axis.name for axis in problem.axes))
        # The closed form was written for the file's data, and need not hold for others.
        return None if self.overrides else exact

    def table(self) -> TableTask | None:
        """What is asked of work that is handed in as a table."""
        table = self.reading.file.table
        if table is None:
            return None
        with self.reading.source.at("table"), self.in_variant():
            probes = (table.x_probe, table.t_probe)
            return TableTask(*(None if text is None else self.evaluate(text) for text in probes))

    def model_data(self) -> Data | None:
        """Functions of x frozen at a point, but for those that the variant states itself."""
        shared, own = self.reading.file.model, dict(self.entry.model)
        if shared is None and not own:
            return None
        point = None
        if "frozen_at" in own:
            with self.place("model", "frozen_at"):
                point = self.evaluate(own.pop("frozen_at"))
        elif shared is not None:
            with self.reading.source.at("model", "frozen_at"):
                point = self.evaluate(shared.frozen_at)
        formulas = {}
        for name, text in own.items():
            with self.place("model", name):
                self.check_settable(name)
                stated = read_value(text, self.reading.settable[name], self.reading.names)
                formulas[name] = evaluated(name, stated, self.values)
        for name in self.formulas.keys() - own.keys():
            with self.place(name):
                formulas[name] = frozen(name, self.values[name], point)
        values = resolve({**formulas, **self.reading.assignment.derived}, self.place)
        return {name: values[name] for name in self.assignment.inputs}


def frozen(name: str, value: sp.Expr, point: sp.Expr | None) -> sp.Expr:
    """A function with x held at the point; any other value as it is."""
    if point is None or not isinstance(value, sp.Lambda):
        return value
    return sp.Lambda(value.variables, evaluated(f"{name}({point})", value.expr, {"x": point}))


def _concrete(form: Problem, data: Data) -> Problem:
    problem = form.map(lambda part: evaluated(str(part), part, data))
    start, stop = map(float, problem.domain)
    if not start < stop or (problem.w in (x, x**2) and start < 0):
        raise InputError(message("assignment.domain", start=start, stop=stop))
    if problem.y_domain and not float(problem.y_domain[0]) < float(problem.y_domain[1]):
        bottom, top = map(float, problem.y_domain)
        raise InputError(message("assignment.y_domain", start=bottom, stop=top))
    if problem.end_time is not None and not float(problem.end_time) > 0:
        raise InputError(message("assignment.end_time", value=float(problem.end_time)))
    if problem.interface is not None and not start < float(problem.interface) < stop:
        raise InputError(message("assignment.interface", value=float(problem.interface)))
    return problem
