"""The content of submission.yaml, read as forgivingly as it can be without guessing."""

import difflib
import re
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic.json_schema import SkipJsonSchema

#: Likeness (difflib's ratio) from which a key counts as a slip of the pen for a known one.
MISSPELT = 0.7

#: The keys of a claim, in English and in Russian.
CLAIM_KEYS = {
    "order": "order",
    "stability": "stability",
    "порядок": "order",
    "устойчивость": "stability",
}

#: The name as browsers, Notepad and Canvas leave it: `Submission (1).YML`, `submission.yaml.txt`.
_FILE_NAME = re.compile(r"submission( ?\(\d+\)|-\d+)?(\.ya?ml)+(\.txt)?", re.IGNORECASE)


def is_manifest(path: str) -> bool:
    return _FILE_NAME.fullmatch(path.rpartition("/")[2]) is not None


def _without_blanks(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    return {str(key).strip(): item for key, item in value.items() if item not in (None, "")}


def _joined(value: Any) -> Any:
    return ", ".join(map(str, value)) if isinstance(value, list) else value


Assignments = Annotated[dict[str, str], BeforeValidator(_without_blanks)]
#: Line numbers, as a list or with commas between them.
Lines = Annotated[str | None, BeforeValidator(_joined)]


class _Typed(BaseModel):
    """A mapping typed by hand: its keys come in any letter case, and may be left blank."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _read(cls, content: Any) -> Any:
        content = _without_blanks({} if content is None else content)
        if not isinstance(content, dict):
            return content
        known = cls.model_fields.keys() - content.keys()
        return cls._arrange({k.lower() if k.lower() in known else k: v for k, v in content.items()})

    @classmethod
    def _arrange(cls, content: dict[str, Any]) -> dict[str, Any]:
        return content


class Claims(_Typed):
    order: str | None = None
    stability: str | None = None

    @classmethod
    def _arrange(cls, content: dict[str, Any]) -> dict[str, Any]:
        named = {CLAIM_KEYS.get(key.lower(), key): value for key, value in content.items()}
        return named if len(named) == len(content) else content


class Recipe(_Typed):
    """How to run a part of a program that has no function of the part's name."""

    #: The file that holds it, where several could.
    file: str | None = None
    #: Python expressions, in the inputs and grid names, that replace the program's values.
    set: Assignments = {}
    #: A Python expression, evaluated inside the sandbox, whose value is the result.
    call: str | None = None
    #: The variable that holds the result: `u`, or `solve.u` for a local one of `solve`.
    take: str | None = None
    #: The lines that lead to the statement after which it is read, outermost first.
    at: Lines = None
    #: The first lines of statements that are left out.
    skip: Lines = None


class Heading(_Typed):
    """Whose work it is and on what: all that is taken from a file whose other keys are wrong."""

    model_config = ConfigDict(extra="ignore")

    student: str | None = None
    variant: str | None = None


#: Stands for the name of the part where an assignment has only one and the file leaves it out.
ONLY_PART = ""


class Manifest(Heading):
    model_config = ConfigDict(extra="forbid")

    #: The student's own values of personal inputs, as formulas.
    parameters: Assignments = {}
    claims: Annotated[dict[str, Claims], BeforeValidator(_without_blanks)] = {}
    parts: Annotated[dict[str, Recipe], BeforeValidator(_without_blanks)] = {}
    #: Keys such as `group`, which are no slip for one of ours and change nothing.
    ignored: SkipJsonSchema[tuple[str, ...]] = Field(default=(), exclude=True)

    @classmethod
    def _arrange(cls, content: dict[str, Any]) -> dict[str, Any]:
        if "claims" not in content and (loose := [k for k in content if k.lower() in CLAIM_KEYS]):
            content["claims"] = {key: content.pop(key) for key in loose}
        for key, inner in (("claims", CLAIM_KEYS.keys()), ("parts", Recipe.model_fields.keys())):
            entry = content.get(key)
            if isinstance(entry, dict) and all(str(k).lower() in inner for k in entry):
                content[key] = {ONLY_PART: entry} if entry else {}
        ours = [*cls.model_fields, *Claims.model_fields, "file", "set", "call"]
        foreign = [
            key
            for key, value in content.items()
            if not isinstance(value, dict | list)
            and not difflib.get_close_matches(key.lower(), ours, cutoff=MISSPELT)
        ]
        return {"ignored": foreign} | {k: v for k, v in content.items() if k not in foreign}
