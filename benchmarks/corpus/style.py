"""The choices that make one correct program differ from another."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Style:
    """How a program is written, and which discretisation it takes. Templates read these."""

    variant: str
    template: str
    numpy: bool = False
    #: The inputs that are passed in: "all", or their names. The rest are written into the program.
    passed: str = ""
    #: The grid arguments, such as "h tau" or "x t". By default, the course's own counts.
    grid: str = ""
    #: The counts of a program that takes no grid arguments, such as "20 400".
    fixed: str = ""
    #: What is returned, in terms of `u` ([t][x]), `columns` ([x][t]), `last`, `x` and `t`.
    result: str = "u"
    rounded: bool = False
    #: What the top level does after the definitions.
    script: Literal["", "guarded", "plot", "menu"] = ""
    #: False where a convergence run could not tell the program from its mutants.
    mutated: bool = True

    closure: Literal["two-point", "half-node", "three-point", "balance", "ghost", "new-layer"] = (
        "two-point"
    )
    #: The quadrature of the source in space.
    cell: Literal["node", "halves", "simpson", "gauss"] = "node"

    # Stationary problems.
    interior: Literal["flux", "expanded", "elements", "lumped", "numerov"] = "flux"
    mean: Literal["midpoint", "arithmetic", "harmonic", "geometric", "integral", "resistance"] = (
        "midpoint"
    )
    sweep: Literal["forward", "backward", "two-sweeps", "sherman-morrison"] = "forward"
    junction: Literal["tied", "tied-half-nodes", "naive", "harmonic"] = "tied"
    #: Where x0 is a node, it is the right one of the tied pair.
    node_is_right: bool = False
    #: The practicum's first step of the right-hand sweep, with k(x - h/2) for k(x + h/2).
    slip: bool = False

    # Transient problems.
    #: When the source is taken. Crank-Nicolson takes the middle where this says old or new.
    moment: Literal["middle", "weighted", "shifted", "old", "new", "simpson"] = "weighted"
    #: Whose value a corner of the first layer takes.
    corner: Literal["initial", "boundary"] = "initial"
    mass: Literal["", "elements", "compact"] = ""
    #: Crank-Nicolson begins with two implicit steps, or four half steps.
    rannacher: Literal["", "steps", "half-steps"] = ""
    #: The explicit solver raises on a step beyond its limit.
    refuses: bool = False
    #: Terms that are zero in the variant are left out, and constant end data are read once.
    lean: bool = False

    # Parabolic and wave equations with options.
    #: The closures for `approx` = 1, 2 and 3.
    closures: str = "two-point three-point balance"
    #: The implicit wave scheme's weight: "1" on the new layer, or this on each of the outer two.
    wave_weight: str = "1"
    #: The step of the differences of the initial data, in the second-order start.
    derivatives: Literal["grid", "small-step"] = "grid"

    # Transport.
    lax_wendroff: Literal["taylor", "characteristic", "two-step", "maccormack"] = "taylor"
    #: Lax-Wendroff's row at the outflow end. The first two are extrapolations.
    outflow: Literal["linear", "quadratic", "upwind", "box"] = "linear"

    # On a rectangle. There `corner` is "boundary" if the corner nodes are filled in.
    #: The order of the result's axes, such as "yx" or "xyt". By default t, x, y.
    axes: str = ""
    #: The order of the nodes in a sweep. A splitting by "columns" takes the y direction first.
    order: Literal["rows", "columns", "backwards", "red-black"] = "rows"
    guess: Literal["zeros", "interpolated"] = "zeros"
    #: "argument", or the number that is written in. `omega` may also be "optimal".
    eps: str = "argument"
    omega: str = "argument"
    #: The half layer's side values: the data at t + tau/2, or corrected so that Peaceman-Rachford
    #: holds on the sides too, or for fractional steps the data at t + tau.
    half_layer: Literal["middle", "corrected", "new"] = "middle"

    @property
    def own_grid(self) -> tuple[int, int] | None:
        """(nx, nt) of a program that fixes its grid. A stationary one has nt = 0."""
        if not self.fixed:
            return None
        nx, _, nt = str(self.fixed).partition(" ")
        return int(nx), int(nt or 0)
