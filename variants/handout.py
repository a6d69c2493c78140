"""Deal variants to a class."""

import hashlib
from collections.abc import Sequence

from reference.message import InputError, message


def deal(variant_ids: Sequence[str], students: Sequence[str], seed: int | str) -> dict[str, str]:
    """A variant for each student. No variant is used twice before all are used once.

    Students choose in the order given, each taking their favourite among the least used variants,
    so one who is added at the end of the list changes nobody else's variant.
    """
    if students and not variant_ids:
        raise InputError(message("variants.none_to_deal"))
    dealt: dict[str, str] = {}
    deck: set[str] = set()
    for student in dict.fromkeys(students):
        deck = deck or set(variant_ids)
        dealt[student] = min((_liking(seed, student, variant), variant) for variant in deck)[1]
        deck.remove(dealt[student])
    return dealt


def _liking(seed: int | str, student: str, variant_id: str) -> bytes:
    """A hash, unlike `random`, is the same in every version of Python."""
    return hashlib.sha256(f"{seed}\n{student}\n{variant_id}".encode()).digest()
