"""The transient problems, as Python formulas in a variant's inputs, x and t."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class End:
    """`u = data`, or for a `flux` end `du/dn = data - leak*u` along the outward normal."""

    data: str
    flux: bool = False
    leak: str = "0"


@dataclass(frozen=True)
class Transient:
    """`u_t = diffusivity*u_xx + source`, with the lower terms that its assignment adds.

    A wave equation has u_tt in place of u_t. In transport, the outflow end is None.
    """

    diffusivity: str
    #: The input that gives the initial data, and the data themselves.
    profile: str
    initial: str
    left: End | None
    right: End | None
    source: str = "0"
    start: str = "0"
    length: str = "l"
    #: The speed of the waves, in a hyperbolic problem.
    speed: str | None = None


def transient(assignment: str, formulas: Mapping[str, str]) -> Transient | None:
    """The problem of a variant with these inputs; None for a stationary one."""
    match assignment:
        case "heat":
            ends = (End(f"g{n}(t)", formulas[f"gamma{n}"] != "0") for n in "01")
            return Transient("a**2", "u0", "u0(x)", *ends, source="f(x, t)")
        case "rod":
            cooled = End("alpha * u_env / k", flux=True, leak="alpha / k")
            return Transient("k / c", "psi", "u_env + psi(x)", End("u_env"), cooled)
        case "pulse":
            return Transient("1", "u0", "u0(x)", End("0"), End("0"))
        case "slab":
            ends = End("phi(t)"), End("psi(t)")
            return Transient("lam", "f", "f(x)", *ends, start="a", length="(b - a)")
        case "parabolic":
            return Transient("a", "psi", "psi(x)", *_general_ends(formulas), "f(x, t)")
        case "wave":
            ends = _general_ends(formulas)
            return Transient("a**2", "psi1", "psi1(x)", *ends, "f(x, t)", speed="a")
        case "transport":
            return _transport(formulas)
    return None


def _general_ends(formulas: Mapping[str, str]) -> tuple[End, End]:
    """`alpha*u_x + beta*u = phi0` at 0, and `gamma*u_x + delta*u = phil` at l."""
    left, right = End("phi0(t)"), End("phil(t)")
    if formulas["alpha"] != "0":
        left = End("(-phi0(t) / alpha)", flux=True, leak="(-beta / alpha)")
    if formulas["gamma"] != "0":
        right = End("phil(t) / gamma", flux=True, leak="delta / gamma")
    return left, right


def _transport(formulas: Mapping[str, str]) -> Transient:
    """`u_t + speed*u_x = f`. Without an inflow value it is periodic."""
    inflow = End("phi(t)") if "phi" in formulas else None
    speed = "a" if "a" in formulas else "v(x, t)"
    leftwards = formulas[speed[0]].startswith("-")
    ends = (None, inflow) if leftwards else (inflow, None)
    return Transient("0", "psi", "psi(x)", *ends, "f(x, t)", speed=speed)
