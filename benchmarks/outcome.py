"""Hold the grader's record of one program against that program's label."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from benchmarks.baseline import distances
from benchmarks.corpus.labelling.examination import Label
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.programs import Program
from benchmarks.recording import Call, grade_recording, settings
from benchmarks.statements.audit import Statement, audit
from benchmarks.statements.subject import Subject
from reports.record import Check, Record

#: The checks of what a program computes. A mutant keeps its parent's claims, which it may falsify.
ON_THE_PROGRAM = ("runs", "grid", "convergence", "accuracy", "rules")
MOST_PLACES = 2


@dataclass(frozen=True)
class Outcome:
    """One program, what is known of it, and what the grader said."""

    program: Program
    #: None for a correct program.
    mutant: Mutant | None
    label: Label
    #: The places that may rightly be named, for each wrong part that has any.
    places: dict[str, frozenset[str]]
    record: Record
    statements: list[Statement]
    #: From the expected grid, by part.
    distances: dict[str, float]
    #: By part, without the runs that the course prescribes.
    node_steps: dict[str, int]

    @property
    def group(self) -> str:
        """`correct`, `wrong` or `harmless`."""
        return "correct" if self.mutant is None else "wrong" if self.label else "harmless"

    def checks(self, status: str, part: str | None = None) -> list[Check]:
        """The checks of that status which count for this program."""
        return [
            check
            for check in self.record.checks
            if check.status == status
            and part in (None, check.part)
            and (self.mutant is None or check.kind in ON_THE_PROGRAM)
        ]

    @property
    def verdict(self) -> str:
        """`fail`, `review` or `pass`: the mildest of the wrong parts, else the harshest of all."""
        if self.record.state != "graded":
            return "review"
        ranks = ["fail", "review", "pass"]
        found = [
            next((status for status in ranks[:2] if self.checks(status, part)), "pass")
            for part in self.label or [None]
        ]
        return max(found, key=ranks.index)

    @property
    def located(self) -> bool:
        """Every wrong part names few places, and one of them is the fault's."""
        for part, places in self.places.items():
            roots = [check for check in self.checks("fail", part) if check.caused_by is None]
            named = {place for check in roots for place in check.where}
            if len(named) > MOST_PLACES or not named & places:
                return False
        return True

    @property
    def untrue(self) -> list[Statement]:
        """The rows and slips that the report states, and the program does not have."""
        return [statement for statement in self.statements if statement.true is False]

    @property
    def unchecked(self) -> list[Statement]:
        """The statements that could be neither confirmed nor refuted."""
        return [statement for statement in self.statements if statement.true is None]

    @property
    def miss(self) -> str:
        """What the grader got wrong, or nothing."""
        misses = []
        if self.verdict != ("fail" if self.label else "pass"):
            misses.append(f"{self.group}, but {self.verdict}")
        elif not self.located:
            misses.append("mislocated")
        misses += [f"untrue of {each.part}: {each.text}" for each in self.untrue]
        misses += [f"unchecked in {each.part}: {each.text}" for each in self.unchecked]
        return "; ".join(misses)

    def passes_baseline(self, tolerance: float) -> bool:
        """Whether a comparison with the expected grid would pass it."""
        close = [self.distances[part] <= tolerance for part in self.label or self.distances]
        return any(close) if self.label else all(close)

    def account(self) -> str:
        """The edit, the label and the grader's reasons, for a person to compare."""
        lines = [f"## {self.program.name}: {self.miss or 'as labelled'}"]
        if self.mutant:
            places = " ".join(sorted(self.mutant.places))
            lines += [f"label: {self.label or 'harmless'}; places: {places}", self.mutant.diff()]
        if self.record.state != "graded":
            lines += map(str, self.record.notes)
        for check in (*self.checks("fail"), *self.checks("review")):
            if check.caused_by is None:
                lines.append(f"{check.part} {check.kind} {check.status} {check.where}")
                lines.append(f"    {check.message}")
        return "\n".join(lines) + "\n"


def outcome_of(case: Program | Mutant, labels: Mapping[str, Label]) -> Outcome:
    """Grade one case. `labels` has those of a mutant and of its single faults, by digest."""
    mutant = case if isinstance(case, Mutant) else None
    program = mutant.program if mutant else case
    label = labels[program.digest] if mutant else {}
    record, calls = grade_recording(program)
    statements = [
        statement
        for check in record.checks
        if check.part
        for statement in audit(Subject(program, check.part, mutant, label.get(check.part)), check)
    ]
    checks = [check.model_copy(update={"evidence": []}) for check in record.checks]
    return Outcome(
        program,
        mutant,
        label,
        _places(mutant, labels) if mutant else {},
        record.model_copy(update={"checks": checks, "statement": [], "sections": []}),
        list(dict.fromkeys(statements)),
        distances(program),
        _node_steps(program, calls),
    )


def _places(mutant: Mutant, labels: Mapping[str, Label]) -> dict[str, frozenset[str]]:
    """A crash has a line rather than a place, and a result passed off has neither.

    Of two edits, one that is harmless by itself is not the place of the fault.
    """
    found = {}
    for part, fault in labels[mutant.program.digest].items():
        wrong = [each.places for each in mutant.singles if part in labels[each.program.digest]]
        if mutant.places and fault != "crash":
            found[part] = frozenset().union(*wrong) or mutant.places
    return found


def _node_steps(program: Program, calls: list[Call]) -> dict[str, int]:
    parts = settings().catalogue.variant(program.task.id).parts
    node_steps: Counter[str] = Counter()
    for call in (call for call in calls if call.function in parts):
        nx, nt = call.grid(program)
        if not any((nx, nt) == (run.nx, run.nt) for run in parts[call.function].runs):
            node_steps[call.function] += (nx + 1) * max(nt, 1)
    return dict(node_steps)
