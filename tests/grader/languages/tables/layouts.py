"""One right table of slab-1, laid out in many ways."""

import numpy as np

from tests.grader.languages.tables.worked import framed, ods, slab_1, text, xlsx

X, T, U = slab_1()
ROWS = framed(X, T, U)


def changed(layer, node, value):
    u = U.copy()
    u[layer, node] = value
    return u


def with_coefficients():
    """The sweep's alpha and beta before every layer."""
    yield ["x", *(c for t in T for c in ("", "", f"t = {t:.1f}"))]
    for i, x in enumerate(X):
        yield [x, *(c for j in range(len(T)) for c in (i / (i + 1.3), U[j, i] / 3, U[j, i]))]


LAYOUTS = {
    "plain": text(ROWS),
    "turned": text(zip(*ROWS, strict=True)),
    "russian": text(
        [["Работа 3, вариант 1"], [], ["h", 0.1], [], *ROWS], ".4f", ";", ",", "cp1251"
    ),
    "bare": text(U.T, ".17g"),
    "bare turned": text(U, "14.6e", ""),
    "time upwards": text([*([t, *u] for t, u in zip(T[::-1], U[::-1], strict=True)), ["", *X]]),
    "indices": text(
        [["", "j", *range(7)], *([i - 1 if i else "i", *r] for i, r in enumerate(ROWS))]
    ),
    "no corner cell": text([T, *ROWS[1:]], "10.5f", " "),
    "helper columns": text([*line, 0.5, 0.25 * i] for i, line in enumerate(U.T)),
    "interleaved": text(with_coefficients()),
    "empty rows": text(row for line in ROWS for row in (line, [])),
    "end value at the corner": text(framed(X, T, changed(0, -1, 0.3624))),
    "no initial layer": text(framed(X, T[1:], U[1:])),
    "further in time": text(framed(X, np.r_[T, 1.4], np.vstack([U, U[-1] - 1]))),
    "list": text(
        [["t", "x", "u"], *([t, x, U[j, i]] for j, t in enumerate(T) for i, x in enumerate(X))]
    ),
    "two decimals": text(ROWS, ".2f"),
    "single precision": text(framed(X, T, U * (1 + 4e-7 * np.sin(U * 99))), ".9g"),
    "xlsx": xlsx(
        Data=[["h", 0.1]], Draft=framed(X, T, U + 1), Answer=[[], *(["", *r] for r in ROWS)]
    ),
    "ods": ods([["Таблица 1"], *ROWS]),
}
