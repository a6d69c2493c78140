"""The options that commands share, and their common answer to bad input."""

import functools
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from reference.message import InputError, message

LanguageOption = Annotated[
    Literal["en", "ru"], typer.Option("--lang", help="Language of the text.")
]
AssignmentOption = Annotated[
    list[Path] | None,
    typer.Option("--assignment", metavar="FILE", help="Add your own assignment file."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def named_values(settings: list[str] | None) -> dict[str, str]:
    """What `--set NAME=VALUE` gives."""
    values = {}
    for setting in settings or ():
        name, _, value = map(str.strip, setting.partition("="))
        if not (name and value):
            raise InputError(message("solve.setting", setting=setting[:60]))
        values[name] = value
    return values


def explaining_bad_input(command: Callable[..., None]) -> Callable[..., None]:
    """Turn an InputError into its message, in the command's `lang`, and exit status 2."""

    @functools.wraps(command)
    def run(**options: Any) -> None:
        try:
            command(**options)
        except InputError as error:
            from reports.wording import say

            print(say(error.reason, options.get("lang", "en")), file=sys.stderr)
            raise typer.Exit(2) from None

    return run
