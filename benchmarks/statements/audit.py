"""Sort everything that a check says about a program into true, untrue and unchecked."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

import numpy as np
import yaml

from benchmarks.statements import counting, labs, method, plane
from benchmarks.statements.causes import names_the_cause
from benchmarks.statements.equation import Equation
from benchmarks.statements.rows import is_the_fault, solves
from benchmarks.statements.subject import Subject
from reference.message import Message
from reports.blocks import Formula
from reports.record import Check
from reports.wording import FORMULA, say

#: The measurement for each key that states a slip. It takes the subject and the message's blanks.
SLIPS: dict[str, Callable[..., bool | None]] = {
    "grid.layers_zero": counting.layers_zero,
    "grid.layers_frozen": counting.layers_frozen,
    "grid.layers_last": counting.one_step_short,
    "grid.layers_later": counting.ends_early,
    "grid.steps": counting.steps_taken,
    "grid.steps_short": counting.one_step_short,
    "grid.steps_long": counting.one_step_long,
    "grid.steps_early": counting.ends_early,
    "grid.step_h": counting.wrong_h,
    "grid.step_tau": counting.wrong_tau,
    "grid.initial": counting.initial_wrong,
    "grid.initial_multiple": counting.initial_multiple,
    "grid.personal": counting.initial_multiple,
    "grid.corner": counting.corner_wrong,
    "grid.node_zero": counting.node_zero,
    "grid.node_frozen": counting.node_frozen,
    "grid.next_node_zero": partial(counting.node_zero, inwards=1),
    "grid.next_node_frozen": partial(counting.node_frozen, inwards=1),
    "grid.end_unset": counting.node_frozen,
    "grid.seam": counting.seam_open,
    "grid.interface_at": counting.tied_at,
    "grid.interface_on_node": counting.wrong_on_some_grids,
    "grid.some_grids": counting.wrong_on_some_grids,
    "runs.misrounded": counting.wrong_on_some_grids,
    "runs.miscount_remark": counting.wrong_on_some_grids,
    "runs.extra_layer": counting.one_step_long,
    "runs.counts_nodes": counting.counts_nodes,
    "grid.other_scheme": method.uses_scheme,
    "grid.other_scheme_measured": method.uses_scheme,
    "grid.higher_order": labs.is_of_higher_order,
    "grid.other_closure": labs.uses_closure,
    "grid.other_start": labs.uses_start,
    "grid.constant": method.returns_constant,
    "grid.ignores_grid": method.ignores_grid,
    "grid.ignores_tau": method.ignores_tau,
    "grid.model_problem": method.solves_model_problem,
    "grid.ignored": method.ignores_inputs,
    "grid.hidden": method.right_on_variant,
    "grid.interior_right": method.interior_right,
    "grid.harmless_slip": method.has_slip,
}
#: These topics only name a place, quote the program's own error, or concern other things than its
#: scheme: the course's rules, the claims and the analytic solution.
OTHER_TOPICS = ("place", "scheme", "run", "rules", "claim", "theory", "exact", "optional")
#: A stated row is the formula with this label, or this blank of a message.
ROW_LABEL = "grid.yours"
ROW_BLANKS = {"grid.solves": "formula", "grid.solves_below": "formula", "claim.solves": "row"}

#: An account with one of these keys may have rows among the evidence.
ABOUT_ROWS = ("grid.cause", "grid.unlisted", "grid.other_scheme", "grid.other_closure")


@dataclass(frozen=True)
class Statement:
    """One row or slip that a report states."""

    part: str
    text: str
    #: None if it could not be checked.
    true: bool | None


def audit(subject: Subject, check: Check) -> list[Statement]:
    """Every statement of the check that is not known to be free of rows and slips.

    Each account of a part with options is held against the program run with its own values.
    """
    accounts: list[tuple[dict[str, int], list[Message]]] = [({}, [])]
    for reason in check.reasons:
        if reason.key == "runs.for_options":
            pairs = re.findall(r"(\w+) = (\d+)", str(reason.values["values"]).split(";")[0])
            accounts.append(({name: int(value) for name, value in pairs}, []))
        else:
            accounts[-1][1].append(reason)
    found, evidence = [], check.evidence
    for options, reasons in [account for account in accounts if account[1]] or accounts[:1]:
        has_rows = len(accounts) == 1 or any(each.key in ABOUT_ROWS for each in reasons)
        part = check.model_copy(update={"reasons": reasons, "evidence": evidence * has_rows})
        evidence = [] if has_rows else evidence  # it is that of the first account with any
        program = subject.program.choosing(**options or check.options)
        found += _audit_account(replace(subject, program=program), part)
    return found


def _audit_account(subject: Subject, check: Check) -> list[Statement]:
    formulas = [block for block in check.evidence if isinstance(block, Formula)]
    labels = [block.label for block in formulas if getattr(block.label, "key", "") != ROW_LABEL]
    said = list(_messages([*check.reasons, *labels]))
    texts = [block.math.text for block in formulas if getattr(block.label, "key", "") == ROW_LABEL]
    for message in (message for message in said if message.key in ROW_BLANKS):
        row = message.values[ROW_BLANKS[message.key]]
        texts += (say(row) if isinstance(row, Message) else str(row)).split("; ")
    rows = [Equation(text) for text in dict.fromkeys(texts)]
    tests = {row.text: partial(solves, subject, row) for row in rows}
    slips = plane.SLIPS if subject.task.on_rectangle else SLIPS
    for message in said:
        if message.key == "grid.cause":
            tests[_shown(message)] = partial(_cause_is_true, subject, rows, **message.values)
        elif message.key in slips:
            tests[_shown(message)] = partial(slips[message.key], subject, **message.values)
        elif message.key not in ROW_BLANKS and not _states_nothing(message.key):
            tests[_shown(message)] = lambda: None
    return [_decided(check.part, text, test) for text, test in tests.items()]


def _messages(values: Iterable[object]) -> Iterator[Message]:
    """With those inside them, except the blanks of a statement that is checked as a whole."""
    for message in (value for value in values if isinstance(value, Message)):
        yield message
        if message.key not in (*SLIPS, *plane.SLIPS, "grid.cause"):
            yield from _messages(message.values.values())


def _cause_is_true(
    subject: Subject, rows: list[Equation], place: Message, cause: Message
) -> bool | None:
    there = [row for row in rows if f"place.{row.place}" == place.key]
    # Of one closure under two values, either may be called the wrong one.
    blames = subject.mutant and subject.fault != "options"
    if there and blames and not is_the_fault(subject, there):
        return False
    return names_the_cause(subject, cause, there)


def _decided(part: str, text: str, test: Callable[[], bool | None]) -> Statement:
    try:
        with np.errstate(all="ignore"):
            return Statement(part, text, test())
    except Exception as error:  # a notation that cannot be read, or a run that fails
        return Statement(part, f"{text} ({error!r})", None)


def _states_nothing(key: str) -> bool:
    topic, _, name = key.partition(".")
    return key == FORMULA or topic in OTHER_TOPICS or name in _other_keys().get(topic, "").split()


@cache
def _other_keys() -> dict[str, str]:
    return yaml.safe_load(Path(__file__).with_name("other_keys.yaml").read_text(encoding="utf-8"))


def _shown(value: object) -> str:
    if not isinstance(value, Message):
        return str(value)
    blanks = ", ".join(map(_shown, value.values.values()))
    return f"{value.key}({blanks})" if blanks else value.key
