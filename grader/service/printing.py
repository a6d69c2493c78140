"""The workers that render, and the pieces of pages that they have lately made."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import TypeVar

from grader.service import rendering
from grader.service.workers import Workers

Piece = TypeVar("Piece")

#: A report with its plots is about 200 kB, so each cache stays under 50 MB.
CACHED_PAGES = 200
#: With two, one slow page does not hold up the others.
PAGE_WORKERS = 2


class Printer:
    def __init__(self) -> None:
        self.pages = Workers(PAGE_WORKERS, ready=1)
        #: For PDFs and workbooks, which must never keep a page waiting.
        self.files = Workers(1)
        self.report = self._cached(rendering.report_body)
        self.evidence = self._cached(rendering.evidence_bodies)
        self.sheet = self._cached(rendering.sheet_body)

    def close(self) -> None:
        self.pages.close()
        self.files.close()

    def _cached(self, render: Callable[..., Piece]) -> Callable[..., Piece]:
        return lru_cache(CACHED_PAGES)(partial(self.pages.call, render))
