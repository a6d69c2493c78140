"""The time steps that a claim of stability allows, with the variant's numbers put in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy as sp

from grader.judging.claims.spelling import step_names
from grader.judging.claims.stability_parser import Inequalities, read_inequalities
from reference.message import InputError
from reference.problems.numeric import evaluator
from reference.problems.symbols import h, tau, x
from reference.theory.step_limits import RUNGS, StepLimits, largest_step
from variants.variant import Variant

#: What textbooks call k/c, and the number (k/c) tau/h^2, where a claim does not define them.
DIFFUSIVITY = ("k", "D", "kappa", "chi", "nu", "alpha")
SPEED = ("a", "c", "v", "a_max", "c_max", "v_max")
MESH_RATIO = (
    "r",
    "R",
    "lambda",
    "mu",
    "gamma",
    "Fo",
    "CFL",
    "Co",
    "Cu",
    "C",
    "K",
    "s",
    "d",
    "sigma",
)


@dataclass(frozen=True)
class Allowed:
    """The steps that a claim calls stable on one grid: up to `largest`, perhaps not from zero."""

    largest: float
    from_zero: bool = True


def readings(claim: str, variant: Variant, part: str, limits: StepLimits) -> list[Inequalities]:
    """The ways to read the claim's formulas, the likeliest first. Raises InputError if none."""
    found, errors = [], []
    for names in _vocabularies(variant, part, limits):
        for after_slash in ("below", "beside"):
            try:
                found.append(read_inequalities(claim, names, after_slash))
            except InputError as error:
                errors.append(error)
    if not found:
        raise errors[0]
    return list(dict.fromkeys(found))


def allowed(reading: Inequalities, limits: StepLimits, at_h: float) -> Allowed:
    """What the claim allows with the step `at_h` in x. It must hold at every x."""
    margins = [evaluator(margin) for margin in reading.margins]
    natural = limits.natural * (at_h / limits.grid.h) ** limits.scheme.problem.pace

    def holds(step: float) -> bool:
        scope = {
            "h": np.float64(at_h),
            "tau": np.float64(step),
            "x": limits.grid.x,
            "t": limits.moments,
        }
        with np.errstate(all="ignore"):
            return all(np.all(margin(scope) >= 0) for margin in margins)

    if largest := largest_step(holds, natural):
        return Allowed(largest)
    held = [step for rung in RUNGS if holds(step := natural * 4.0**rung)]
    if held:
        return Allowed(math.inf if holds(natural * 4.0 ** RUNGS[-1]) else held[-1], from_zero=False)
    return Allowed(largest_step(holds, natural * 4.0 ** (RUNGS[0] - RUNGS[-1])))


def _hyperbolic_vocabularies(own: dict[str, Any], speed: sp.Expr) -> Iterator[dict[str, Any]]:
    """The Courant number is |a| tau/h. A speed in a claim means its modulus, whatever its sign."""
    usual = dict.fromkeys(SPEED, speed) | dict.fromkeys(MESH_RATIO, speed * tau / h)
    yield usual | own
    yield own | usual
    yield usual | dict.fromkeys(MESH_RATIO, (speed * tau / h) ** 2) | own


def _vocabularies(variant: Variant, part: str, limits: StepLimits) -> Iterator[dict[str, Any]]:
    """The inputs and steps; then the textbooks' letters for the rest, in each usual sense."""
    problem = variant.problem
    fastest = sp.Float(float(limits.diffusivity.max()))
    extremes: dict[str, sp.Expr] = {}
    for name, values in (
        ("k", limits.at_nodes(lambda m: m.k)),
        ("c", limits.at_nodes(lambda m: m.c)),
    ):
        extremes |= {f"{name}_max": sp.Float(values.max()), f"{name}_min": sp.Float(values.min())}
    own = {
        "x": x,
        **extremes,
        **step_names(variant, problem.domain[1] - problem.domain[0], sp.S(problem.end_time)),
        **variant.data,
        **({"lambda": variant.data["lam"]} if "lam" in variant.data else {}),
    }
    if problem.pace == 1:
        yield from _hyperbolic_vocabularies(own, sp.Float(abs(limits.fastest[0])))
        return
    usual = {"a": sp.sqrt(fastest), **dict.fromkeys(DIFFUSIVITY, fastest)}
    usual |= dict.fromkeys(MESH_RATIO, fastest * tau / h**2)
    weight = variant.parts[part].weight
    yield usual | {"sigma": weight, "theta": weight} | own
    yield usual | own
    yield usual | dict.fromkeys(MESH_RATIO, tau / h**2) | own
