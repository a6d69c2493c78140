"""The pieces that every document is made of. Each renderer shows all of them.

A `Message` is worded in the reader's language; a plain string is shown as it is, as text.
"""

from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from reference.message import Message
from reports.wording import FORMULA

Text: TypeAlias = Message | str


class Stored(BaseModel):
    """Part of a stored record."""

    model_config = ConfigDict(frozen=True)


class Math(Stored):
    """A formula, for the page and for the terminal."""

    latex: str
    text: str


def in_sentence(*formulas: Math) -> Message:
    """Formulas as the value of a message's blank: typeset on a page, and plain text elsewhere.

    >>> from reports.wording import say
    >>> say(in_sentence(Math(latex="y_0 = 0", text="y[0] = 0"), Math(latex="h^{2}", text="h^2")))
    'y[0] = 0; h^2'
    """
    latex = r";\quad ".join(formula.latex for formula in formulas)
    return Message(FORMULA, {"text": "; ".join(each.text for each in formulas), "latex": latex})


#: None is an empty cell, and stands for any number that is not finite.
Cell: TypeAlias = Math | Message | str | int | float | None


class Paragraph(Stored):
    """Running text."""

    block: Literal["paragraph"] = "paragraph"
    text: Text
    #: Small print, such as a credit.
    small: bool = False


class Steps(Stored):
    """A numbered list."""

    block: Literal["steps"] = "steps"
    items: list[Text]


class Formula(Stored):
    """A formula on a line of its own, after its label."""

    block: Literal["formula"] = "formula"
    math: Math
    label: Text = ""


class Listing(Stored):
    """Preformatted text: a line of the student's program, its output, a file to copy."""

    block: Literal["listing"] = "listing"
    text: str
    title: Text = ""


class Table(Stored):
    """Rows of cells under a header, which may be empty."""

    block: Literal["table"] = "table"
    title: Text = ""
    header: list[Cell]
    rows: list[list[Cell]]
    #: Significant digits shown for floats.
    digits: int = 6

    def columns(self) -> list[list[Cell]]:
        """The cells under the header, by column; a short row is filled with empty text."""
        width = max([len(self.header), *map(len, self.rows)])
        return [[row[i] if i < len(row) else "" for row in self.rows] for i in range(width)]


class Curve(Stored):
    """One line of a plot. It has a gap where y is None."""

    label: Text
    x: list[float]
    y: list[float | None]
    #: The student's values, what they are held against, or a guide such as a slope.
    role: Literal["student", "reference", "guide"] = "student"


class Plot(Stored):
    """Curves on common axes."""

    block: Literal["plot"] = "plot"
    title: Text
    x_label: Text
    y_label: Text
    curves: list[Curve]
    log_log: bool = False


class HeatMap(Stored):
    """A quantity over two variables, as `values[row][column]` with the lowest row first."""

    block: Literal["heat-map"] = "heat-map"
    title: Text
    x_range: tuple[float, float]
    #: The range of the upward variable, whatever `y_label` calls it.
    t_range: tuple[float, float]
    values: list[list[float | None]]
    x_label: Text = "x"
    y_label: Text = "t"
    #: Colours show the sign, as an error needs. Otherwise they run from the least value up.
    signed: bool = True


class Histogram(Stored):
    """`counts[i]` things lie between `edges[i]` and `edges[i + 1]`."""

    block: Literal["histogram"] = "histogram"
    title: Text
    x_label: Text
    y_label: Text
    edges: list[float]
    counts: list[int]


Block: TypeAlias = Annotated[
    Paragraph | Steps | Formula | Listing | Table | Plot | HeatMap | Histogram,
    Field(discriminator="block"),
]


class Section(Stored):
    """Blocks under a heading."""

    title: Text
    blocks: list[Block]


class Document(Stored):
    """Any titled run of sections: a derivation, a solution, a sheet, an answer key."""

    title: Text
    subtitle: Text = ""
    sections: list[Section]
