"""A hyperbolic scheme's modified equation, dissipation and dispersion, as blocks of a document."""

from collections.abc import Sequence

import numpy as np

from reference.message import message
from reference.problems.numeric import Array
from reference.schemes.scheme import Scheme
from reference.theory.jets import Jet
from reference.theory.stability import interior_stability
from reference.theory.step_limits import StepLimits
from reference.theory.waves import modified_equation
from reports.blocks import Block, Curve, Formula, Math, Paragraph, Plot
from reports.documents import notation

#: The modes kappa h that are plotted. The constant has no speed, and the saw-tooth no direction.
PHASES = np.linspace(0, np.pi, 122)[1:-1]


def is_hyperbolic(scheme: Scheme) -> bool:
    """Whether the scheme's equation carries waves."""
    return scheme.problem.transient and scheme.problem.pace == 1


def modified_math(scheme: Scheme) -> Math:
    """u_t = ..., or u_tt = ..., with the first terms of the scheme's own error."""
    problem = scheme.problem
    terms = modified_equation(interior_stability(scheme)[0].amplification.row, problem.order_in_t)
    parts = [(factor, jet.symbol) for jet, factor in terms.items()]
    opening = notation.math(Jet(0, problem.order_in_t).symbol)
    return notation.terms_math(parts, problem, opening, unfinished=True)


def modified(scheme: Scheme) -> list[Block]:
    """The modified equation, and how to read it."""
    return [
        Paragraph(text=message("theory.modified_meaning")),
        Formula(math=modified_math(scheme)),
        Paragraph(text=message(f"theory.modified_terms_{scheme.problem.order_in_t}")),
    ]


def dissipation_and_dispersion(limits: StepLimits, steps: Sequence[float]) -> list[Block]:
    """|lambda| and the relative speed of each mode, for each of the steps."""
    courant = abs(limits.fastest[0]) / limits.grid.h
    if not courant:
        return []
    found = {step * courant: limits.waves(step, PHASES) for step in steps}
    blocks: list[Block] = [Paragraph(text=message("theory.waves_meaning"))]
    for index, (name, axis) in enumerate((("dissipation", "|λ|"), ("dispersion", "c(κ)/c"))):
        curves = [_curve(number, values[index]) for number, values in found.items()]
        exact = Curve(label=message("theory.exact_wave"), x=[0, np.pi], y=[1, 1], role="guide")
        title = message(f"theory.{name}")
        blocks.append(Plot(title=title, x_label="κh", y_label=axis, curves=[*curves, exact]))
    return blocks


def _curve(courant: float, values: Array) -> Curve:
    return Curve(
        label=message("theory.with_courant", courant=courant),
        x=[float(f"{phase:.5g}") for phase in PHASES],
        y=[float(f"{value:.5g}") if np.isfinite(value) else None for value in values],
    )
