"""A part's options: arguments that select among things that the student must all write."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from reference.message import InputError, message
from reference.schemes.scheme import Orders
from reference.theory.truncation import attained_orders
from variants.variant import Option, Part, Variant


def arising(variant: Variant, part: Part) -> list[Option]:
    """The options that make a difference on this variant. No closure does between given ends."""

    def schemes(option: Option) -> set[object]:
        methods = (choice.applied_to(part.method) for choice in option.choices)
        return {variant.family.scheme(variant.form, method) for method in methods}

    return [option for option in part.options if len(schemes(option)) > 1]


def with_options(variant: Variant, part: Part, values: Mapping[str, int | str]) -> Part:
    """The part as it is with these values of its options.

    Its least orders are lowered to what the chosen closure and start can reach.
    """
    method, chosen = part.method, []
    for name, value in values.items():
        choices = {
            str(c.value): c for each in part.options if each.name == name for c in each.choices
        }
        if str(value) not in choices:
            known = "; ".join(
                f"{o.name} = {', '.join(str(c.value) for c in o.choices)}" for o in part.options
            )
            given = f"{name} = {value}"[:60]
            raise InputError(
                message("variants.no_option", part=part.name, given=given, known=known or "—")
            )
        method = choices[str(value)].applied_to(method)
        chosen.append((name, choices[str(value)].value))
    if not chosen:
        return part
    reached = attained_orders(variant.family.scheme(variant.form, method))
    order = Orders(min(part.order.space, reached.space), min(part.order.time, reached.time))
    return replace(part, method=method, order=order, options=(), arguments=tuple(chosen))


def choosing(variant: Variant, values: Mapping[str, str], only: str | None = None) -> Variant:
    """The variant with these values of the options in every part, or in the `only` one."""
    if not values:
        return variant
    parts = {
        name: with_options(variant, part, values) if only in (None, name) else part
        for name, part in variant.parts.items()
    }
    return replace(variant, parts=parts)


def settings(variant: Variant, part: Part) -> list[Part]:
    """The part for each combination of the options that arise; itself, if none does."""
    options = arising(variant, part)
    combinations = product(*([(o.name, choice.value) for choice in o.choices] for o in options))
    return [with_options(variant, part, dict(values)) for values in combinations]


def closure_matters(variant: Variant, part: Part) -> bool:
    """Whether some end of the variant is closed by the part's closure."""
    methods = (replace(part.method, closure=name) for name in variant.family.closures)
    return len({variant.family.scheme(variant.form, method) for method in methods}) > 1
