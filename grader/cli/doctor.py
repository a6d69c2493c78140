"""`gridmark doctor`."""

import typer

from grader.cli.options import JsonOption, LanguageOption


def command(json: JsonOption = False, lang: LanguageOption = "en") -> None:
    """Try the confinement, the libraries and a real report, and say what holds on this machine."""
    from json import dumps

    from grader.doctor.examination import examine
    from reference.message import message
    from reports.wording import say

    findings = examine()
    if json:
        rows = [
            {"name": found.name, "holds": found.holds, "message": say(found.text, lang)}
            for found in findings
        ]
        typer.echo(dumps({"findings": rows}, ensure_ascii=False, indent=2))
        return
    for found in findings:
        mark = say(message("doctor.yes" if found.holds else "doctor.no"), lang)
        mark = typer.style(f"{mark:<4}", fg="green" if found.holds else "red", bold=True)
        typer.echo(f"{mark} {say(found.text, lang)}")
