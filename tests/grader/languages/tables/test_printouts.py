"""However a program prints its solution, the same values are read back."""

import numpy as np
import pandas as pd
import pytest

from grader.languages.tables.solver import grids_in_text
from reports.wording import say
from tests.grader.languages.tables.worked import heat_0, robin_5, slab_1, text
from variants.catalogue import Catalogue

X, U = (line[::4] for line in robin_5(40))
NODES, TIMES, LAYERS = slab_1()


def read(printout, variant, part):
    return grids_in_text(printout, Catalogue().variant(variant), part)


def points(form):
    return "\n".join(form.format(i=i, n=4 * i, x=X[i], u=U[i], e=1e-6 * U[i]) for i in range(11))


def boxed(rule, bar):
    heading = f"{rule}\n{bar} x {bar} error {bar} u {bar}\n{rule}\n"
    return heading + points(f"{bar} {{x:.1f}} {bar} {{e:.2e}} {bar} {{u:.6f}} {bar}\n{rule}")


STATIONARY = {
    "two lines a point": points("X[{n}] = {x:g}\nu[{n}] = {u}\n"),
    "four lines and a rule": points("Точка {i}:\n  x = {x:.3f}\n  y = {u:.7f}\n  |d| = {e:e}\n---"),
    "only indices": points("u[{i}] = {u:.6f}"),
    "numbered names": points("y{i} = {u:.6f}"),
    "a function": points("u({x:.2f}) = {u:.6e}"),
    "a sentence": points("At x = {x:g} the temperature is {u:.6f}."),
    "decimal commas": points("x: {x:.1f}; u: {u:.6f}").replace(".", ","),
    "colours": points("\x1b[32m{x:.1f}\x1b[0m -> \x1b[1m{u:.6f}\x1b[0m"),
    "a box of signs": boxed("+-----+-----+", "|"),
    "a box of lines": boxed("├─────┼─────┤", "│"),
    "numpy arrays": f"x = {X}\nu = {U}",
    "a representation": f"Solution: {U!r}",
    "a list of numpy's floats": f"u: {list(U)}",
    "a list of pairs": str(list(zip(X.tolist(), U.tolist(), strict=True))),
    "labelled rows": "\n".join(f"{n} = " + " ".join(map(str, v)) for n, v in (("x", X), ("u", U))),
    "a data frame": pd.DataFrame({"x": X, "u": U}).to_string(),
}
LOG = "".join(f"L = {10 * 2**n}, difference = {0.1 / 4**n:.3e}\n" for n in range(14))


@pytest.mark.parametrize("name", STATIONARY)
def test_a_line(name):
    found = read(f"Variant 5\n{LOG}\n{STATIONARY[name]}\nDone in 0.3 s", "robin-5", "solve")
    assert found[0].values[0] == pytest.approx(U, abs=1e-6)


def layers(heading, form, joint="\n", first=0):
    return "\n".join(
        heading.format(j=j, t=t)
        + joint.join(form.format(i=i, j=j, x=x, t=t, u=LAYERS[j, i]) for i, x in enumerate(NODES))
        for j, t in list(enumerate(TIMES))[first:]
    )


TRANSIENT = {
    "labelled": layers("", "x={x:g} t={t:g} u={u:g}"),
    "without the initial layer": layers("", "x={x:g} t={t:g} u={u:g}", first=1),
    "a function": layers("", "u({x:g}, {t:g}) = {u:g}"),
    "indices": layers("", "u[{i}][{j}] = {u:g}"),
    "three lines a point": layers("", "t = {t:g}\nx = {x:g}\nu = {u:g}\n"),
    "blocks": layers("\nLayer {j}, t = {t:g}\n", "{x:g}\t{u:.6f}"),
    "labelled blocks": layers("\nt = {t:g}\n", "x = {x:g}, u = {u:g}"),
    "blocks of indices": layers("Слой {j}\n", "u[{i}] = {u:g}"),
    "a row under each time": layers("t = {t:g}\n", "{u:.6f}", " "),
    "a row after each time": layers("t = {t:g}: ", "{u:.6f}", ", "),
    "an array under each time": "\n".join(f"t = {t:g}\n{LAYERS[j]}" for j, t in enumerate(TIMES)),
    "a numpy matrix": f"U =\n{LAYERS}",
    "a turned one": repr(LAYERS.T),
    "nested lists": f"u = {LAYERS.tolist()}",
    "a list of arrays": str(list(LAYERS)),
    "MATLAB": "\n\n".join(
        f"  Columns {first + 1} through {last}\n\n"
        + text(LAYERS.T[:, first:last], "11.5f", "").decode()
        for first, last in ((0, 4), (4, 7))
    ),
}


@pytest.mark.parametrize("name", TRANSIENT)
def test_a_grid(name):
    found = read(f"Lab 3, h = 0.1\n{TRANSIENT[name]}\n\nmax = 1", "slab-1", "implicit")
    np.testing.assert_allclose(found[0].values[1:], LAYERS[1:], atol=1e-5)


def test_a_printed_table_is_cited_by_its_lines():
    [found] = read("Variant 5\n\n" + STATIONARY["two lines a point"], "robin-5", "solve")
    assert say(found.region.span) == "output, lines 4–34"


def test_each_part_gets_what_was_printed_for_it():
    runs = {"implicit": heat_0(1, "ghost", nt=20), "crank_nicolson": heat_0(0.5, "ghost", nt=20)}
    printout = "\n".join(
        f"t = {t:g}\n" + "\n".join(f"x = {x:g}, u = {u:.8f}" for x, u in zip(xs, us, strict=True))
        for xs, ts, grid in runs.values()
        for t, us in zip(ts, grid, strict=True)
    )
    for part, (_, _, grid) in runs.items():
        [found] = read(printout, "heat-0", part)
        np.testing.assert_allclose(found.values, grid, atol=1e-8)
    assert read(printout, "heat-0", "explicit") == []


@pytest.mark.parametrize("printout", ["", "Hello", LOG, f"u = {np.linspace(0, 1, 2000) ** 2}"])
def test_what_holds_no_solution(printout):
    assert read(printout, "slab-1", "implicit") == read(printout, "robin-5", "solve") == []
