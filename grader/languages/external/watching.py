"""From the report of a watched run to the evidence that discovery reads."""

import math
from dataclasses import dataclass, field

import numpy as np

from grader.languages.discovery.evidence import Reading, Run, Sighting, Watched
from grader.languages.external.marks import Marks, Stage, Watch
from grader.languages.external.orders import REPORTED_PASSES, Outcome
from grader.languages.external.report import Tag, array_in, counts
from reference.problems.numeric import Array

#: As many of each thing as discovery accepts.
_MOST_ITEMS = 1000
#: A shorter array is a pair of ends or a row of coefficients.
_FEWEST_VALUES = 4
#: A statement that makes less than this share of the passes of loops is not worth leaving out.
_COSTLY = 0.1
_LONGEST_WORD = 80


@dataclass
class _Seen:
    """An array after one pass of a stage."""

    watch: Watch
    number: int
    shape: tuple[int, ...]
    values: Array | None
    made: bool
    broken: bool
    moment: int
    #: It has the shape that it had on an earlier pass, so that is no study on another grid.
    is_later_step: bool = False
    used: bool = False
    solved: bool = False
    callers: tuple[str, ...] = ()
    sources: list[int] = field(default_factory=list)


def address(label: str, number: int) -> str:
    """How `at` names one pass of a stage.

    >>> address("12", 1), address("12", 2)
    ('12', '12, pass 2')
    """
    return label if number == 1 else f"{label}, pass {number}"


def evidence_of(outcome: Outcome, marks: Marks) -> Run:
    """What the run showed."""
    reader = _Reader(marks)
    for tag, content in outcome.report.records:
        reader.read(tag, content)
    seen = reader.seen
    arrays = outcome.report.results or [each.values for each in seen if each.values is not None]
    return Run(reader.watched(), tuple(arrays), outcome.errors)


