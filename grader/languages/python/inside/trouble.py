"""Why a program could not be loaded or run. The parent puts it into words."""

from typing import Any


class Trouble(BaseException):
    """Not an Exception, so that a student's `except Exception` lets it through."""

    def __init__(self, kind: str, **facts: Any) -> None:
        super().__init__(kind, facts)
        self.facts = {"kind": kind, **facts}
