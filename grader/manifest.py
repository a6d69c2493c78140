"""The content of submission.yaml."""

from pydantic import BaseModel, ConfigDict


class Claims(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    order: str | None = None
    stability: str | None = None


class Recipe(BaseModel):
    """How to run a part of a program that has no function of the part's name."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    #: The file that holds it, where several could.
    file: str | None = None
    #: Python expressions, in the inputs and grid names, that replace top-level assignments.
    set: dict[str, str] = {}
    #: A Python expression, evaluated inside the sandbox, whose value is the result.
    call: str | None = None


class Manifest(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    student: str | None = None
    variant: str | None = None
    claims: dict[str, Claims] = {}
    parts: dict[str, Recipe] = {}
