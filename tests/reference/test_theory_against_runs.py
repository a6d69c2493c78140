"""The derived orders and stability limits are those that running the scheme shows."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import sympy as sp

from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme
from reference.families.heat.weighted import Weighted
from reference.problems.problem import End, Medium, Problem
from reference.problems.symbols import h, t, x
from reference.schemes.grid import Grid
from reference.schemes.solver import System, solve
from reference.theory.stability import interior_stability
from reference.theory.step_limits import step_limits
from reference.theory.truncation import scheme_truncation
from tests.reference.test_truncation import CLOSURES, SOURCE, WEIGHTED

a, sigma = sp.symbols("a sigma")
TRUE = sp.exp(x + t) * sp.cos(2 * t) + sp.sin(2 * x)
#: An observed order is within this of the true one on the grids below.
ORDER_SLACK = 0.2


def drawn(seed, weight, amplitude=1):
    """A typed scheme with a random closure, Robin coefficient and diffusivity; data for TRUE."""
    draw = random.Random(seed)
    closure = list(CLOSURES.values())[seed % len(CLOSURES)]
    for layer in ("j+1", "j"):
        closure = closure.replace(f"g[{layer}]", f"(g[{layer}] - b*u[N,{layer}])")
    typed = TypedScheme(
        WEIGHTED + SOURCE, left="u[0,j+1] = p[j+1]", right=closure, values={"sigma": weight}
    )
    scheme, true = read_scheme(typed), amplitude * TRUE
    speed, robin = (sp.Rational(draw.randint(*span), 10) for span in ((5, 15), (1, 60)))
    data = {
        "a": speed, "b": robin, "l": sp.S.One, "T": sp.S.One,
        "f": sp.Lambda((x, t), true.diff(t) - speed**2 * true.diff(x, 2)),
        "p": sp.Lambda(t, true.subs(x, 0)),
        "g": sp.Lambda(t, (true.diff(x) + robin * true).subs(x, 1)),
    }  # fmt: skip
    return replace(scheme, problem=replace(scheme.problem, initial=true.subs(t, 0))), data


def observed_order(scheme, data, grids):
    """From the differences of three runs that halve one step: the other's error cancels."""
    last = [solve(scheme, data, nx, nt)[-1][:: nx // grids[0][0]] for nx, nt in grids]
    coarse, fine = (np.abs(last[n] - last[n + 1]).max() for n in (0, 1))
    return math.log2(coarse / fine)


@pytest.mark.parametrize("seed", range(20))
def test_the_derived_order_is_the_measured_one(seed):
    weight = "1/2" if seed < 5 else f"{random.Random(seed).choice([*range(8), *range(13, 21)])}/20"
    scheme, data = drawn(seed, weight)
    errors = scheme_truncation(scheme)
    short = data | {"T": sp.Rational(1, 80)}
    in_h = observed_order(scheme, short, [(nx, 1600) for nx in (40, 80, 160)])
    assert in_h == pytest.approx(errors.orders.space, abs=ORDER_SLACK)
    if sp.Rational(weight) < sp.S.Half:
        in_tau = observed_order(scheme, data, [(8, nt) for nt in (800, 1600, 3200)])
    else:  # h is tiny, so that a term in h*tau does not show
        in_tau = observed_order(scheme, data, [(4000, nt) for nt in (20, 40, 80)])
    assert in_tau == pytest.approx(errors.orders.time, abs=ORDER_SLACK)


def grows(scheme, data, nx, step, steps=1500):
    system = System(scheme, Grid(scheme.problem, data | {"T": sp.Float(step * steps)}, nx, steps))
    noise = np.random.default_rng(0).normal(size=nx + 1)
    return not np.abs(system.solve(noise)[-1]).max() < 10 * np.abs(noise).max()


@pytest.mark.parametrize("seed", range(15))
def test_the_derived_limit_is_the_one_found_by_running(seed):
    weight = f"{random.Random(seed).randint(0, 8) if seed < 10 else seed}/20"
    (scheme, data), nx = drawn(seed, weight, amplitude=0), 50
    (row,) = interior_stability(scheme)
    if row.fourier.when == "always":
        assert seed >= 10
        assert not grows(scheme, data, nx, step=1, steps=200)
        return
    (relation,) = row.fourier.relations
    derived = float(relation.rhs.subs({a: data["a"], h: sp.Rational(1, nx)}))
    for limit in (derived, step_limits(scheme, data, nx).matrix):
        assert not grows(scheme, data, nx, 0.98 * limit)
        assert grows(scheme, data, nx, 1.04 * limit)


@pytest.mark.parametrize("closure", ["two-point", "three-point", "balance"])
def test_any_closure_of_a_spheres_centre_is_second_order(closure):
    zero, one = sp.S.Zero, sp.S.One
    ends = End(one, zero, zero), End(zero, one, one)
    problem = Problem((zero, one), (Medium(k=1 + x**2, q=one, f=sp.cos(x)),), *ends, w=x**2)
    scheme = Weighted(problem).scheme(closure)
    measured = observed_order(scheme, {}, [(nx, 0) for nx in (40, 80, 160)])
    assert scheme_truncation(scheme).orders.space == 2 == pytest.approx(measured, abs=ORDER_SLACK)
