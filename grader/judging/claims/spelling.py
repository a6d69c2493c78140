"""What the readers of claims share: the spellings of the steps, and quoting a claim back."""

import re

import sympy as sp

from reference.message import InputError, message
from reference.problems.symbols import h, tau
from reference.schemes.grid import Grid
from reports.documents.derivation.brief import SAMPLE_GRID
from variants.variant import Variant

#: The share of the points for a claim that is true but not sharp, or not complete.
PARTLY = 0.5
#: A claim is a line or two of a report; anything longer is not read.
MAX_CLAIM = 500
#: As much of a claim as a message quotes.
QUOTED = 80

_RESPELT = (
    (r"\\(?:mathcal|mathrm|mathbf|operatorname|text|underline)\s*\{([^{}]*)\}", r"\1"),
    (r"\\(?:left|right|bigl?|bigr|Bigl?|Bigr|q?quad)\b|\\[,;!() ]|[$`«»“”\"]", " "),
    (r"\\?(?:[Dd]elta|[Δ∆△])[ _]?([xt])(?![^\W\d_²³⁴])", r"d\1"),
    (r"(?i)(?<![а-я])тау(?![а-я])|(?<![а-яА-Я])т(?![а-я.])|\\tau|\bt(?:ao|hau)\b|[𝜏𝛕]", "τ"),
    (r"(?<![а-яА-Я])аш(?![а-я])|ℎ", "h"),
    (r"\bpow\(([^(),]+),([^(),]+)\)", r"(\1)^(\2)"),
    (r"_\{(\w+)\}", r"_\1"),
    (r"\s+", " "),
)


def tidied(claim: str) -> str:
    """The claim without LaTeX's decoration, and with one spelling of each step."""
    if len(claim) > MAX_CLAIM:
        raise InputError(message("claim.too_long", limit=MAX_CLAIM))
    # In a double-quoted YAML string, \tau and \frac arrive as a tab and a form feed.
    claim = re.sub(r"\t(?=au|ext|imes)", r"\\t", claim).replace("\f", "\\f")
    for pattern, replacement in _RESPELT:
        claim = re.sub(pattern, replacement, claim)
    return claim.strip()


def quoted(claim: str) -> str:
    """A claim on one line, cut to the length that a sentence can hold."""
    claim = " ".join(claim.split())
    return claim if len(claim) <= QUOTED else claim[: QUOTED - 1] + "…"


def step_names(variant: Variant, length: sp.Expr, duration: sp.Expr) -> dict[str, sp.Expr]:
    """The course's and the usual names of the steps, and of the numbers of them."""
    meanings = {"h": h, "tau": tau, "nx": length / h, "nt": duration / tau}
    usual = {"h_x": "h", "h_t": "tau", "t": "tau", "N": "nx"}
    if variant.form.planar:  # claims are tried on grids of one shape, where hy is a multiple of h
        grid = Grid(variant.form, variant.data, SAMPLE_GRID)
        meanings |= {"hy": h * grid.hy / grid.h, "ny": length / h * grid.ny / grid.nx}
        usual["h_y"] = "hy"
    given = {name: kind for name, kind in variant.assignment.grid_names.items() if kind in meanings}
    names = {name: meanings[kind] for name, kind in (usual | given).items()}
    return names | {name.replace("_", ""): step for name, step in names.items() if "_" in name}
