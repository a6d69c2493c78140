"""Put a function into a problem, and see which of its conditions are left unmet."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
import sympy as sp

from reference.problems import symbols
from reference.problems.calculus import derivative
from reference.problems.numeric import Array, sample
from reference.problems.problem import SIDES, Medium, Problem, outward
from reference.schemes.scheme import Place
from reference.truth.mesh import gauss, kinks, spread

#: u, u_x, u_xx, u_t and u_tt (down) at points x and t (across), each from the side +1 or -1.
Jet: TypeAlias = Callable[[Array, Array, Array], Array]
#: Values at points x and t.
Values: TypeAlias = Callable[[Array, Array], Array]

#: The shares of the end time at which the equation and the ends are tried. None is a round one.
MOMENTS = (0.137, 0.871)
#: A closed form is verified when no defect exceeds this share of max |u|: round-off, with a margin.
VERIFIED = 1e-8
#: A one-sided limit is taken this share of the domain away.
NUDGE = 1e-13
#: Differences of `STENCIL` points, this share of the interval apart, give derivatives to 1e-7.
STEP, STENCIL = 1e-3, 6
#: The share of the end time that does the same for central differences in t, by their order.
TIME_STEPS = (0.0, 1e-6, 1e-4)


def verify_closed_form(problem: Problem, formula: sp.Expr) -> tuple[Place, ...]:
    """The places where a formula fails a concrete problem; none if it is a solution.

    It is differentiated symbolically, and what is left of each condition is evaluated.
    """
    start, stop = (float(sample(end)) for end in problem.domain)
    orders = ([symbols.x], [symbols.x] * 2, [symbols.t], [symbols.t] * 2)
    derivatives = [formula, *(derivative(formula, *by) for by in orders)]

    def jet(x: Array, t: Array, side: Array) -> Array:
        near = x + side * NUDGE * (stop - start)
        return np.array([sample(each, x=near, t=t) for each in derivatives])

    x = spread(np.array([start, stop]), gauss(41)[0])[0]
    end_time = float(sample(problem.end_time)) if problem.transient else 0.0
    found = defects(problem, jet, points=41, joins=kinks([formula], symbols.x, start, stop))
    if problem.transient:
        unmet = [formula - problem.initial]
        if problem.initial_rate is not None:
            unmet.append(end_time * (derivatives[3] - problem.initial_rate))
        found["initial"] = float(np.abs([sample(each, x=x, t=0) for each in unmet]).max())
    values = sample(formula, x=x, t=np.array([[0], [end_time]]))
    size = np.abs(values[np.isfinite(values)]).max(initial=0)
    return tuple(place for place, defect in found.items() if not defect <= VERIFIED * size)


def difference_jet(problem: Problem, values: Values) -> Jet:
    """The derivatives of a function that can only be called, from one call of it."""
    h = STEP * float(sample(problem.domain[1] - problem.domain[0]))
    tau = TIME_STEPS[problem.order_in_t] * float(sample(problem.end_time or sp.S.Zero))
    offsets = np.arange(STENCIL, dtype=float)
    weights = np.linalg.inv(np.vander(offsets, increasing=True))

    def jet(x: Array, t: Array, side: Array) -> Array:
        xs = x + side * h * (offsets[:, np.newaxis] + NUDGE / STEP)
        ts = np.broadcast_to(t, xs.shape)
        if tau:
            xs, ts = np.vstack([xs, xs[0], xs[0]]), np.vstack([ts, t + tau, t - tau])
        u = values(xs.ravel(), ts.ravel()).reshape(xs.shape)
        taylor = weights @ u[:STENCIL]
        change = (u[-2] - u[-1]) / (2 * tau) if tau else np.zeros_like(x)
        bend = (u[-2] - 2 * u[0] + u[-1]) / tau**2 if tau else np.zeros_like(x)
        return np.array([u[0], taylor[1] * side / h, 2 * taylor[2] / h**2, change, bend])

    return jet


def defects(
    problem: Problem, jet: Jet, *, points: int, joins: list[float] | None = None
) -> dict[Place, float]:
    """What is left of the equation, the ends and the interface, each in the units of u.

    u and its flux must also be continuous at `joins`, where the function changes its formula.
    """
    start, stop = (float(sample(end)) for end in problem.domain)
    length = stop - start
    interface = [] if problem.interface is None else [float(sample(problem.interface))]
    seams = [*interface, *(p for p in joins or () if not np.isclose(p, interface).any())]
    inner = spread(np.array([start, *interface, stop]), gauss(points)[0] * 0.98)
    inward = np.broadcast_to(np.where(gauss(points)[0] < 0, 1, -1), inner.shape)
    x = np.r_[start, stop, np.repeat(seams, 2), inner.ravel()]
    side = np.r_[1, -1, np.tile([-1, 1], len(seams)), inward.ravel()]
    end_time = float(sample(problem.end_time)) if problem.transient else np.inf
    t = end_time * np.array(MOMENTS) if problem.transient else np.zeros(1)
    flat = jet(np.tile(x, len(t)), np.repeat(t, len(x)), np.tile(side, len(t)))
    u, u_x, u_xx, u_t, u_tt = flat.reshape(5, len(t), len(x))

    def coefficient(of: Callable[[Medium], sp.Expr]) -> Array:
        near = x + side * NUDGE * length
        first, last = (sample(of(problem.medium(s)), x=near, t=t[:, np.newaxis]) for s in SIDES)
        return np.where(near <= min(interface, default=np.inf), first, last)

    def drift(medium: Medium) -> sp.Expr:
        return medium.b + derivative(problem.w * medium.k, symbols.x) / problem.w

    def mismatch(a: int, b: int) -> Array:
        in_flux = (k * u_x)[:, a] - (k * u_x)[:, b]
        in_flux *= length / np.abs(k[:, [a, b]]).max(initial=NUDGE)
        return np.concatenate([u[:, a] - u[:, b], in_flux])

    with np.errstate(all="ignore"):
        k, c, q = coefficient(lambda m: m.k), coefficient(lambda m: m.c), coefficient(lambda m: m.q)
        rest = k * u_xx + coefficient(drift) * u_x - q * u + coefficient(lambda m: m.f) - c * u_t
        unit = k * (np.pi / length) ** 2 + np.abs(q) + np.abs(c) / end_time
        if problem.order_in_t == 2:
            rest -= coefficient(lambda m: m.m) * u_tt
        rest /= unit
        left: dict[Place, Array] = {"interior": rest[:, -inner.size :].ravel()}
        for index in range(len(seams)):
            place: Place = "interface" if index < len(interface) else "interior"
            left[place] = np.r_[left.get(place, []), mismatch(2 + 2 * index, 3 + 2 * index)]
        if problem.periodic:
            left["left"] = left["right"] = mismatch(0, 1)
        for name in problem.sides:
            end, index = problem.end(name), SIDES.index(name)
            gamma, delta, g = (sample(part, t=t) for part in (end.gamma, end.delta, end.g))
            unmet = gamma * outward(name) * u_x[:, index] + delta * u[:, index] - g
            left[name] = unmet / (np.abs(gamma) / length + np.abs(delta))
    return {place: float(np.abs(values).max()) for place, values in left.items()}
