"""What `grade` is asked to do. It imports nothing heavy, so that workers can start first."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal


@dataclass(frozen=True, kw_only=True)
class Request:
    """The options of the command, under the same names."""

    source: Path
    out: Path
    roster: Path | None = None
    variant: str | None = None
    assignments: Sequence[Path] = ()
    language: Literal["en", "ru"] = "en"
    confined: bool = True
    with_reports: bool = True
    gradebook: Path | None = None
    column: str | None = None
    due: str | datetime | None = None
    late_penalty: float | None = None
    force: bool = False
    feedback: Literal["full", "hints", "marks"] = "full"
    earlier: Sequence[Path] = ()
    kit: Sequence[Path] = ()
