"""Count the passes of a program's loops. A count, unlike a clock, is the same on a busy machine."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence, Sized
from typing import Any

import numpy as np

from .stages import MADE, OVER, PASS, PASSES, Stage
from .visits import Position, Visit, joined

#: A loop over no more items than this may be a list of schemes, and each pass is watched. Of a
#: longer one, and of `while`, only the first is.
_FEW_PASSES = 6
#: The same for a loop over indices, where five or six may be the steps in time.
_FEW_INDICES = 4
#: A pass of an outer loop may work on whole arrays, and so counts as this many inner ones.
_OUTER_PASS_STEPS = 8
#: Filling and solving this many entries of a matrix takes about as long as one pass of a loop.
_VALUES_PER_STEP = 16


class OutOfSteps(BaseException):
    """One task's loops have made more passes than the run allows."""


class Loops:
    """The hooks of loops. Their `index` is that of the loop's stage, or -1 if it is none."""

    def __init__(
        self, position: Position, stages: Sequence[Stage], at: list[str], budget: float
    ) -> None:
        self._position, self._stages, self._at = position, stages, at
        self._budget = self._limit = budget
        self.steps = 0
        #: How many passes each watched loop has, by its address.
        self.trips: dict[str, int] = {}

    def hooks(self) -> dict[str, Any]:
        """What the program's builtins must hold."""
        return {OVER: self._over, PASSES: self._passes, PASS: self._pass, MADE: self._made}

    def begin_task(self) -> None:
        """Allow the whole budget again."""
        self._limit = self.steps + self._budget

    def spend(self, steps: int) -> None:
        """Count some passes. Raises OutOfSteps beyond the task's budget."""
        self.steps += steps
        if self.steps > self._limit:
            raise OutOfSteps

    def end(self, visit: Visit) -> None:
        """Note the passes of a loop whose length could not be known in advance."""
        if visit.passes:
            self.trips.setdefault(joined(visit.address()), visit.passes)

    def _made(self, maker: Callable[..., Any]) -> Callable[..., Any]:
        """A large matrix counts as many passes, or a study that doubles it would take minutes."""
        if self._budget == math.inf:
            return maker

        def counted(*arguments: Any, **keywords: Any) -> Any:
            rows = arguments[0] if arguments else None
            if isinstance(rows, list) and rows and isinstance(rows[0], list):
                self.spend(len(rows) ** 2 // _VALUES_PER_STEP)
            matrix = maker(*arguments, **keywords)
            self.spend(matrix.size // _VALUES_PER_STEP if isinstance(matrix, np.ndarray) else 0)
            return matrix

        return counted

    def _visit_of(self, index: int) -> Visit | None:
        visit = self._position.visit
        return visit if index >= 0 and visit.stage is self._stages[index] else None

    def _over(self, index: int, items: Any) -> Any:
        """An innermost loop is paid for in advance."""
        if not isinstance(items, range | list | tuple):
            return self._passes(-1, items) if isinstance(items, Iterator) else items
        if visit := self._visit_of(index):
            self.trips[joined(visit.address())] = len(items)
        self.spend(len(items))
        return items

    def _passes(self, index: int, items: Any) -> Iterator[Any]:
        visit = self._visit_of(index)
        if visit is None:
            for item in items:
                self.spend(1)
                yield item
            return
        most = _FEW_INDICES if isinstance(items, range) else _FEW_PASSES
        few = isinstance(items, Sized) and len(items) <= most
        watched = _FEW_PASSES if few or isinstance(items, zip | enumerate) else 1
        if isinstance(items, Sized):
            self.trips[joined(visit.address())] = len(items)
        visit.drives &= few
        visit.passes = self._passes_left_out(visit)
        if visit.drives and self._budget < math.inf and _repeats_one_number(items):
            items = items[:1]
        for item in itertools.islice(items, visit.passes, None):
            self._begin_pass(visit, watched)
            if visit.open:
                parts = item if isinstance(item, tuple) else (item,)
                visit.words = [part for part in parts if isinstance(part, str)]
            yield item

    def _pass(self, index: int) -> bool:
        if visit := self._visit_of(index):
            visit.drives = False
            self._begin_pass(visit, watched=1)
        else:
            self.spend(1)
        return True

    def _begin_pass(self, visit: Visit, watched: int) -> None:
        self.spend(_OUTER_PASS_STEPS)
        visit.passes += 1
        visit.open = visit.passes <= watched
        visit.calls.clear()

    def _passes_left_out(self, visit: Visit) -> int:
        """A run that is to stop in a loop's third pass begins with that pass."""
        *outer, label = visit.address()
        if self._at[: len(outer)] == outer and len(self._at) > len(outer) + 1:
            wanted, _, number = self._at[len(outer)].partition(" pass ")
            if wanted == label and number.isdigit():
                return int(number) - 1
        return 0


def _repeats_one_number(items: Any) -> bool:
    """A study's list of grids, all set to ours: its first pass shows all that it would."""
    numbers = isinstance(items, list | tuple) and all(type(n) in (int, float) for n in items)
    return numbers and len(set(items)) == 1
