"""Hold the grader's record of one program against that program's label."""

from collections import Counter
from dataclasses import dataclass

from benchmarks.baseline import distances
from benchmarks.corpus.labels import Label
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.programs import Program
from benchmarks.recording import grade_recording, settings
from reports.record import Check, Record

#: The checks of what a program computes. A mutant keeps its parent's claims, which it may falsify.
ON_THE_PROGRAM = ("runs", "grid", "convergence", "accuracy", "rules")
MOST_PLACES = 2


@dataclass(frozen=True)
class Outcome:
    program: Program
    #: None for a correct program.
    mutant: Mutant | None
    label: Label
    record: Record
    #: From the expected grid, by part.
    distances: dict[str, float]
    #: By part, without the runs that the course prescribes.
    node_steps: dict[str, int]

    @property
    def group(self) -> str:
        return "correct" if self.mutant is None else "wrong" if self.label else "harmless"

    def checks(self, status: str, part: str | None = None) -> list[Check]:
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
    def parts_to_locate(self) -> list[str]:
        """A crash has a line rather than a place, and a result passed off has neither."""
        if self.mutant is None or not self.mutant.places:
            return []
        return [part for part, fault in self.label.items() if fault != "crash"]

    @property
    def located(self) -> bool:
        for part in self.parts_to_locate:
            roots = [check for check in self.checks("fail", part) if check.caused_by is None]
            named = {place for check in roots for place in check.where}
            if len(named) > MOST_PLACES or not named & self.mutant.places:
                return False
        return True

    @property
    def miss(self) -> str:
        """What the grader got wrong, or nothing."""
        if self.verdict != ("fail" if self.label else "pass"):
            return f"{self.group}, but {self.verdict}"
        return "" if self.located else "mislocated"

    def passes_baseline(self, tolerance: float) -> bool:
        close = [self.distances[part] <= tolerance for part in self.label or self.distances]
        return any(close) if self.label else all(close)

    def account(self) -> str:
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


def outcome_of(program: Program, mutant: Mutant | None, label: Label) -> Outcome:
    record, calls = grade_recording(program)
    parts = settings().catalogue.variant(program.task.id).parts
    node_steps: Counter[str] = Counter()
    for call in (call for call in calls if call.function in parts):
        nx, nt = call.grid(program.task)
        if not any((nx, nt) == (run.nx, run.nt) for run in parts[call.function].runs):
            node_steps[call.function] += (nx + 1) * max(nt, 1)
    checks = [check.model_copy(update={"evidence": []}) for check in record.checks]
    light = record.model_copy(update={"checks": checks, "statement": [], "sections": []})
    return Outcome(program, mutant, label, light, distances(program), dict(node_steps))
