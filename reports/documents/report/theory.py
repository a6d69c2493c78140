"""The parts' sections, with each equation's truncation error derived once."""

from collections.abc import Iterable, Iterator

from reference.message import message
from reports.blocks import Block, Formula, Paragraph, Section, Text
from reports.documents.equations import listed
from reports.documents.notation import LINE_WIDTH, width
from reports.phrasing import key_of

#: The labels of truncation errors begin so.
_ERROR = "theory.error"


def without_repeats(sections: Iterable[Section]) -> list[Section]:
    """The sections, with a reference in place of an equation and error that were given before.

    Any other formula is dropped only where its own section has shown it.
    """
    first_shown: dict[str, Text] = {}
    return [_section(section, first_shown) for section in sections]


def _section(section: Section, first_shown: dict[str, Text]) -> Section:
    blocks: list[Block] = []
    for step in _steps(section.blocks):
        opening = step[0]
        if not isinstance(opening, Formula):
            blocks += step
        elif len(step) == 1:
            blocks += [] if opening in blocks else step
        elif place := first_shown.get(repr(step)):
            reference = message("report.same_equation", row=opening.label, section=place)
            blocks.append(Paragraph(text=reference, small=True))
        else:
            first_shown[repr(step)] = section.title
            blocks += _on_one_line(step)
    return Section(title=section.title, blocks=blocks)


def _steps(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Each block alone, except that an equation comes with the errors that follow it."""
    step: list[Block] = []
    for block in blocks:
        is_error = isinstance(block, Formula) and key_of(block.label).startswith(_ERROR)
        if step and not (is_error and isinstance(step[0], Formula)):
            yield step
            step = []
        step.append(block)
    if step:
        yield step


def _on_one_line(step: list[Block]) -> list[Block]:
    """An equation and its one error as one formula, if a line has room for both."""
    match step:
        case [Formula() as equation, Formula() as error]:
            both = listed([equation.math, error.math])
            if r"\begin" not in both.latex and width(both.latex) <= LINE_WIDTH:
                return [Formula(math=both, label=equation.label)]
    return step
