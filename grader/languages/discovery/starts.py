"""The ways to set a program going: as it is, with another choice made, or by calling a function."""

import itertools
from collections.abc import Collection, Iterator
from dataclasses import replace

from grader.languages.discovery.blanks import first_value
from grader.languages.discovery.evidence import Routine, Site
from grader.languages.discovery.experiments import Experiments, Start, blank_key
from grader.languages.discovery.vocabulary import (
    axis_named,
    is_weight,
    says_analytic,
    says_model,
    scheme_named,
)

#: A lab has a file, a choice or a function for each scheme, and a few others.
_MOST_STARTS = 8
#: A function with more parameters that mean nothing to us is a sweep, a plot or a step.
_MOST_ARRAYS = 1
#: Three schemes, three test problems and two questions more. Each costs one small run.
_MOST_COMBINATIONS = 36


def scripts(experiments: Experiments) -> list[Start]:
    """Each file that computes something, with its prompts answered."""
    files = experiments.outline.scripts[:_MOST_STARTS]
    return [_answered(experiments, Start(file)) for file in files]


def uncalled(experiments: Experiments, wanted: Collection[str]) -> list[Start]:
    """A call of each function that no run has called, those named for a `wanted` scheme first."""

    def may_solve(routine: Routine) -> bool:
        parameters = [parameter for call in routine.calls for parameter in call.parameters]
        arrays = sum(p.use == "array" and not axis_named(p.name) for p in parameters)
        name = routine.name
        return routine.works and arrays <= _MOST_ARRAYS and not says_analytic(name)

    def named(routine: Routine) -> str:
        return scheme_named([call.name for call in reversed(routine.calls)], wanted)

    routines = [r for r in experiments.outline.routines if may_solve(r)]
    routines = [r for r in routines if r.name not in experiments.entered]
    routines.sort(key=lambda routine: (named(routine) not in wanted, -routine.line))
    return [_answered(experiments, _calling(experiments, r)) for r in routines[:_MOST_STARTS]]


def _calling(experiments: Experiments, routine: Routine) -> Start:
    start = Start(routine.file, routine)
    for call in routine.calls:
        for parameter in call.parameters:
            key = blank_key(call.name, parameter.name)
            blank = Site(key=key, kind="blank", name=parameter.name, choices=parameter.choices)
            start = _filled(
                experiments, replace(start, blanks=(*start.blanks, blank)), blank, parameter.use
            )
    return start


def _answered(experiments: Experiments, start: Start) -> Start:
    for site in experiments.outline.sites:
        if site.kind == "prompt":
            start = _filled(experiments, start, site, "number")
    return start


def _filled(experiments: Experiments, start: Start, site: Site, use: str) -> Start:
    task = experiments.task
    value, guess = first_value(task, site.name, use, list(start.settings.values()))
    is_menu = site.kind == "prompt" and any(choice.startswith("'") for choice in site.choices)
    if site.choices and (guess or is_menu):
        value, guess = next((c for c in site.choices if c.strip("'") != "0"), value), False
        start = replace(start, has_choices=True)
    guessed = (*start.guessed, site.key) if guess else start.guessed
    return replace(start, settings={**start.settings, site.key: value}, guessed=guessed)


def menus(experiments: Experiments, start: Start) -> Iterator[Start]:
    """The start with each other combination of the answers that we chose for it."""
    sites = [*start.blanks, *experiments.outline.sites]
    chosen = [site for site in sites if start.settings.get(site.key) in site.choices]
    combinations = itertools.product(*(site.choices for site in reversed(chosen)))
    for answers in itertools.islice(combinations, _MOST_COMBINATIONS):
        settings = dict(zip((site.key for site in reversed(chosen)), answers, strict=True))
        if not settings.items() <= start.settings.items():
            scheme = scheme_named(answers, experiments.task.schemes)
            yield replace(start, settings={**start.settings, **settings}, scheme=scheme)


def other_choices(
    experiments: Experiments, start: Start, reached: Collection[str], wanted: Collection[str]
) -> list[Start]:
    """The start with one selector or weight changed, those that name a `wanted` scheme first."""
    sites = [*start.blanks, *(site for site in experiments.outline.sites if site.key in reached)]
    starts = [
        replace(start, settings={**start.settings, site.key: value}, scheme=scheme)
        for site in sites
        for value, scheme in _alternatives(experiments, site, wanted)
        if start.settings.get(site.key) != value and scheme in ("", *wanted)
    ]
    return sorted(starts, key=lambda other: not other.scheme)[:_MOST_STARTS]


def _alternatives(
    experiments: Experiments, site: Site, wanted: Collection[str]
) -> Iterator[tuple[str, str]]:
    """Other values of a site, each with the scheme that it names, if any."""
    task = experiments.task
    if site.kind in ("computed", "parameter", "literal"):
        return
    if is_weight(site.name) and site.value in (None, 0, 0.5, 1):
        for part in task.variant.parts.values():
            if part.weight is not None:
                yield repr(float(part.weight)), ""
        return
    is_flag = site.choices in (("True",), ("False",))
    if site.kind == "constant" and (
        not is_flag or says_model(site.name) or scheme_named([site.name])
    ):
        for choice in site.choices:
            yield choice, scheme_named([choice], wanted)
