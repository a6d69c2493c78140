"""The `problem` section on a rectangle, and what an assignment may not ask there."""

from collections.abc import Mapping
from dataclasses import replace

import sympy as sp

from reference.message import InputError, message
from reference.problems.problem import ALL_SIDES, End, Medium, Problem, Side, normal_axis
from reference.problems.symbols import t
from variants.files.file_model import AssignmentFile, ProblemEntry, RectangleEntry
from variants.files.methods import typed_entry
from variants.files.problem_reading import ProblemReader
from variants.files.yaml_file import YamlFile
from variants.formulas.ends import end_of, read_end
from variants.formulas.recognition import recognised_on_rectangle
from variants.written import Statement, Written

#: The keys of `problem`, of a part and of the file, and the checks, that go with a segment only.
_PROBLEM_KEYS = ("geometry", "periodic", "interface", "initial_rate")
_PART_KEYS = ("runs", "coarsest")
_FILE_KEYS = ("model", "table", "accuracy")
_CHECKS = ("accuracy", "exact")


def read_problem(
    entry: ProblemEntry,
    names: Mapping[str, sp.Expr],
    derived: frozenset[str],
    source: YamlFile,
    path: tuple[str, ...] = ("problem",),
) -> Statement:
    """A `problem` section on either kind of domain. Raises InputError, with the line."""
    reader = RectangleReader if isinstance(entry.domain, RectangleEntry) else ProblemReader
    return reader(entry, names, derived, source, path).statement()


def check_rectangle_keys(file: AssignmentFile, source: YamlFile) -> None:
    """Refuse what only an assignment on a segment can ask."""
    paths: list[tuple[str, ...]] = [(key,) for key in _FILE_KEYS if getattr(file, key)]
    paths += [("rubric", kind) for kind in _CHECKS if kind in file.rubric]
    if "stability-claim" in file.rubric and file.problem.end_time is None:
        raise source.error(("rubric", "stability-claim"), message("assignment.no_stability"))
    paths += [("variants", key, "model") for key, one in file.variants.items() if one and one.model]
    for name, part in file.parts.items():
        paths += [("parts", name, key) for key in _PART_KEYS if getattr(part, key, None)]
        if part and typed_entry(part):
            raise source.error(("parts", name, "scheme"), message("assignment.rectangle_typed"))
    if paths:
        raise source.error(paths[0], message("assignment.segment_only", key=paths[0][-1]))


class RectangleReader(ProblemReader):
    """Reads a problem whose domain has x and y."""

    def statement(self) -> Statement:
        """The problem, with its equation and sides as they were typed. Raises InputError."""
        domain = self.entry.domain
        assert isinstance(domain, RectangleEntry)
        for key in _PROBLEM_KEYS:
            if getattr(self.entry, key) != ProblemEntry.model_fields[key].default:
                raise self._refusal(message("assignment.segment_only", key=key), key)
        left, right, bottom, top = (self._formula(at, (), "domain") for at in domain.x + domain.y)
        problem = self._with_time(Problem((left, right), (self._plane(),), y_domain=(bottom, top)))
        typed = {side: self._side(problem, side) for side in ALL_SIDES}
        problem = replace(problem, **{side: end for side, (end, _) in typed.items()})  # type: ignore[arg-type]
        return Statement(
            problem, self._equations, {side: each for side, (_, each) in typed.items()}
        )

    def _plane(self) -> Medium:
        """Given as a coefficient, k conducts alike in both directions."""
        if not self._equations:
            medium = self._medium("left")
            return replace(medium, ky=medium.k)
        with self._at("equation"):
            medium = recognised_on_rectangle(self._equations[0])
        if self._time:
            if medium.c == 0:
                raise self._refusal("equation_steady", "equation")
            return medium
        if medium.c != 0 or medium.f.has(t):
            raise self._refusal("equation_transient", "equation")
        return replace(medium, c=sp.S.One)

    def _side(self, problem: Problem, side: Side) -> tuple[End, Written]:
        text = getattr(self.entry, side)
        if text is None:
            raise self._refusal(message("assignment.needs_side", side=side))
        names = {"k": problem.media[0].along(normal_axis(side))[0], **self.names, "t": t}
        with self._at(side):
            written = read_end(text, side, problem.position(side), names, planar=True)
            end = end_of(written, side)
            if not self._time and sp.Tuple(end.gamma, end.delta, end.g).has(t):
                raise InputError(message("assignment.depends", text=text, variable="t"))
            if sp.Tuple(end.gamma, end.delta).has(t):
                raise InputError(message("assignment.rectangle_in_time"))
        return end, written
