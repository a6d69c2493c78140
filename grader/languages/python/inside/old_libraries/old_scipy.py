"""What scipy has dropped or tightened from 1.1 to 1.18, as its release notes list it."""

import builtins
import importlib
import math
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from .on_import import Restorer
from .patching import add_names, export_names, fall_back, renamed

_SPLINE_DEGREES = {"linear": 1, "cubic": 3, "quintic": 5}


def _root(scipy: ModuleType) -> None:
    """It offered all of numpy, with the roots and logarithms that take negative numbers."""
    names = {name: vars(np)[name] for name in np.__all__ if name in vars(np)}
    names |= {name: getattr(np.emath, name) for name in np.emath.__all__}
    names |= {"random": np.random, "rand": np.random.rand, "randn": np.random.randn}
    names = {name: value for name, value in names.items() if name not in scipy.__all__}
    add_names(scipy, **{name: value for name, value in names.items() if not name.startswith("_")})
    hidden = set(vars(builtins)) - {"sum", "all", "any"}
    export_names(scipy, **{n: v for n, v in names.items() if n not in hidden and n[0] != "_"})


def _integrate(integrate: ModuleType) -> None:
    def simps(y: Any, x: Any = None, dx: float = 1, axis: int = -1, even: Any = None) -> Any:
        return integrate.simpson(y, x=x, dx=dx, axis=axis)

    def quadrature(func: Any, a: float, b: float, args: Any = (), *_: Any, **__: Any) -> Any:
        return integrate.quad(func, a, b, args)

    def romberg(function: Any, a: float, b: float, args: Any = (), *_: Any, **__: Any) -> Any:
        return integrate.quad(function, a, b, args)[0]

    export_names(integrate, simps=simps, quadrature=quadrature, romberg=romberg)
    export_names(integrate, trapz=integrate.trapezoid, cumtrapz=integrate.cumulative_trapezoid)
    fall_back(integrate, "simpson", renamed(even=None))


def _linalg(linalg: ModuleType) -> None:
    export_names(linalg, tri=np.tri, triu=np.triu, tril=np.tril, kron=np.kron)
    fall_back(linalg, "solve", renamed(sym_pos=None, debug=None))
    fall_back(linalg, "solve_banded solve_triangular", renamed(debug=None))
    fall_back(linalg, "eigh eigvalsh", renamed(eigvals="subset_by_index", turbo=None))
    fall_back(linalg, "pinv pinvh", renamed(cond="rtol", rcond="rtol"))
    export_names(linalg, pinv2=linalg.pinv)


def _sparse(sparse: ModuleType) -> None:
    dense = property(lambda matrix: matrix.toarray())
    adjoint = property(lambda matrix: matrix.T.conjugate())
    for kind in (sparse.spmatrix, sparse.sparray):
        add_names(kind, A=dense, H=adjoint)
    add_names(
        sparse.sparray,
        asfptype=lambda matrix: matrix.astype(np.result_type(matrix.dtype, np.float32)),
        getnnz=lambda matrix: matrix.nnz,
        get_shape=lambda matrix: matrix.shape,
        getformat=lambda matrix: matrix.format,
        getrow=lambda matrix, row: matrix.tocsr()[[row], :],
        getcol=lambda matrix, column: matrix.tocsc()[:, [column]],
    )


def _sparse_linalg(linalg: ModuleType) -> None:
    iterative = "bicg bicgstab cg cgs gcrotmk gmres lgmres minres qmr tfqmr"
    fall_back(linalg, iterative, renamed(tol="rtol", restrt="restart"))


def _misc(misc: ModuleType) -> None:
    special = importlib.import_module("scipy.special")
    moved = ("factorial", "factorial2", "factorialk", "comb", "logsumexp")
    add_names(misc, **{name: getattr(special, name) for name in moved})
    add_names(misc, derivative=_derivative, central_diff_weights=_central_weights)


def _central_weights(points: int, ndiv: int = 1) -> Any:
    """The weights w with sum(w_k f(k)) = f^(ndiv)(0) for polynomials, k centred on 0.

    >>> _central_weights(3, 2).tolist()
    [1.0, -2.0, 1.0]
    """
    powers = np.vander(np.arange(points) - points // 2, increasing=True)
    return math.factorial(ndiv) * np.linalg.inv(powers)[ndiv]


def _derivative(
    func: Callable[..., Any], x0: Any, dx: float = 1.0, n: int = 1, args: Any = (), order: int = 3
) -> Any:
    weights = enumerate(_central_weights(order, n), start=-(order // 2))
    return sum(weight * func(x0 + k * dx, *args) for k, weight in weights) / dx**n


def _interpolate(interpolate: ModuleType) -> None:
    def interp2d(x: Any, y: Any, z: Any, kind: str = "linear", **_: Any) -> Callable[..., Any]:
        """On a rectangular grid, given by its axes or as a mesh."""
        x, y = (np.asarray(x)[0], np.asarray(y)[:, 0]) if np.ndim(x) == 2 else (x, y)
        degree, values = _SPLINE_DEGREES[kind], np.reshape(z, (len(y), len(x)))
        spline = interpolate.RectBivariateSpline(y, x, values, kx=degree, ky=degree)

        def at(x: Any, y: Any) -> Any:
            found = spline(np.sort(y, axis=None), np.sort(x, axis=None))
            return found[0] if len(found) == 1 else found

        return at

    def spline(xk: Any, yk: Any, xnew: Any, order: int = 3) -> Any:
        return interpolate.make_interp_spline(xk, yk, order)(xnew)

    vars(interpolate).pop("interp2d", None)  # what is left of it only raises an error
    export_names(interpolate, interp2d=interp2d, spline=spline)


def _optimize(optimize: ModuleType) -> None:
    def flat_start(minimize: Callable[..., Any], fun: Any, x0: Any, *rest: Any, **more: Any) -> Any:
        if np.ndim(x0) < 2:
            raise ValueError("the start is flat already")
        return minimize(fun, np.ravel(x0), *rest, **more)

    fall_back(optimize, "minimize", flat_start)


def _special(special: ModuleType) -> None:
    export_names(
        special,
        sph_harm=lambda m, n, azimuth, polar: special.sph_harm_y(n, m, polar, azimuth),
        lpn=lambda n, z: tuple(special.legendre_p_all(n, z, diff_n=1)),
        btdtr=special.betainc,
        btdtri=special.betaincinv,
    )
    fall_back(special, "comb", renamed(legacy=None))


RESTORERS: dict[str, Restorer] = {
    "scipy": _root,
    "scipy.integrate": _integrate,
    "scipy.interpolate": _interpolate,
    "scipy.linalg": _linalg,
    "scipy.misc": _misc,
    "scipy.optimize": _optimize,
    "scipy.sparse": _sparse,
    "scipy.sparse.linalg": _sparse_linalg,
    "scipy.special": _special,
}
