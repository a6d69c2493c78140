"""Truncation errors and orders, as blocks of a document."""

from collections.abc import Collection

import sympy as sp

from reference.message import Message, message
from reference.problems.problem import ALL_SIDES, Problem, normal_axis
from reference.schemes.scheme import Orders, Row, Scheme, Slot
from reference.theory.axis_orders import axis_powers
from reference.theory.powers import bound_of, essential
from reference.theory.truncation import RowTruncation, SchemeTruncation, parts_of
from reports.blocks import Block, Formula, Math, Paragraph, in_sentence
from reports.documents import notation

PSI = Math(latex=r"\psi", text="psi")
JUMPS = ("value", "flux")


#: The steps in plain text and in LaTeX, by their number.
_STEPS = {
    2: (("h", "h"), ("tau", r"\tau")),
    3: (("hx", "h_x"), ("hy", "h_y"), ("tau", r"\tau")),
}


def big_o(terms: Collection[tuple[float, ...]]) -> Math:
    """O(tau + h^2), with the time step first as the courses write it.

    A term holds the powers of h and tau, or of hx, hy and tau.

    >>> big_o([(2, 0, 0), (0, 1, 0), (0, 0, 2)]).text
    'O(tau^2 + hx^2 + hy)'
    """

    def power(name: str, exponent: float, braces: str) -> str:
        return name if exponent == 1 else f"{name}^{braces.format(f'{exponent:g}')}"

    def term(powers: tuple[float, ...], latex: bool) -> str:
        steps = [(names[latex], n) for names, n in zip(_STEPS[len(powers)], powers, strict=True)]
        above, below = (
            (" " if latex else "*").join(
                power(name, sign * exponent, "{{{}}}" if latex else "{}")
                for name, exponent in steps
                if sign * exponent > 0
            )
            for sign in (1, -1)
        )
        return (above or "1") + (below and f"/{below}")

    ordered = sorted(terms, key=lambda powers: (min(powers) < 0, powers[-2::-1], powers[-1]))
    latex, text = (" + ".join(term(each, tex) for each in ordered) for tex in (True, False))
    return Math(latex=rf"O\left({latex}\right)", text=f"O({text})") if terms else notation.math(0)


def orders_math(orders: Orders, problem: Problem) -> Math:
    """O(tau^q + h^p); on a rectangle, with both steps in space."""
    bound = bound_of(orders)
    if not problem.planar:
        return big_o(bound)
    return big_o({each for a, b in bound for each in ((a, 0, b), (0, a, b))})


def size_of(error: RowTruncation | SchemeTruncation) -> Math:
    """The error in O notation: a consistent scheme's by its orders, any other by its terms."""
    if any(term.site.problem.planar for term in error.terms):
        return big_o(axis_powers(error.terms))
    if isinstance(error, RowTruncation):
        return big_o(error.powers)
    return big_o(bound_of(error.orders) if error.consistent else essential(error.powers))


def slot_name(slot: Slot, problem: Problem) -> Message:
    """The nodes that a slot's row serves."""
    for side in ALL_SIDES if problem.planar else ():
        if side == slot:
            at = in_sentence(notation.math(problem.position(side)))
            return message("theory.side", axis=normal_axis(side).name, at=at)
    if slot in ("left", "right"):
        return message("theory.end", at=in_sentence(notation.math(problem.position(slot))))
    two_media = slot == "interior" and problem.interface is not None
    return message(f"theory.{'first_medium' if two_media else slot}")


def row_name(error: RowTruncation, problem: Problem) -> Message:
    """Where the row, or the interface's pair, holds."""
    if error.start:
        return message("theory.start")
    if len(error.rows) > 1:
        return message("theory.interface")
    return slot_name(error.rows[0].slot, problem)


def equation(row: Row, problem: Problem) -> Formula:
    """A row, labelled with the nodes that it serves."""
    return Formula(math=notation.row_math(row, problem), label=slot_name(row.slot, problem))


