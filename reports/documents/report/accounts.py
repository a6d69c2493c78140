"""A check's words and evidence, arranged so that no formula is shown twice."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from reference.message import Message, message
from reports.blocks import Block, Formula, Text
from reports.documents.findings import sentences
from reports.phrasing import key_of, words
from reports.record import Check
from reports.wording import FORMULA, topic

#: The labels of the student's equation, of its truncation error, and of the course's equation.
YOURS, ERROR, ASSIGNED = "grid.yours", "grid.its_error", "grid.assigned"
#: Sentences that only quote the student's equation.
_QUOTATIONS = ("grid.solves", "grid.solves_below")
#: The sentence that opens what a check says of some values of a part's options.
FOR_OPTIONS = "runs.for_options"


@dataclass
class Comparison:
    """The student's equations at one place, and the course's."""

    yours: list[Formula] = field(default_factory=list)
    assigned: list[Formula] = field(default_factory=list)
    #: The truncation error of the student's, unless a sentence holds it.
    error: list[Formula] = field(default_factory=list)


@dataclass(frozen=True)
class Account:
    """What is said of one check, in the order in which it is shown."""

    sentences: Sequence[Text] = ()
    comparisons: Sequence[Comparison] = ()
    evidence: Sequence[Block] = ()
    #: Where in the program to look for the difference that the comparisons show.
    advice: Sequence[Message] = ()


def account(check: Check, said: Sequence[Text] | None = None) -> Account:
    """All that a check says or, with `said`, those of its sentences and all its evidence."""
    said = sentences(check) if said is None else said
    quoted = set(_formulas_in(said))
    comparisons: list[Comparison] = []
    others: list[Block] = []
    for block in check.evidence:
        label = key_of(block.label) if isinstance(block, Formula) else ""
        if isinstance(block, Formula) and label in (YOURS, ASSIGNED):
            _compare(block, comparisons)
        elif isinstance(block, Formula) and block.math.text.removeprefix("psi = ") in quoted:
            continue
        elif isinstance(block, Formula) and label == ERROR and comparisons:
            comparisons[-1].error.append(block)
        else:
            others.append(block)
    advice = _advice(check) if comparisons and check.status == "fail" else []
    return Account(_without_quotations(said, comparisons), comparisons, others, advice)


def accounts_by_options(check: Check) -> list[Account]:
    """An account for each value of the options that the check speaks of.

    The evidence follows the one whose equations it shows, or else the last.
    """
    whole = account(check)
    passages = [[*opening, *rest] for opening, rest in by_options(sentences(check))]
    kept = [_without_quotations(passage, whole.comparisons) for passage in passages]
    shortened = (place for place, each in enumerate(kept) if len(each) < len(passages[place]))
    owner = next(shortened, len(kept) - 1)
    return [
        replace(whole, sentences=said) if place == owner else Account(said)
        for place, said in enumerate(kept)
    ]


def by_options(said: Sequence[Text]) -> Iterator[tuple[Sequence[Text], Sequence[Text]]]:
    """Split a check's sentences at each that names values of options: that one, and the rest."""
    starts = [place for place, each in enumerate(said) if key_of(each) == FOR_OPTIONS]
    if starts[:1] != [0]:
        yield (), said
        return
    for start, end in zip(starts, [*starts[1:], len(said)], strict=True):
        yield said[start : start + 1], said[start + 1 : end]


def _compare(formula: Formula, comparisons: list[Comparison]) -> None:
    """Add an equation to the last comparison, or start the next one with it."""
    is_yours = key_of(formula.label) == YOURS
    if not comparisons or (is_yours and comparisons[-1].assigned):
        comparisons.append(Comparison())
    last = comparisons[-1]
    (last.yours if is_yours else last.assigned).append(formula)


def _formulas_in(values: Sequence[object]) -> Iterator[str]:
    """The plain text of each formula that these messages hold, at any depth."""
    for value in values:
        if isinstance(value, Message) and value.key == FORMULA:
            yield from str(value.values.get("text")).split("; ")
        elif isinstance(value, Message) and value.key != "grid.solves_below":
            yield from _formulas_in(list(value.values.values()))


def _without_quotations(said: Sequence[Text], comparisons: Sequence[Comparison]) -> list[Text]:
    """Drop the quotations of the equations that are compared; any others stay in their sentence."""
    compared = {"; ".join(formula.math.text for formula in each.yours) for each in comparisons}
    kept: list[Text] = []
    for sentence in said:
        if not isinstance(sentence, Message) or sentence.key not in _QUOTATIONS:
            kept.append(sentence)
        elif (quoted := _quoted(sentence)) and quoted not in compared:
            kept.append(Message("grid.solves", sentence.values))
    return kept


def _quoted(quotation: Message) -> str:
    """The plain text of its equations. An older record holds them as text already."""
    formula = quotation.values.get("formula", "")
    return words(formula, "en") if isinstance(formula, Message) else str(formula)


def _advice(check: Check) -> list[Message]:
    keys = (f"look_{place}" for place in check.where)
    return [message(f"report.{key}") for key in keys if key in topic("report")]
