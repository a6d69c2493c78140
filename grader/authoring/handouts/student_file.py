"""The assignment file that a student needs for the self-check, with no answer in it."""

import yaml

from variants.catalogue import Catalogue
from variants.variant import Variant

#: The keys of a variant that are for the instructor alone.
_PRIVATE = ("exact", "note", "accept")


def student_file(variant: Variant, catalogue: Catalogue) -> bytes | None:
    """Their one variant, with their own values. None where the bundled file will do."""
    assignment, bundled = variant.assignment, Catalogue()
    as_bundled = (
        assignment.id in bundled.assignment_ids()
        and bundled.assignment(assignment.id).digest == assignment.digest
    )
    if as_bundled and variant.personal.keys() <= assignment.personal.keys():
        return None
    reading = catalogue.reading(assignment.id)
    content = reading.file.model_dump(
        mode="json", exclude_unset=True, exclude={"generate", "variants", "accept"}
    )
    entry = reading.entry(variant.id).model_dump(
        mode="json", exclude_unset=True, exclude={*_PRIVATE}
    )
    content["variants"] = {reading.keys[variant.id]: entry | dict(variant.personal)}
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False).encode()
