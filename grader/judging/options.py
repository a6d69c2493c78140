"""A part with options: its function is judged once for each of their values.

Students number their closures as they like, so each value is first matched to the closure that its
rows show. The values share the part's points equally.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import permutations

from grader.judging.diagnosis.faults.wrong_closure import distance_from_closure
from grader.judging.scoring import share
from grader.judging.trials.plan import small_runs
from grader.judging.trials.trial import Trial
from grader.judging.verdict import Verdict
from grader.languages.calls import Argument, Failure, Returned
from grader.languages.seam import Solver
from reference.message import Message, message
from reference.problems.numeric import Array
from variants.options import arising, settings, with_options
from variants.variant import Option, Part, Variant


@dataclass(frozen=True)
class WithOptions:
    """A solver whose options are set."""

    solver: Solver
    values: Mapping[str, int]

    @property
    def asks(self) -> frozenset[str]:
        """What it still needs."""
        return self.solver.asks.difference(self.values)

    @property
    def place(self) -> Message:
        """Where it is in the student's files."""
        return self.solver.place

    @property
    def code(self) -> list[str]:
        """The lines that it depends on."""
        return self.solver.code

    def call(self, arguments: Mapping[str, Argument], *, trace: bool = False) -> Returned | Failure:
        """Run it once."""
        values = {name: value for name, value in self.values.items() if name in self.solver.asks}
        return self.solver.call({**arguments, **values}, trace=trace)

    def tabulate(
        self, arguments: Mapping[str, Argument], points: Mapping[str, Array]
    ) -> Returned | Failure:
        """Its values at some points."""
        return self.solver.tabulate(arguments, points)


def with_values(solver: Solver, part: Part, values: Mapping[str, int]) -> Solver:
    """The solver with these values of the part's options, and the first value of any other."""
    first = {option.name: option.choices[0].value for option in part.options}
    return WithOptions(solver, first | dict(values)) if first else solver


def matched_settings(solver: Solver, variant: Variant, part: Part) -> list[Part | None]:
    """The part for each combination of options, with the arguments that select it in this solver.

    A combination is None if the solver takes no argument that could select it.
    """
    options = arising(variant, part)
    numbering = {option.name: _numbering(solver, variant, part, option) for option in options}
    required = part.closure_required or any(c.closure for o in options for c in o.choices)
    found: list[Part | None] = []
    for setting in settings(variant, part):
        if all(value in numbering[name] for name, value in setting.arguments):
            arguments = tuple((name, numbering[name][value]) for name, value in setting.arguments)
            found.append(
                replace(
                    setting, arguments=arguments, closure_required=required, options=tuple(options)
                )
            )
        else:
            found.append(None)
    return found


def _numbering(solver: Solver, variant: Variant, part: Part, option: Option) -> dict[int, int]:
    """For each of the sheet's values, the student's value for the same thing."""
    values = [choice.value for choice in option.choices]
    asked = option.name in solver.asks
    if not all(choice.closure for choice in option.choices):
        return {value: value for value in (values if asked else values[:1])}
    parts = {value: with_options(variant, part, {option.name: value}) for value in values}
    distances = {}
    for given in values if asked else values[:1]:
        trial = Trial(with_values(solver, part, {option.name: given}), variant, parts[given])
        runs = small_runs(trial)
        for meant in values:
            scheme = parts[meant].scheme(trial.own.form)
            distances[meant, given] = distance_from_closure(trial.task, runs, scheme)
    if not asked:
        return {min(values, key=lambda meant: distances[meant, values[0]]): values[0]}
    numberings = (dict(zip(values, each, strict=True)) for each in permutations(values))
    return min(numberings, key=lambda each: round(sum(map(distances.__getitem__, each.items()))))


def not_selectable(part: Part) -> Verdict:
    """The verdict on a combination of options that could not be asked for."""
    names = ", ".join(option.name for option in part.options)
    reason = message("runs.no_option", name=part.name, options=names)
    return Verdict("review", (reason,), fault=message("fault.no_option"))


def combined(verdicts: Sequence[tuple[Mapping[str, int], Verdict]]) -> Verdict:
    """One check's verdicts under each combination of options, as one that earns their mean."""
    counted = [(values, each) for values, each in verdicts if each.status != "skipped"]
    if not counted or all(each == counted[0][1] for _, each in counted):
        return (counted or verdicts)[0][1]
    present = {each.status for _, each in counted}
    status = next(each for each in ("review", "fail", "pass") if each in present)
    told = [
        (values, each) for values, each in counted if (each.status == "pass") == (status == "pass")
    ]
    lead = next(each for _, each in told if each.status == status)
    return replace(
        lead,
        reasons=_each_once(told, everywhere=len(told) == len(counted)),
        credit=sum(share(each) for _, each in counted) / len(counted),
        where=tuple(dict.fromkeys(place for _, each in told for place in each.where))[:2],
        caused_by=lead.caused_by if all(each.caused_by for _, each in told) else None,
        evidence=next((each.evidence for _, each in told if each.evidence), ()),
        options=tuple(
            item for item in told[0][0].items() if all(item in v.items() for v, _ in told)
        ),
    )


def _each_once(
    told: Sequence[tuple[Mapping[str, int], Verdict]], *, everywhere: bool
) -> tuple[Message, ...]:
    """Each different account once, after its values. Of one kind of fault, the first is told."""
    groups: dict[str, list[tuple[str, Verdict]]] = {}
    for values, verdict in told:
        kind = repr((verdict.fault, verdict.where) if verdict.fault else verdict.reasons)
        names = ", ".join(f"{name} = {value}" for name, value in values.items())
        groups.setdefault(kind, []).append((names, verdict))
    reasons: list[Message] = []
    for group in groups.values():
        account = group[0][1].reasons
        same = [names for names, verdict in group if verdict.reasons == account]
        alike = [names for names, _ in group if names not in same]
        if any(same) and not (everywhere and len(same) == len(told)):
            reasons.append(message("runs.for_options", values="; ".join(same)))
        reasons += account
        if alike:
            reasons.append(message("runs.same_for_options", values="; ".join(alike)))
    return tuple(reasons)