class _Reader:
    """Follows the records of a run in their order."""

    def __init__(self, marks: Marks) -> None:
        self._marks = marks
        self.seen: list[_Seen] = []
        self._readings: list[Reading] = []
        #: The index in `seen` of each variable's latest change, and that when each stage began.
        self._latest: dict[str, int] = {}
        self._before: dict[int, tuple[int, dict[str, int]]] = {}
        #: The stages that have begun and not ended, outermost first.
        self._open: list[int] = []
        self._failed: set[int] = set()
        self._costs: dict[int, int] = {}
        self._passes: dict[int, int] = {}
        self._trips: dict[str, int] = {}
        self._steps = self._cut = 0

    def read(self, tag: Tag, content: Array) -> None:
        stages, sites = len(self._marks.stages), len(self._marks.sites)
        match tag, counts(content, _HEADS.get(tag, 0)):
            case Tag.ENTER, [stage, _] if stage < stages:
                self._enter(stage)
            case Tag.LEAVE, [stage, _, failed, cost] if stage < stages:
                self._leave(stage, bool(failed), cost)
            case Tag.SIGHTING, [watch, number] if watch < len(self._marks.watches):
                self._sight(watch, number, *array_in(content[2:]))
            case Tag.READING, [site, number] if site < sites and len(content) > 2:
                self._note(site, number, float(content[2]), ())
            case Tag.SAMPLES, [site] if site < sites:
                self._note(site, 1, math.nan, tuple(content[1:_MOST_ITEMS].tolist()))
            case Tag.TOTALS, [stage, passes, trips] if stage < stages:
                self._total(stage, passes, trips)
            case Tag.END, [steps, cut]:
                self._steps, self._cut = steps, cut

    def _leave(self, stage: int, failed: bool, cost: int) -> None:
        self._costs[stage] = self._costs.get(stage, 0) + cost
        self._failed = self._failed | {stage} if failed else self._failed - {stage}
        if stage in self._open:  # with any within it that a `return` or an error has left open
            del self._open[self._open.index(stage) :]

    def _enter(self, stage: int) -> None:
        self._open = [*self._open[-_MOST_ITEMS:], stage]
        self._before[stage] = (len(self.seen), dict(self._latest))
        for take in self._marks.stages[stage].reads & self._latest.keys():
            self.seen[self._latest[take]].used = True

    def _total(self, stage: int, passes: int, trips: int) -> None:
        label = self._marks.labels[stage]
        self._passes[stage] = passes
        if trips:
            self._trips[label] = trips
        if passes > 1:
            self._trips[f"{label} passes"] = passes

    def _note(self, index: int, number: int, value: float, samples: tuple[float, ...]) -> None:
        site = self._marks.sites[index]
        repeated = number > 1 and site.kind in ("constant", "literal")
        if repeated or index in self._marks.capacities or len(self._readings) >= _MOST_ITEMS:
            return
        self._readings.append(
            Reading(
                site=site.key,
                at=str(number),
                value=_finite(value),
                whole=value.is_integer(),
                samples=tuple(map(_finite, samples)),
            )
        )

    def _sight(self, index: int, number: int, shape: tuple[int, ...], values: Array | None) -> None:
        watch = self._marks.watches[index]
        if math.prod(shape) < _FEWEST_VALUES or len(self.seen) >= _MOST_ITEMS:
            return
        stage = self._marks.stages[watch.stage]
        first, latest = self._before.get(watch.stage, (0, {}))
        old = self.seen[latest[watch.take]].values if watch.take in latest else None
        kept = _share_kept(old, values)
        made = watch.written and kept < 1
        if not made and watch.take not in stage.shows and ".return" not in watch.take:
            return
        broken, moment = watch.stage in self._failed, len(self._readings)
        seen = _Seen(watch, number, shape, values, made, broken, moment)
        seen.is_later_step = any(s.watch is watch and s.shape == shape for s in self.seen)
        scopes = (self._marks.stages[outer].scope[:_LONGEST_WORD] for outer in self._open)
        seen.callers = tuple(dict.fromkeys(scope for scope in scopes if scope))[:_MOST_ITEMS]
        seen.used = watch.take in stage.shows or ".return" in watch.take
        read = stage.reads | ({watch.take} if kept >= 0.5 else set())
        seen.sources = [latest[take] for take in sorted(read & latest.keys())]
        within = enumerate(self.seen[first:], first)
        seen.sources += [i for i, inner in within if _share_kept(inner.values, values) == 1]
        seen.solved = (made and watch.solved) or any(
            self.seen[i].solved and _share_kept(self.seen[i].values, values) >= 0.5
            for i in seen.sources
        )
        if made:
            self._latest[watch.take] = len(self.seen)
        self.seen.append(seen)

    def watched(self) -> Watched:
        places = np.cumsum([each.values is not None for each in self.seen]) - 1
        stages = self._marks.stages
        return Watched(
            sightings=tuple(map(self._sighting, self.seen, places.tolist())),
            readings=tuple(self._readings),
            trips=dict(list(self._trips.items())[:_MOST_ITEMS]),
            steps=self._steps,
            cut=self._cut,
            entered=tuple(sorted({stages[stage].scope for stage in self._before} - {""})),
            dispensable=tuple(self._dispensable()[:_MOST_ITEMS]),
        )

    def _sighting(self, seen: _Seen, place: int) -> Sighting:
        watch = seen.watch
        stage, label = self._marks.stages[watch.stage], self._marks.labels[watch.stage]
        repeats = self._passes.get(watch.stage, 1) > REPORTED_PASSES
        return Sighting(
            take=watch.take,
            at=address(label, seen.number),
            file=stage.file,
            line=stage.line,
            shape=seen.shape,
            array=None if seen.values is None else place,
            words=_words(watch, stage),
            callers=seen.callers,
            loops=(f"{label} passes",) if repeats else (),
            made=seen.made,
            used=seen.used,
            solved=seen.solved,
            shown=not seen.made and watch.take in stage.shows,
            broken=seen.broken or (repeats and seen.is_later_step),
            sources=tuple(seen.sources[:_MOST_ITEMS]),
            moment=seen.moment,
        )

    def _dispensable(self) -> list[str]:
        outermost = {s: cost for s, cost in self._costs.items() if self._marks.stages[s].outermost}
        least = _COSTLY * sum(outermost.values())
        chosen = [s for s, cost in outermost.items() if cost > least or s in self._failed]
        return [self._marks.labels[stage] for stage in chosen]


#: How many counts a record of each kind begins with.
_HEADS = {
    Tag.ENTER: 2, Tag.LEAVE: 4, Tag.SIGHTING: 2, Tag.READING: 2, Tag.SAMPLES: 1, Tag.TOTALS: 3,
    Tag.END: 2,
}  # fmt: skip


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _share_kept(old: Array | None, new: Array | None) -> float:
    """The share of an array's values that are as they were."""
    if old is None or new is None or old.shape != new.shape:
        return 0.0
    return float(((old == new) | (np.isnan(old) & np.isnan(new))).mean())


def _words(watch: Watch, stage: Stage) -> tuple[str, ...]:
    words = (watch.take.removeprefix(f"{stage.scope}."), *watch.words, stage.scope)
    return tuple(word[:_LONGEST_WORD] for word in words[:_MOST_ITEMS])
