"""What judging knows of three-layer schemes for the wave equation."""

from dataclasses import dataclass, replace

import sympy as sp

from reference.families.family import Method
from reference.families.usual_rows import MethodRows
from reference.families.wave.schemes import CROSS, ThreeLayer
from reference.message import Message, message
from reference.problems.symbols import U, h, tau, x
from reference.recovery.regression import explained_by
from reference.recovery.tolerances import CLEARLY, ROUNDED
from reference.recovery.usual import UsualRows
from reference.recovery.windows import Windows
from reference.schemes.differences import on_layer

#: The symmetric weights that textbooks take for an implicit scheme.
USUAL_WEIGHTS = (sp.Rational(1, 4), sp.S.Half)


@dataclass(frozen=True)
class WaveRows(MethodRows):
    """The method `implicit` stands for any three-layer scheme that is stable for all steps."""

    @property
    def name(self) -> Message:
        if self.method.name == "three-layer":
            return message("scheme.three-layer", weight=float(self.method.weight or 0))
        return message("scheme.implicit-wave") if self.method.name == "implicit" else super().name

    @property
    def definition(self) -> Message:
        any_stable = self.method.name == "implicit"
        return message("grid.assigned_any_stable") if any_stable else super().definition

    @property
    def forms(self) -> tuple[Method, ...]:
        if self.method.name != "implicit":
            return (self.method,)
        symmetric = (replace(self.method, name="three-layer", weight=w) for w in USUAL_WEIGHTS)
        return (*symmetric, self.method)

    def adapted(self, interior: Windows) -> UsualRows:
        other = self.measured_method(interior) if self.method.name == "implicit" else None
        return other if other and not other.conditional else self

    def measured_method(self, interior: Windows) -> UsualRows | None:
        """The scheme whose weights of u_xx on the new and the oldest layer the values follow."""
        rows, medium = ThreeLayer(self.problem, CROSS), self.problem.media[0]
        changes = [rows.conduction(medium, x, 0) - rows.conduction(medium, x, n) for n in (1, -1)]
        found = explained_by(interior, rows.interior(), changes, self._harmless_terms())
        method = self._with_weights(*found) if found else None
        if method is None or method in self.forms:
            return None
        return replace(self, method=method)

    def _with_weights(self, new: float, oldest: float) -> Method | None:
        near, methods = CLEARLY * ROUNDED, self.family.methods
        if abs(new - 1) + abs(oldest) < near:
            return methods["implicit"]
        if abs(new - oldest) >= ROUNDED:
            return None
        if abs(new) < ROUNDED:
            return methods["cross"]
        return replace(methods["three-layer"], weight=sp.Rational(new).limit_denominator(100))

    def _harmless_terms(self) -> list[sp.Expr]:
        """What taking the damping, the lower terms and the source on other layers adds."""
        medium = self.problem.media[0]

        def lower(n: int) -> list[sp.Expr]:
            advection = medium.b * (U(1, n) - U(-1, n)) / h
            return [advection, medium.q * U(0, n), on_layer(medium.f, n)]

        moved = [a - b for n in (1, -1) for a, b in zip(lower(n), lower(0), strict=True)]
        return [*moved, medium.c * (U(0, 1) - 2 * U(0, 0) + U(0, -1)) / tau]
