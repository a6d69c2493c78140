"""Which values of the personal inputs a student is graded on, and why."""

import re
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass

from grader.intake.manifest import Manifest
from grader.intake.submission import Submission
from reference.message import InputError, Message, message
from variants.catalogue import Catalogue
from variants.formulas.vocabulary import spellings
from variants.variant import Variant

#: Surname, given name and patronymic, in either of the usual orders.
_WORD = r"[А-ЯЁ][а-яё]+(-[А-ЯЁа-яё]+)?"
_PATRONYMIC = r"[А-ЯЁ][а-яё]+(ич|вна|чна)"
_FULL_RUSSIAN_NAME = re.compile(rf"{_WORD} ({_WORD} {_PATRONYMIC}|{_PATRONYMIC} {_WORD})")


@dataclass(frozen=True)
class Reading:
    """The variant with one set of personal values."""

    variant: Variant
    #: The values, and where they come from; None if nothing is personal.
    origin: Message | None
    #: The instructor set them, so work that fits only other values is for the instructor to judge.
    assigned: bool = False


def inputs_among(values: Mapping[str, str], inputs: Collection[str]) -> dict[str, str]:
    """Those of a roster's further columns that name an input, under the input's own spelling."""
    found = {}
    for heading, value in values.items():
        spelt = list(spellings(heading))
        alike = [name for name in spelt if name in inputs][:1]
        if not alike and len(heading) > 1:  # a lone letter's case is its meaning: t is not T
            alike = [name for name in inputs if name.lower() in map(str.lower, spelt)]
        if len(alike) == 1:
            found[alike[0]] = value
    return found


def unused_columns(
    rows: Iterable[Mapping[str, str]], catalogue: Catalogue, assignment: str | None
) -> list[Message]:
    """A misspelt heading must not pass in silence: the class would be graded on other values."""
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    for name in [assignment] if assignment else catalogue.assignment_ids():
        if headings:
            inputs = catalogue.assignment(name).inputs
            headings = [heading for heading in headings if not inputs_among({heading: ""}, inputs)]
    return [message("roster.unused_columns", columns=", ".join(headings))] if headings else []


def readings(
    submission: Submission, manifest: Manifest, plain: Variant, catalogue: Catalogue
) -> tuple[list[Reading], list[Message]]:
    """The values that the student may have used, the due ones first, and remarks on the rest."""
    personal = plain.assignment.personal
    given = inputs_among(submission.parameters, plain.assignment.inputs)
    stated = inputs_among(manifest.parameters, personal)
    notes = [
        message("intake.not_personal", name=name)
        for name in manifest.parameters
        if not inputs_among({name: ""}, personal)
    ]
    found: list[Reading] = []

    def add(source: str, values: Mapping[str, str], name: str = "", assigned: bool = False) -> None:
        variant = catalogue.variant(plain.id, values, student_name=name)
        if any(variant.data == other.variant.data for other in found):
            return
        names = [*personal, *(key for key in values if key not in personal)]
        shown = ", ".join(
            f"{key} = {variant.personal.get(key, variant.data[key])}" for key in names
        )
        origin = message(f"intake.from_{source}", values=shown, name=name) if names else None
        found.append(Reading(variant, origin, assigned))

    by_rule = set(personal) - set(given)
    if by_rule and submission.name:
        try:
            add("roster_name", given, submission.name, assigned=True)
        except InputError as error:
            notes.append(message("intake.value_unused", cause=error.reason))
    if given and not found:
        try:
            add("instructor", given, assigned=True)
        except InputError as error:
            raise InputError(message("intake.bad_assigned", cause=error.reason)) from None
    others = {name: value for name, value in given.items() if name not in personal}
    if stated:
        try:
            _refuse_vanishing(catalogue.variant(plain.id, stated), plain, stated)
            add("manifest", others | stated)
        except InputError as error:
            notes.append(message("intake.value_unused", cause=error.reason))
    name = " ".join((manifest.student or "").split())
    if by_rule and not submission.name and _FULL_RUSSIAN_NAME.fullmatch(name):
        with suppress(InputError):
            add("manifest_name", others, name)
    add("default", others)
    return found, notes


def _refuse_vanishing(chosen: Variant, plain: Variant, names: Collection[str]) -> None:
    """A student's own value must leave the problem as hard as it was."""
    if chosen.form != plain.form or any(
        chosen.data[name] == 0 != plain.data[name] for name in names
    ):
        raise InputError(message("intake.trivial_value", names=", ".join(names)))
