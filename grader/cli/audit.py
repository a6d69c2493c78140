"""`gridmark audit`."""

from typing import Annotated

import typer

from grader.cli.options import AssignmentOption, JsonOption, LanguageOption


def command(
    name: Annotated[str, typer.Argument(metavar="ASSIGNMENT", help="An id, or your own file.")],
    json: JsonOption = False,
    assignment: AssignmentOption = None,
    lang: LanguageOption = "en",
) -> None:
    """Find defects in an assignment's variants. Exits with 1 if one is not accepted."""
    from dataclasses import asdict
    from json import dumps

    from grader.authoring.assignment_files import audit_assignment
    from reference.message import message
    from reports.blocks import Document, Paragraph, Section
    from reports.render.terminal import show_document

    audit = audit_assignment(name, files=assignment or (), language=lang)
    if json:
        print(dumps({"format": 1, **asdict(audit)}, indent=2, ensure_ascii=False))
    else:
        faulty = len({finding.variant for finding in audit.findings})
        key = "audit.summary" if faulty else "audit.sound"
        title = message(key, assignment=audit.assignment, faulty=faulty, count=len(audit.variants))
        sections = [
            Section(
                title=message("audit.heading", variant=one.variant, line=one.line, kind=one.kind),
                blocks=[Paragraph(text=one.message)],
            )
            for one in audit.findings
        ]
        if audit.accepted:
            reasons = [
                Paragraph(
                    text=message(
                        "audit.accepted_one", variant=one.variant, kind=one.kind, reason=one.reason
                    )
                )
                for one in audit.accepted
            ]
            sections.append(Section(title=message("audit.accepted"), blocks=[*reasons]))
        show_document(Document(title=title, sections=sections), lang)
    raise typer.Exit(1 if audit.findings else 0)
