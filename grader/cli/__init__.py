"""The `gridmark` command. Each module here defines `command`, and imports its job only when run."""

import importlib
import io
import sys
from typing import Annotated

from grader.batch.start_up import tune_process

COMMANDS = (
    "demo", "check", "grade", "override", "variants", "solve", "analyze", "sheets", "audit",
    "generate", "new", "doctor", "serve", "backup", "export",
)  # fmt: skip


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("gridmark", version("gridmark"))
        sys.exit()


def main() -> None:
    tune_process()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe defaults to a legacy code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")

    import typer

    from grader.cli.options import explaining_bad_input

    app = typer.Typer(
        help="Grade finite-difference coursework.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )

    @app.callback()
    def options(
        version: Annotated[
            bool,
            typer.Option("--version", help="Print the version.", callback=_version, is_eager=True),
        ] = False,
    ) -> None: ...

    for name in COMMANDS:
        module = importlib.import_module(f"{__name__}.{name}")
        # A typed equation may begin with a minus sign.
        settings = {"ignore_unknown_options": name == "analyze"}
        app.command(name, context_settings=settings)(explaining_bad_input(module.command))
    app(prog_name="gridmark")
