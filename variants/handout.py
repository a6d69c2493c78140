"""Deal variants to a class."""

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence

from reference.message import InputError, message


def deal(
    variant_ids: Sequence[str],
    students: Sequence[str],
    seed: int | str,
    held: Mapping[str, str] = {},
) -> dict[str, str]:
    """A variant for each student. None is dealt twice before all are in use.

    Those who already hold one, from a roster or an earlier deal, keep it. The rest choose in the
    order given, each taking their favourite among the least used variants, so a student who is
    added at the end changes nobody's variant even where nothing is held.
    """
    dealt = {student: held[student] for student in students if held.get(student)}
    uses = Counter(dealt.values())
    for student in students:
        if student in dealt:
            continue
        if not variant_ids:
            raise InputError(message("variants.none_to_deal"))
        fewest = min(uses[variant] for variant in variant_ids)
        deck = (variant for variant in variant_ids if uses[variant] == fewest)
        dealt[student] = min((_liking(seed, student, variant), variant) for variant in deck)[1]
        uses[dealt[student]] += 1
    return {student: dealt[student] for student in students}


def _liking(seed: int | str, student: str, variant_id: str) -> bytes:
    """A hash, unlike `random`, is the same in every version of Python."""
    return hashlib.sha256(f"{seed}\n{student}\n{variant_id}".encode()).digest()