def equations(error: RowTruncation, problem: Problem) -> list[Block]:
    """The rows whose error this is."""
    if error.start:
        shown = notation.row_math(error.rows[0], problem)
        return [Formula(math=shown, label=row_name(error, problem))]
    return [equation(row, problem) for row in error.rows]


def stages(scheme: Scheme) -> list[Block]:
    """The two stages of a split scheme; nothing for any other."""
    blocks: list[Block] = []
    for number, (interior, *_) in enumerate(scheme.stages):
        layers = (sp.Rational(number, 2), sp.Rational(number + 1, 2))
        shown = notation.row_math(interior, scheme.problem, layers)
        blocks.append(Formula(math=shown, label=message("theory.stage", number=number + 1)))
    return [*blocks, Paragraph(text=message("theory.half_layer"))] if blocks else []


def errors(error: RowTruncation, problem: Problem) -> list[Block]:
    """The leading terms: for the interface, of the jumps in u and in the flux."""
    labelled = [
        (f"theory.error_{name}", jump) for name, jump in zip(JUMPS, error.jumps, strict=False)
    ]
    return [
        Formula(math=notation.terms_math(each.parts, problem, PSI), label=message(label))
        for label, each in labelled or [("theory.error", error)]
    ]


def conclusion(errors: SchemeTruncation) -> list[Block]:
    """The whole scheme's orders."""
    if errors.consistency == "inconsistent":
        return [Paragraph(text=message("theory.inconsistent"))]
    if not errors.terms:
        return [Paragraph(text=message("theory.no_error"))]
    blocks: list[Block] = [Formula(math=size_of(errors), label=message("theory.whole"))]
    if errors.consistency == "conditional":
        ratios = [big_o([each]).text[2:-1] for each in essential(errors.powers) if min(each) < 0]
        blocks.append(Paragraph(text=message("theory.conditional", terms=", ".join(ratios))))
    elif (1, 1) in errors.powers:
        blocks.append(Paragraph(text=message("theory.mixed_term")))
    if any(term.site.centre for term in errors.terms):
        blocks.append(Paragraph(text=message("theory.centre")))
    return blocks


def _explanations(error: RowTruncation) -> tuple[str, str]:
    """Why the row is divided by its scale, and what cancels its first terms."""
    site = error.terms[0].site
    if site.initial:
        return "interior", "start"
    if site.end:
        return "end", "end"
    return ("interior" if error.place == "interior" else "local"), "interior"


def steps(error: RowTruncation, problem: Problem) -> list[Block]:
    """One row, from its equation through its Taylor expansion to its order."""
    blocks = equations(error, problem)
    if len(error.rows) == 1:  # the section's title names it
        blocks = [Formula(math=notation.row_math(error.rows[0], problem))]
    if not error.terms:
        return [*blocks, Paragraph(text=message("theory.exact_row"))]
    if error.jumps:
        blocks.append(Paragraph(text=message("theory.pair")))
    elif not error.scale:
        blocks.append(Paragraph(text=message("theory.lacks_statement")))
    elif expanded := error.expanded:
        ((powers, scale),) = error.scale.items()
        ((divisor, _),) = parts_of({None: scale}, powers)
        divide, reduce = _explanations(error)
        time = "_on_rectangle" if problem.planar else "_in_time" if problem.transient else ""
        blocks.append(Paragraph(text=message(f"theory.expand{time}")))
        if divisor != 1:
            text = in_sentence(notation.math(divisor, problem))
            blocks.append(Paragraph(text=message(f"theory.divide_{divide}", divisor=text)))
        series = notation.terms_math(expanded, problem, PSI, unfinished=True)
        blocks += [Formula(math=series), Paragraph(text=message(f"theory.reduce_{reduce}"))]
    return [
        *blocks,
        *errors(error, problem),
        Formula(math=size_of(error), label=message("theory.order")),
    ]
