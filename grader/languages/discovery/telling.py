"""Put what discovery found, or did not find, into words."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import yaml

from grader.intake.manifest import Recipe
from grader.languages.calls import Failure
from grader.languages.discovery.analytic import Analytic
from grader.languages.discovery.evidence import Subject
from grader.languages.discovery.found import Found
from grader.languages.discovery.search import Discovery
from grader.languages.discovery.task import Task
from grader.languages.discovery.vocabulary import mentions_scheme
from reference.message import Message, message
from reports.blocks import Listing
from variants.variant import Part, Variant


def stored(recipe: Recipe) -> dict[str, str | dict[str, str]]:
    """A recipe as the record holds it, and as submission.yaml accepts it."""
    return recipe.model_dump(exclude_defaults=True)


def notes(
    subject: Subject, variant: Variant, found: Mapping[str, Found], analytic: Analytic | None
) -> list[Message]:
    """One line on what was run for each part, and one on each value that is not the variant's."""
    lines = [line for part, one in found.items() for line in _lines(subject, variant, part, one)]
    if analytic:
        place = subject.place(analytic.file, analytic.line)
        lines.append(message("found.analytic", call=analytic.text, place=place))
    return [line for index, line in enumerate(lines) if line not in lines[:index]]


def _lines(subject: Subject, variant: Variant, part: str, found: Found) -> Iterator[Message]:
    grid = [name if name == value else f"{name} = {value}" for name, value in found.grid]
    what = _described(subject, found)
    if grid:
        yield message("found.ran", part=part, what=what, settings=", ".join(grid))
    else:
        yield message("found.ran_own_grid", part=part, what=what)
    time = Task(variant).time
    if found.end_time is not None and time:
        yield message("found.end_time", seen=found.end_time, given=time.length)
    for difference in found.differences:
        site = difference.site
        yield message(
            "found.other_value",
            place=subject.place(site.file, site.line),
            own=site.name,
            seen=difference.seen,
            name=difference.name,
            given=difference.given,
        )


def _described(subject: Subject, found: Found) -> Message:
    result = found.result
    place = subject.place(result.file, result.line)
    function, returned, _ = result.take.partition(".return")
    if returned:
        return message("found.returned", function=function, place=place)
    if result.shown:
        return message("found.plotted", place=place)
    return message("found.variable", name=result.take.split(".", 1)[-1], place=place)


def several(subject: Subject, part: str, found: Sequence[Found]) -> Failure:
    """The candidates among which a person must choose, each with the recipe that runs it."""
    listings = tuple(
        Listing(text=_as_yaml(part, one.recipe), title=_described(subject, one)) for one in found
    )
    key = "found.several" if len(found) > 1 else "found.unsure"
    return Failure(message(key, part=part), message(f"{key}_fault"), listings, doubtful=True)


def _as_yaml(part: str, recipe: Recipe) -> str:
    content = {"parts": {part: stored(recipe)}}
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=sys.maxsize)


def nothing(
    subject: Subject,
    variant: Variant,
    part: Part,
    discovery: Discovery,
    unnamed: Failure,
    has_others: bool,
) -> Failure:
    """Why a part has no solver, given why it has no function (`unnamed`).

    It is plainly left out if the code computes nothing, or if other parts were found and it never
    speaks of this one. Otherwise a person should look.
    """
    if not unnamed.absent and not unnamed.doubtful:
        return unnamed

    def is_mentioned(name: str) -> bool:
        return mentions_scheme(subject.text, Task(variant).kind_of(variant.parts[name]))

    silent = has_others and not is_mentioned(part.name)
    # Code that could not be made out for one part may serve another too, as a weighted scheme does.
    is_torn = any(
        len(found) > 1 or (not found and is_mentioned(name))
        for name, found in discovery.found.items()
    )
    unexplained = discovery.error or discovery.has_spare or is_torn
    if unnamed.absent and ((silent and not unexplained) or not discovery.has_work):
        is_own_shape = any(discovery.found.values())
        return (
            replace(unnamed, reason=message("found.absent", part=part.name))
            if is_own_shape
            else unnamed
        )
    reason, evidence = message("found.nothing", part=part.name), unnamed.evidence
    if discovery.has_model:
        reason = message("found.only_model", part=part.name)
    elif discovery.error:
        reason = message("found.stopped", part=part.name, error=discovery.error.reason)
        evidence = (*discovery.error.evidence, *evidence)
    elif unnamed.doubtful:
        return unnamed
    elif variant.form.planar:
        reason = message("found.not_callable", part=part.name)
    fault = message("found.nothing_fault")
    return replace(unnamed, reason=reason, fault=fault, evidence=evidence, doubtful=True)
