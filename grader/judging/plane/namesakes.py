"""Functions that are named after a part's method, in English, in Russian or in transliteration."""

import re
from collections.abc import Iterable

from grader.languages.discovery.vocabulary import spaced

#: The words for each method. The first that matches counts: over-relaxation is often named after
#: Seidel too, and any of the three may be called an iteration.
_METHODS = {
    "sor": r"\bsor\b|rela[xk]|релакс",
    "seidel": r"[sz]e[iyj]del|зейдел",
    "jacobi": r"[jy]a[ck]ob|lie?bman|simple iter|якоби|либман|прост\w* итерац",
    "fractional-steps": r"fract|drob|дробн",
    "peaceman-rachford": r"\badi\b|alter\w* dir|\balt dir|var\w* dir|peaceman|переменн\w* напр",
}


def method_named(name: str) -> str | None:
    """The method that a function's name speaks of.

    >>> [method_named(name) for name in ("Zeidel_Method", "seidelRelaxed", "norm")]
    ['seidel', 'sor', None]
    """
    words = spaced(name)
    return next((method for method, pattern in _METHODS.items() if re.search(pattern, words)), None)


def namesakes(method: str, names: Iterable[str]) -> list[str]:
    """Those of the names that speak of the method."""
    return [name for name in dict.fromkeys(names) if method_named(name) == method]
