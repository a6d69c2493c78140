"""Where a watched run is: the stages, passes of loops and calls that it has entered."""

from dataclasses import dataclass, field
from types import FrameType
from typing import Any

from .stages import Stage


@dataclass(eq=False)
class Frame:
    """One call of a function, or the top level of a file."""

    #: Empty for the top level.
    name: str
    python: FrameType
    #: The function's name and class, and the strings that it was given.
    words: list[str] = field(default_factory=list)
    #: What its present stage has returned or plotted, under the names `return` and `plot`.
    outputs: dict[str, Any] = field(default_factory=dict)

    def variables(self) -> dict[str, Any]:
        """Its local variables and outputs, by name."""
        return {**self.python.f_locals, **self.outputs}


@dataclass(eq=False)
class Visit:
    """One execution of a stage, or of a function's body if `stage` is None."""

    parent: "Visit | None"
    frame: Frame
    stage: Stage | None = None
    #: The stage's label; for a function, which call of it this is within the parent: `call 2`.
    label: str = ""
    #: Whether what happens directly inside it is watched now.
    open: bool = True
    #: It runs one task after another: a file, a `main`, a short list of schemes.
    drives: bool = False
    #: How many passes of its loop have begun.
    passes: int = 0
    #: The strings in the present pass's item, and the labels of what it has plotted.
    words: list[str] = field(default_factory=list)
    calls: dict[int, int] = field(default_factory=dict)
    sites_read: set[int] = field(default_factory=set)

    def path(self) -> list[str]:
        """The labels that lead to it, outermost first, each loop with its present pass."""
        outer = self.parent.path() if self.parent else []
        own = f"{self.label} pass {self.passes}" if self.passes > 1 else self.label
        return [*outer, own] if own else outer

    def address(self) -> list[str]:
        """Its path as a whole statement, whatever pass its own loop has reached."""
        return [*(self.parent.path() if self.parent else []), self.label]

    def callers(self) -> list[str]:
        """The functions that it runs inside, outermost first."""
        outer = self.parent.callers() if self.parent else []
        return outer if self.stage else [*outer, self.frame.name]

    def loops(self) -> list["Visit"]:
        """The loops that it runs inside."""
        if self.parent is None:
            return []
        return self.parent.loops() + [self.parent] * bool(self.parent.passes)


def joined(path: list[str]) -> str:
    """A path as a recipe's `at` spells it."""
    return ", ".join(path)


@dataclass
class Position:
    """The innermost visit of a run."""

    visit: Visit
