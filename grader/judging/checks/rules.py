"""The check `rules`: hold the library functions that the solver really called against the task."""

import re
from collections.abc import Callable, Sequence

from grader.judging.verdict import Verdict
from grader.languages.calls import LibraryCall
from grader.languages.python.sources import place
from reference.message import Message, message
from variants.variant import Rules

#: Other libraries keep time, copy, print or draw, and no rule is about them.
_MATHEMATICAL = frozenset({
    "math", "cmath", "numpy", "scipy", "sympy", "mpmath", "statistics", "torch", "jax", "pentapy",
    "Eigen", "linalg", "octave",
})  # fmt: skip

#: Solving, inverting and factorising, as each library spells them; then LAPACK's own names.
_LINEAR_SOLVER = re.compile(
    r"\w*solve\w*|\w*inv|inverse\w*|pinvh|lstsq|lsqr|lsmr|lu|lu_factor|splu|spilu|factorized"
    r"|cho_factor|cholesky\w*|ldl|qr|rref|\w*decomposition|cgs?|bicg\w*|l?gmres|minres|\w*qmr|gcrotmk"
    r"|[sdcz](g[ebt]|p[obt]|sy|t[rb])(svx?|tr[fsi]|ls)|mldivide|chol|pcg|gsl_linalg_\w+",
    re.IGNORECASE,
)
#: Namesakes: inverse special functions, and root finders for the eigenvalues of a series.
_NOT_A_SWEEP = re.compile(r"scipy\.special\..*|.*\.[fn]solve")

#: Making, copying and reshaping arrays; rounding and testing; what builtins and operators also do.
_ARRAY_HANDLING = re.compile(
    r"""
      (zeros|ones|empty|full)(_like)? | \w*array\w* | astype | [vhd]?stack | \w+_stack
    | atleast_\dd | arange | linspace | meshgrid | eye | identity | diag\w* | fill\w* | spdiags
    | \w+_matrix | matrix | from\w+ | to\w+ | copy\w* | reshape | resize | ravel | flatten
    | squeeze | transpose | swapaxes | moveaxis | expand_dims | broadcast\w* | concat\w*
    | append | insert | delete | pad | roll | flip\w* | tile | repeat | take | put | item | view
    | where | shape | size | ndim | split | nd\w+ | vectorize | apply_along_axis | save\w*
    | load\w* | \w*printoptions | seterr | errstate | [fi]info | dtype | u?int\d* | float\d*
    | double | longdouble | bool_? | real | a?round | rint | ceil | floor | trunc | fix | f?abs
    | absolute | sign | is\w+ | allclose | all | any | (a|arg|nan)?(max|min)(imum)? | f?sum
    | add | subtract | negative | multiply | dot | matmul | (true_)?divide | reciprocal | square
    | pow | power | f?mod | searchsorted | assert_\w+
    """,
    re.VERBOSE,
)
#: Spellings of one function.
_SAME = {
    "ln": "log", "lg": "log10", "tg": "tan", "arctg": "atan",
    "arcsin": "asin", "arccos": "acos", "arctan": "atan",
    "arcsinh": "asinh", "arccosh": "acosh", "arctanh": "atanh",
}  # fmt: skip
#: More names than this in one sentence help nobody.
_MOST_NAMED = 6


def check_rules(calls: Sequence[LibraryCall], rules: Rules) -> Verdict:
    """Fail a solver that calls a library's linear solver, or a function that is not allowed."""
    calls = [call for call in calls if call.name.partition(".")[0] in _MATHEMATICAL]
    allowed = rules.allowed_functions
    solvers = _first_of_each(calls, lambda name: rules.own_sweep and _solves(name))
    others = _first_of_each(
        calls,
        lambda name: not (allowed is None or name in solvers or _is_permitted(name, allowed)),
    )
    listed = ", ".join(allowed or ()) or message("rules.none")
    reasons = [message("rules.solver", **_naming(call)) for call in solvers.values()]
    reasons += [message("rules.function", **_naming(call)) for call in others.values()]
    if not reasons:
        kept = "rules.kept_sweep" if allowed is None else "rules.kept_functions"
        return Verdict("pass", (message(kept, **({} if allowed is None else {"allowed": listed})),))
    cures = [message("rules.cure_solver")] if solvers else []
    cures += [message("rules.cure_function", allowed=listed)] if others else []
    fault = message("rules.fault_solver" if solvers else "rules.fault_function")
    return Verdict("fail", (*reasons[:_MOST_NAMED], *cures), fault=fault)


def _first_of_each(
    calls: Sequence[LibraryCall], offends: Callable[[str], bool]
) -> dict[str, LibraryCall]:
    found: dict[str, LibraryCall] = {}
    for call in calls:
        if offends(call.name):
            found.setdefault(call.name, call)
    return found


def _naming(call: LibraryCall) -> dict[str, str | Message]:
    return {"name": call.name, "place": place(call.file, call.cell, call.line)}


def _short(name: str) -> str:
    last = name.rpartition(".")[2]
    return _SAME.get(last, last)


def _solves(name: str) -> bool:
    return bool(_LINEAR_SOLVER.fullmatch(_short(name))) and not _NOT_A_SWEEP.fullmatch(name)


def _is_permitted(name: str, allowed: Sequence[str]) -> bool:
    short = _short(name)
    return short in map(_short, allowed) or bool(_ARRAY_HANDLING.fullmatch(short))
