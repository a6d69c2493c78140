"""What students' names suggest, in English, in Russian and in transliteration.

A name only says what to try first, or tells apart things that experiments cannot.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, TypeAlias

Role: TypeAlias = Literal["count", "step", "end", "ratio", "other"]

_X, _T = "(?:x|r|z|space|spatial|coord|grid)", "(?:t|time|tau|temporal)"
_COUNT = (
    "(?:n|num|number|count|cnt|size|len|amount|total|steps|points|nodes|intervals|layers|of|res"
    "|resolution|cells|segments|parts|div)"
)
_STEP = "(?:h|d|del|delta|δ|step|stepsize|shag|шаг)"
#: The first pattern that the whole name matches gives its role, and its axis if it tells one.
_GRID_NAMES: list[tuple[str, Role, str]] = [
    (
        r"(?:max)?iter\w*|\w*terms?|eps\w*|tol\w*|\w*harmonics|\w*modes|\w*roots|dpi|fps",
        "other",
        "",
    ),
    (rf"{_STEP}{_T}\d?|{_T}{_STEP}|(?:tau|thau|tao|tay|taw|τ|тау)\w*|(?:dt|ht)\w*", "step", "t"),
    (
        rf"{_STEP}{_X}\d?|{_X}{_STEP}|h\d?|h(?:val|value|init|start|base|list|s|values)|dx\w*",
        "step",
        "x",
    ),
    (rf"{_COUNT}+{_T}{_COUNT}*\d?|{_T}{_COUNT}+|\w*layers|[kmj]{_T}|nt\w*", "count", "t"),
    (
        rf"{_COUNT}+{_X}{_COUNT}*\d?|{_X}{_COUNT}+|\w*nodes|[kmi]{_X}|h{_COUNT}+|{_COUNT}h|nx\w*",
        "count",
        "x",
    ),
    (
        r"t|tt|(?:t|time)(?:max|end|final|fin|finish|f|k|n|1|stop|total|last|limit|lim|r|right)?|(?:t|time)(?:span|range|interval)"
        r"|(?:max|end|final|total|stop|last|finish|sim|simulation)(?:t|time)|(?:max|end|final|total)time\w*|duration|время",
        "end",
        "t",
    ),
    (rf"[nmkjil]\d?|{_COUNT}+\d?|[nmk](?:n|s|list|values|val|max|init|start|base)", "count", ""),
    (r"\w{3,}(?:number|count)|(?:number|count|num)\w{3,}|\w*points|\w*dots", "count", ""),
    (r"step|shag|шаг", "step", ""),
    (
        r"sigma|σ|r|cfl|courant\w*|kurant|fo|fourier|gamma|lambda|lambd|lmb?d|lda|λ|lam|mu|nu|s|ratio",
        "ratio",
        "t",
    ),
]
_AXES = {
    "x": r"(?:cur\w* )?(?:x[ijsx]?|r|z|coord\w*|point\w*|pos\w*|grid|mesh)(?: \w+)?",
    "t": r"(?:cur\w* )?(?:t[ijknst]?|time\w*)(?: \w+)?",
}
_WEIGHT = re.compile(r"th?ett?a|θ|sigma|σ|sig|weight|w|ksi|xi|eta|ves|вес|omega")
#: The words for each scheme, by the name of its part. The first that matches counts: "implicit"
#: holds "explicit" in Russian, and Crank-Nicolson is called implicit or explicit-implicit.
_SCHEMES = {
    "crank_nicolson": r"[ck]ran[ck]|[ck]r ?ni[ck]|nich?ols|nikols|кранк|никол"
    r"|\b(?:cn|kn|кн)\b|sym+etr|симметр"
    r"|combin|hybrid|явно.?неявн|expl\w* impl|impl\w* expl|six.?point|шеститоч",
    "implicit": r"impl[iy]c|\bimpl?\b|ne ?[yji]av|neavn|не ?явн|backward|btcs|not? ?expl",
    "explicit": r"expl[iy]c|\bexpl?\b|[yji]av(?:n|\b)|явн|forward euler|ftcs|krest|крест",
    "lax_wendroff": r"\blax\b|wendrof|\blw\b|лакс|вендроф",
    "upwind": r"up ?wind|ugol|уголок|против потока",
}
_ANALYTIC = re.compile(
    r"exact|anal|\btrue\b|actual|exat|exakt|\breal\b|precise|to[cч]h?n|точн|аналит|fourier|фурье|series|theor"
    r"|\ban\b|\bref(?:erence)?\b|etalon|correct|original"
)
_OTHER_METHOD = re.compile(
    r"shoot|strel|стрельб|пристрел|kutt|кутт|\brk\b|adams|galerk|галерк|ritz|ритц|colloc|\bfem\b"
    r"|finite element|numero[vw]|richardson|du ?fort"
)
_MODEL = re.compile(r"model|модел|const|\bmod\b|frozen")
_SCRATCH = re.compile(r"\b(?:old|prev\w*|rhs|tmp|alpha|beta|err\w*|diff\w*|delta|sub|[abcdfpq])\b")


def spaced(text: str) -> str:
    """A name as separate words in lower case.

    >>> spaced("solveCrankNicolson_2")
    'solve crank nicolson 2'
    """
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))).lower()


@lru_cache(maxsize=4096)
def grid_role(name: str) -> tuple[Role | None, str]:
    """What a name suggests that its value is, and along which axis if it tells.

    >>> grid_role("num_t_steps"), grid_role("delta_x"), grid_role("K"), grid_role("cond")
    (('count', 't'), ('step', 'x'), ('count', ''), (None, ''))
    """
    words = spaced(name).split()
    # `N_implicit` is an `N`, and `my_dt` a `dt`.
    unqualified = [word for word in words if not scheme_named([word])]
    ends = [word for word in (*words[:1], *words[-1:]) if len(word) > 1 or word in "nh"]
    for spelling in ("".join(words), "".join(unqualified), *ends):
        for pattern, role, axis in _GRID_NAMES:
            if re.fullmatch(pattern, spelling):
                return role, axis
    return None, ""


def axis_named(name: str) -> str:
    """The axis whose coordinate or nodes a name suggests, or nothing.

    >>> axis_named("x_grid"), axis_named("cur_time"), axis_named("tau")
    ('x', 't', '')
    """
    matching = (axis for axis, pattern in _AXES.items() if re.fullmatch(pattern, spaced(name)))
    return next(matching, "")


def is_weight(name: str) -> bool:
    """Whether students call the weight of the new layer so."""
    return _WEIGHT.fullmatch(name.casefold()) is not None


def scheme_named(words: Iterable[str], parts: Iterable[str] = ()) -> str:
    """The scheme that the first telling word names: a usual one, or one of `parts`. Else empty."""
    patterns = {part: re.escape(spaced(part)) for part in parts if part not in _SCHEMES} | _SCHEMES
    for text in map(spaced, words):
        for scheme, pattern in patterns.items():
            if re.search(pattern, text):
                return scheme
    return ""


def mentions_scheme(text: str, scheme: str) -> bool:
    """Whether any line of a program speaks of the scheme."""
    lines = (line for line in text.splitlines() if "exp(" not in line)
    return any(scheme_named([line], [scheme]) == scheme for line in lines)


def says_analytic(name: str) -> bool:
    """Whether a name suggests an analytic solution."""
    return _ANALYTIC.search(spaced(name)) is not None


def says_other_method(name: str) -> bool:
    """Whether a name suggests a method that no part asks for, such as shooting."""
    return _OTHER_METHOD.search(spaced(name)) is not None


def says_initial_value_method(name: str) -> bool:
    """Whether a name suggests marching along x or Runge's rule, and so no difference scheme."""
    return re.search(r"euler|eiler|эйлер|runge|рунге", spaced(name)) is not None


def says_option(name: str) -> bool:
    """Whether a name suggests a choice of closure or of start."""
    return re.search(r"appr|aprox|bound|\bbc\b|order|accur|init|start", spaced(name)) is not None


def says_model(name: str) -> bool:
    """Whether a name suggests the model problem, whose coefficients are constant."""
    return _MODEL.search(spaced(name)) is not None


def says_scratch(name: str) -> bool:
    """Whether a variable's name suggests a by-product: an old layer, a sweep's coefficient."""
    return _SCRATCH.search(spaced(name.rpartition(".")[2])) is not None
