"""What a program gets in place of libraries that draw, report, show progress or compile.

They change no number, cost up to a second to import and far more to use, and may not be installed.
"""

import builtins
import importlib.util
from collections.abc import Callable, Iterator
from pathlib import PurePath
from types import FunctionType
from typing import Any

import numpy as np

DISPLAY = frozenset("""
    matplotlib mpl_toolkits pylab seaborn plotly bokeh altair pyqtgraph mayavi pyvista vpython
    celluloid imageio scienceplots mplcursors tkinter customtkinter turtle PyQt5 PyQt6 PySide2
    PySide6 wx kivy pygame PySimpleGUI dearpygui streamlit IPython ipywidgets google
    tabulate prettytable texttable colorama termcolor msvcrt winsound xlsxwriter xlwt docx progress
""".split())  # fmt: skip  # noqa: SIM905
REPLACED = DISPLAY | {"tqdm", "numba"}

_OPERATORS = "add sub mul truediv floordiv mod pow and or"


class StandIn:
    """Takes any call, attribute or index, and gives itself back. It is never a number."""

    __array_ufunc__ = None

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        for listener in vars(self).get("listeners", ()):
            listener((*arguments, *keywords.values()))
        decorating = len(arguments) == 1 and isinstance(arguments[0], FunctionType)
        return arguments[0] if decorating else self

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __iter__(self) -> Iterator[Any]:
        """Loops and unpacking are served by `unpacking`. `zip(axes, grids)` may drive the work."""
        raise TypeError(f"a {StandIn.__name__} has no known length")

    def __mro_entries__(self, bases: Any) -> tuple[type, ...]:
        """A student's window inherits methods that do nothing."""
        members = {"__init__": lambda *_, **__: None, "__getattr__": lambda _, n: getattr(self, n)}
        return (type("Window", (), members),)

    def __format__(self, specification: str) -> str:
        return ""

    def __float__(self) -> float:
        raise TypeError(f"a {StandIn.__name__} is not a number")

    def _itself(self, *arguments: Any) -> Any:
        return self

    def _nothing(self, *arguments: Any) -> None:
        pass

    __getitem__ = __enter__ = __neg__ = _itself
    __setattr__ = __setitem__ = __exit__ = _nothing


for _operator in _OPERATORS.split():
    setattr(StandIn, f"__{_operator}__", StandIn._itself)
    setattr(StandIn, f"__r{_operator}__", StandIn._itself)


class _Progress(StandIn):
    def __init__(self, iterable: Any = None, *arguments: Any, **keywords: Any) -> None:
        object.__setattr__(self, "iterable", iterable)

    def __iter__(self) -> Iterator[Any]:
        yield from self.iterable

    write = staticmethod(lambda *_, **__: None)


def _uncompiled(*arguments: Any, **keywords: Any) -> Any:
    """Serves as `@njit` and as `@njit(signature, cache=True)`."""
    decorated = arguments and callable(arguments[0]) and not isinstance(arguments[0], StandIn)
    return arguments[0] if decorated else _uncompiled


def _vectorized(*arguments: Any, **keywords: Any) -> Any:
    function = _uncompiled(*arguments)
    return _vectorized if function is _uncompiled else np.vectorize(function)


class _Package(StandIn):
    """A stand-in with a few names that must work."""

    def __init__(self, **working: Any) -> None:
        vars(self).update(working, __all__=list(working))


def pylab_numerics() -> dict[str, Any]:
    """The names in pylab that compute. It leaves Python's own `max` and `abs` in place."""
    names = {
        n: getattr(module, n)
        for module in (np, np.linalg)
        for n in module.__all__
        if n in vars(module)
    }
    return {name: value for name, value in names.items() if not hasattr(builtins, name)} | {
        "np": np, "sum": np.sum, "all": np.all, "any": np.any,
    }  # fmt: skip


def _working(package: str) -> StandIn:
    if package == "numba":
        plain = dict.fromkeys(("jit", "njit", "jitclass"), _uncompiled)
        return _Package(**plain, vectorize=_vectorized, prange=range, List=list)
    return _Package(
        tqdm=_Progress, tqdm_notebook=_Progress, trange=lambda *a, **_: _Progress(range(*a))
    )


class StandIns:
    """The stand-ins of one child, and whether they may be the cause of an error."""

    def __init__(self) -> None:
        #: Each is given the arguments of every call of a drawing library.
        self.listeners: list[Callable[[tuple[Any, ...]], None]] = []
        self.drawing = StandIn()
        vars(self.drawing).update(listeners=self.listeners)
        self.prefer_real = False
        self._replaced: set[str] = set()
        self._paths: set[str] = set()

    def reset(self, *, prefer_real: bool) -> None:
        """Begin a run."""
        self.prefer_real = prefer_real
        self.listeners[:] = [self._note_paths]
        self._paths.clear()

    def to_blame(self, error: BaseException) -> bool:
        """The program seems to read back what it drew, and the real library is installed."""
        if isinstance(error, FileNotFoundError):
            suspect = any(PurePath(path).stem in str(error) for path in self._paths)
        else:
            named = StandIn.__name__ in f"{error!r} {error.__cause__!r}"
            suspect = named or isinstance(error, AssertionError)
        return suspect and any(map(importlib.util.find_spec, self._replaced))

    def _note_paths(self, arguments: tuple[Any, ...]) -> None:
        first = arguments[0] if arguments else None
        if isinstance(first, str | PurePath) and PurePath(first).suffix:
            self._paths.add(str(first))

    def _pylab(self) -> StandIn:
        return _Package(**pylab_numerics(), listeners=self.listeners)

    def replacing(self, package: str) -> StandIn | None:
        """What the program gets for a package, or None for the package itself."""
        if package not in DISPLAY:
            return _working(package) if package in REPLACED else None
        if self.prefer_real and importlib.util.find_spec(package):
            return None
        self._replaced.add(package)
        return self._pylab() if package == "pylab" else self.drawing
