"""The one reader of users' YAML: within limits, validated, and with errors that name the line."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from reference.message import InputError, Message, message
from variants.files.decoding import decode
from variants.files.yaml_tree import Node, at_line, read_tree, tabbed_lines

M = TypeVar("M", bound=BaseModel)

#: What each kind of pydantic error wanted, by the start of its type.
_WANTED = {
    "int": "whole", "float": "number", "finite": "number", "bool": "yes_no", "string_type": "text",
    "dict": "mapping", "model": "mapping", "list": "list", "tuple": "list", "frozen_set": "list",
    "set": "list", "date": "date",
}  # fmt: skip
_BOUNDS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def load_model(content: bytes, name: str, model: type[M]) -> M:
    """The file as a model. Raises InputError with the file, the line and the cure."""
    return YamlFile.read(content, name).validate(model)


@dataclass(frozen=True)
class YamlFile:
    """A file that has been parsed, and can say on which line each value stands."""

    name: str
    text: str
    root: Node

    @classmethod
    def read(cls, content: bytes, name: str) -> "YamlFile":
        """Raises InputError if the content is not YAML."""
        text = decode(content)
        return cls(name, text, read_tree(text, name))

    def validate(self, model: type[M]) -> M:
        """The file as a model. Raises InputError for the most telling of its faults."""
        data = {} if self.root.value is None else self.root.plain()
        if isinstance(data, dict) and re.fullmatch("[0-9]{1,9}", str(data.get("format"))):
            data["format"] = int(data["format"])  # a Literal does not convert
        try:
            try:
                return model.model_validate(data)
            except ValidationError as error:
                for details in error.errors():
                    self._mend(data, details)
                return model.model_validate(data)
        except ValidationError as error:
            # A misspelt key is also a missing one, and of a union the deepest error says most.
            worst = min(
                error.errors(),
                key=lambda e: (e["type"] != "extra_forbidden", -len(self._follow(e["loc"])[0])),
            )
            reason = self._reason(worst, model)
            if self.line(worst["loc"]) in tabbed_lines(self.text):
                reason = message("yaml.perhaps_tab", reason=reason)
            raise self.error(worst["loc"], reason) from None

    def line(self, path: Sequence[str | int]) -> int:
        """The line of the value at a path, or of the nearest one above it."""
        return self._follow(path)[1].line

    def error(self, path: Sequence[str | int], reason: Message) -> InputError:
        """An error at the line of the value at a path."""
        return at_line(self.name, self.line(path), reason)

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Give the file and the line to an InputError that lacks them."""
        try:
            yield
        except InputError as error:
            if error.reason.key == "yaml.at":
                raise
            raise self.error(path, error.reason) from None

    def _follow(self, path: Sequence[str | int]) -> tuple[list[Any], Node]:
        """The steps of a path that the file has (pydantic adds others), and where they lead."""
        steps: list[Any] = []
        node = self.root
        for step in path:
            inner: Any = dict(enumerate(node.value)) if isinstance(node.value, list) else node.value
            if isinstance(inner, dict) and step in inner:
                node = inner[step]
                steps.append(step)
        return steps, node

    def _mend(self, data: Any, details: ErrorDetails) -> None:
        """Read a decimal comma as a point, and a key that was left blank as absent."""
        steps, node = self._follow(details["loc"])
        if not steps or details["type"] == "extra_forbidden":
            return
        for step in steps[:-1]:
            data = data[step]
        if node.value is None and isinstance(data, dict):
            data.pop(steps[-1], None)
        elif details["type"] == "float_parsing" and isinstance(node.value, str):
            data[steps[-1]] = node.value.replace(",", ".")

    def _reason(self, details: ErrorDetails, model: type[BaseModel]) -> Message:
        kind, context = details["type"], details.get("ctx", {})
        steps, _ = self._follow(details["loc"])
        key = next((step for step in reversed(steps) if isinstance(step, str)), self.name)
        seen = str(details["input"])[:60]
        if kind == "missing":
            last = details["loc"][-1]
            if isinstance(last, int):
                return message("yaml.length", key=key)
            return message("yaml.missing", key=last)
        if kind == "extra_forbidden":
            return unknown_key(key, _keys_beside(model, steps[:-1]))
        if kind in ("literal_error", "enum"):
            choices = context["expected"].replace("'", "").replace(" or ", ", ")
            return message("yaml.choice", seen=seen, choices=choices)
        if kind in ("too_long", "too_short"):
            return message("yaml.length", key=key)
        for bound, sign in _BOUNDS.items():
            if bound in context:
                return message("yaml.bound", key=key, seen=seen, bound=f"{sign} {context[bound]}")
        for start, wanted in _WANTED.items():
            if kind.startswith(start):
                return message(f"yaml.wants_{wanted}", key=key, seen=seen)
        return message("yaml.invalid", key=key, seen=seen, detail=details["msg"])


def unknown_key(key: str, known: Sequence[str]) -> Message:
    """Suggest the nearest known key, or else list them all."""
    if near := get_close_matches(key, known, n=1):
        return message("yaml.misspelt", key=key, near=near[0])
    return message("yaml.unknown", key=key, known=", ".join(known))


def _keys_beside(model: type[BaseModel], steps: Sequence[Any]) -> list[str]:
    """The keys that the model allows at a path, from its JSON Schema."""
    whole = model.model_json_schema()

    def forms(schema: Any) -> list[dict[str, Any]]:
        if not isinstance(schema, dict):
            return []
        if "$ref" in schema:
            return forms(whole["$defs"][schema["$ref"].rpartition("/")[2]])
        return [schema, *(form for option in schema.get("anyOf", ()) for form in forms(option))]

    here = forms(whole)
    for step in steps:
        inner = (
            form.get("properties", {}).get(
                step, form.get("additionalProperties", form.get("items"))
            )
            for form in here
        )
        here = [form for schema in inner for form in forms(schema)]
    return list(dict.fromkeys(key for form in here for key in form.get("properties", ())))
