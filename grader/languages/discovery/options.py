"""Tie a part's options, such as the closure of an end, to the program's own selectors."""

from dataclasses import replace

from grader.languages.discovery.candidates import same
from grader.languages.discovery.evidence import Site
from grader.languages.discovery.experiments import Experiments
from grader.languages.discovery.trimming import Binding
from grader.languages.discovery.vocabulary import says_option, scheme_named
from reference.problems.numeric import Array
from variants.options import arising
from variants.variant import Option, Part

#: Each selector that is tried costs a run for each of its values.
_MOST_SELECTORS = 5


def with_options(experiments: Experiments, binding: Binding, part: Part) -> Binding | None:
    """The binding with a selector set for each option that has one. None if none has.

    A selector stands for an option if its values give as many different results as the option has
    values. They are dealt in the program's own order: judging finds which closure each one is.
    """
    settings: dict[str, str] = {}
    used: set[str] = set()
    for option in arising(experiments.task.variant, part):
        for site in _selectors(experiments, binding)[:_MOST_SELECTORS]:
            values = [] if site.name in used else _distinct(experiments, binding, site, option)
            if len(values) == len(option.choices):
                pairs = (f"{c.value}: {v}" for c, v in zip(option.choices, values, strict=True))
                settings[site.key] = f"{{{', '.join(pairs)}}}[{option.name}]"
                used.add(site.name)
                break
    return replace(binding, settings={**binding.settings, **settings}) if settings else None


def _selectors(experiments: Experiments, binding: Binding) -> list[Site]:
    """The sites on the way to the result that select something other than the scheme."""
    read = dict.fromkeys(reading.site for reading in binding.run(experiments).seen.readings)
    sites = [experiments.sites[key] for key in reversed(read) if key in experiments.sites]
    selectors = [
        site
        for site in sites
        if site.choices and not scheme_named(site.choices) and site.key not in binding.settings
    ]
    return sorted(selectors, key=lambda site: not says_option(site.name))


def _distinct(experiments: Experiments, binding: Binding, site: Site, option: Option) -> list[str]:
    """The values of a selector that give different results, with one for its `else` if needed."""
    own = [str(round(site.value))] if site.value is not None else []
    numbers = [int(choice) for choice in site.choices if choice.isdigit()]
    otherwise = str(max(numbers) + 1) if numbers else "''"
    results: dict[str, Array] = {}
    for value in (*sorted({*site.choices, *own}), otherwise):
        if value == otherwise and len(results) >= len(option.choices):
            break
        chosen = replace(binding, settings={**binding.settings, site.key: value})
        layers = chosen.layers(experiments, experiments.task.coarse)
        if layers is not None and not any(same(layers, seen) for seen in results.values()):
            results[value] = layers
    return list(results)
