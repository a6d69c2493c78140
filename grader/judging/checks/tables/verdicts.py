"""A table's verdicts: the judge's, with what only a table has.

A table is judged as any solver with a fixed grid is. It differs in having cells that can be named,
in being asked for on prescribed steps, and in coming with other tables, extremes and profiles.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Protocol, TypeAlias

from grader.judging.checks.tables.answer import Answer
from grader.judging.checks.tables.cells import Cells
from grader.judging.checks.tables.extras import check_extras
from grader.judging.checks.tables.slips import PARTIAL_CREDIT, with_wrong_cells
from grader.judging.diagnosis.inquiry import Inquiry
from grader.judging.verdict import Verdict
from grader.languages.tables.solver import Table
from reference.message import Message, message
from reference.schemes.case import Size
from reference.schemes.grid import Grid
from variants.variant import Kind, Part, Variant

Verdicts: TypeAlias = dict[Kind, Verdict]


class Judged(Protocol):
    """What the judge says of one solver."""

    @property
    def verdicts(self) -> Verdicts: ...

    @property
    def inquiry(self) -> Inquiry | None: ...


def table_verdicts(
    table: Table, variant: Variant, part: Part, judge: Callable[[Table], Judged]
) -> Verdicts:
    """The verdicts of `judge` on a table, and on the others that came with it for the part."""

    def of(each: Table) -> Verdicts:
        return _of_one(each, judge(each), variant, part)

    verdicts = of(table)
    for run in table.runs:
        if any(verdict.status in ("fail", "review") for verdict in verdicts.values()):
            other = of(run)
            if verdicts["grid"].status == "fail" and other["grid"].status == "pass":
                return _undecided(verdicts, table, run)
            verdicts = _settled(verdicts, other)
    for rival in table.rivals:
        other = of(rival)
        shared = verdicts.keys() & other.keys()
        if any({verdicts[k].status, other[k].status} == {"pass", "fail"} for k in shared):
            return _undecided(verdicts, table, rival)
    return verdicts


def _of_one(table: Table, judged: Judged, variant: Variant, part: Part) -> Verdicts:
    verdicts = dict(judged.verdicts)
    verdicts["rules"] = Verdict("skipped", (message("runs.no_program"),))
    if judged.inquiry is None:
        unchecked = Verdict("fail", (message("runs.not_checked"),), caused_by="runs")
        return {"grid": unchecked, "convergence": unchecked, "accuracy": unchecked, **verdicts}
    candidate, nearest = table.candidate, judged.inquiry.worst
    cells = Cells(candidate, nearest.expected, nearest.wrong_values)
    grid = with_wrong_cells(verdicts["grid"], cells, variant)
    prescribed = [Size(run.nx, run.nt) for run in part.runs]
    if variant.table and prescribed and candidate.size not in prescribed:
        grid = _on_other_steps(grid, table, candidate.case.grid(prescribed[0]))
    if "accuracy" in verdicts and verdicts["accuracy"].status != "skipped":
        answer = Answer(table, nearest.observation, variant.assignment.accuracy or 0)
        if grid.status != "pass" and candidate.size.nx == candidate.case.reported_intervals:
            grid = answer.plainly_wrong() or grid  # from an unknown grid, so no row is blamed
        right = grid.status == "pass"
        verdicts["accuracy"] = answer.with_points(verdicts["accuracy"], scheme_is_right=right)
    verdicts["runs"] = Verdict("pass", (_read(table),))
    verdicts["convergence"] = _convergence(verdicts["convergence"], grid)
    if variant.table and grid.status == "pass":
        grid = check_extras(grid, cells, table.pages, variant.table)
    verdicts["grid"] = grid
    return verdicts


def _steps(grid: Grid) -> Message:
    return message("table.steps", nx=grid.nx, nt=grid.nt, h=grid.h, tau=grid.tau)


def _read(table: Table) -> Message:
    if table.candidate.size.nt:
        return message("table.read", span=table.place, steps=_steps(table.candidate.grid))
    return message("table.read_line", span=table.place)


def _on_other_steps(verdict: Verdict, table: Table, prescribed: Grid) -> Verdict:
    wanted, right = _steps(prescribed), verdict.status == "pass"
    reasons = [message("table.other_steps", steps=_steps(table.candidate.grid), wanted=wanted)]
    if right:
        reasons.append(message("table.right_otherwise"))
    elif not table.candidate.region.has_axes:  # its steps are then only a guess from its shape
        reasons = [message("table.other_table", span=table.place, wanted=wanted)]
    fault = message("table.fault_steps")
    return Verdict("fail", tuple(reasons), PARTIAL_CREDIT if right else 0, fault=fault)


def _convergence(judged: Verdict, grid: Verdict) -> Verdict:
    """One grid shows convergence only through its scheme."""
    if grid.status != "pass":
        return replace(grid, reasons=(message("table.follows"),), caused_by="grid", evidence=())
    if judged.status == "pass":
        return Verdict("pass", (message("table.converges"),))
    return judged


def _settled(verdicts: Verdicts, of_run: Verdicts) -> Verdicts:
    """A run on another grid may show the scheme, or the accuracy, that the first does not."""
    settled = dict(verdicts)
    for kind, verdict in verdicts.items():
        is_open = verdict.status == "review" or (kind == "accuracy" and verdict.status == "fail")
        if is_open and of_run[kind].status == "pass":
            settled[kind] = of_run[kind]
    return settled


def _undecided(verdicts: Verdicts, table: Table, other: Table) -> Verdicts:
    reason = message("table.several", first=table.place, second=other.place)
    doubt = Verdict("review", (reason,), fault=message("table.fault_several"))
    follows = Verdict("review", (message("table.awaits_choice"),), caused_by="grid")
    open_kinds = [k for k, v in verdicts.items() if k != "runs" and v.status != "skipped"]
    return verdicts | dict.fromkeys(open_kinds, follows) | {"grid": doubt}
