"""The rows of a program that a report may state: those that were read, and then replayed."""

from collections.abc import Iterator, Sequence

from grader.judging.diagnosis.inquiry import Inquiry
from reference.recovery.replay import Hypothesis, reproduces
from reference.schemes.scheme import PLACE_OF, Place, Row, Scheme, Slot


def unaccepted_slots(inquiry: Inquiry) -> list[Slot]:
    """Those at which no accepted usual row holds, the interior first."""
    reading = inquiry.reading
    slots = inquiry.task.slots if reading.observations else []
    return [slot for slot in slots if not reading.accepted(slot)]


def unaccepted_places(inquiry: Inquiry) -> list[Place]:
    """The places of the `unaccepted_slots`."""
    return list(dict.fromkeys(PLACE_OF[slot] for slot in unaccepted_slots(inquiry)))


def confirmed_rows(inquiry: Inquiry, place: Place) -> list[Row]:
    """What the program solves at a place in place of an accepted row: one row, a pair, or none."""
    slots = [slot for slot in unaccepted_slots(inquiry) if PLACE_OF[slot] == place][:1]
    if slots and place == "interface":
        slots = inquiry.task.slots_at(place)
    rows = [row for slot in slots if (row := inquiry.reading.row(slot))]
    if not rows or len(rows) < len(slots):
        return []
    usual = slots[0] in inquiry.reading.known
    hypotheses = (
        Hypothesis(scheme, tuple(slots), other_start=usual) for scheme in _as_read(inquiry, slots)
    )
    return rows if any(map(inquiry.confirms, hypotheses)) else []


def interior_is_right(inquiry: Inquiry) -> bool:
    """Whether an accepted row holds at the interior nodes, on unseen grids too."""
    slots = inquiry.task.slots_at("interior")
    if not all(map(inquiry.reading.accepted, slots)):
        return False
    schemes = _as_read(inquiry, slots)
    return any(reproduces(inquiry.unseen, Hypothesis(scheme, tuple(slots))) for scheme in schemes)


def recovered_scheme(inquiry: Inquiry) -> Scheme | None:
    """The program's scheme, if every row of it was found and replayed."""
    if inquiry.exact:
        return inquiry.baseline
    slots = inquiry.task.slots
    if not all(map(inquiry.reading.row, slots)):
        return None
    for scheme in _as_read(inquiry, slots):
        stated = tuple(slots) if scheme.three_layer and not scheme.start else ()
        if reproduces(inquiry.unseen, Hypothesis(scheme, stated)):
            return scheme
    return None


def _as_read(inquiry: Inquiry, slots: Sequence[Slot]) -> Iterator[Scheme]:
    """Schemes with the rows read at some slots, and at all others that a replay of those needs."""
    reading = inquiry.reading
    others = ["interior"] if inquiry.evidence.complete else unaccepted_slots(inquiry)
    rows = [row for slot in (*others, *slots) if (row := reading.row(slot))]
    return (base.with_rows(*rows) for base in dict.fromkeys((reading.baseline, inquiry.baseline)))
