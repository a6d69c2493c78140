"""However a program sets its grid, the recipe puts ours in its place."""

import pytest

from tests.grader.languages.discovery.labs import BAR, PULSE, recipe, searched


@pytest.mark.parametrize(
    ("driver", "setting"),
    [
        ("size = 500\nprint(bar(exp, exp, cos, size))", {"size": "nx"}),
        ("nodes = 101\nu = bar(exp, exp, cos, nodes - 1)", {"nodes": "nx + 1"}),
        ("shag = 0.01\nu = bar(exp, exp, cos, round(1 / shag))", {"shag": "h"}),
        ("N = int(input('N = '))\nu = bar(exp, exp, cos, N)", {"N": "nx"}),
        ("task = {'cells': 64}\nu = bar(exp, exp, cos, task['cells'])", {"cells": "nx"}),
        ("for m in [10, 100, 10**6]:\n    print(bar(exp, exp, cos, m))", {"m": "nx"}),
        ("for m in [3**i for i in range(12)]:\n    print(bar(exp, exp, cos, m))", {"m": "nx"}),
        ("m = 5\nwhile True:\n    m *= 2\n    u = bar(exp, exp, cos, m)", {"bar.n": "nx"}),
    ],
    ids=[
        "intervals",
        "nodes",
        "step",
        "prompt",
        "table",
        "study",
        "computed study",
        "endless doubling",
    ],
)
def test_the_number_that_sets_the_nodes_is_found(driver, setting):
    assert setting.items() <= recipe("robin-2", BAR, driver).set.items()


MARCH = """
    y = list(bump(np.linspace(0, 10, N + 1)))
    y[0] = y[-1] = 0.0
    for _ in range(M):
        y = advance(y, r, 0)
    plt.plot(y)
"""


@pytest.mark.parametrize(
    ("grid", "settings"),
    [
        ("T = 1; M = 900; dt = T / M; r = dt / dx**2", {"M": "nt"}),
        ("T = 3; M = 900; dt = T / M; r = dt / dx**2", {"M": "nt", "T": "1.0"}),
        ("K = 901; M = K - 1; dt = 1 / M; r = dt / dx**2", {"K": "nt + 1"}),
        ("dt = 0.001; M = round(1 / dt); r = dt / dx**2", {"dt": "tau"}),
        ("dt = 0.001; M = 2000; r = dt / dx**2", {"dt": "tau", "M": "nt"}),
        ("r = 0.4; dt = r * dx**2; M = round(1 / dt)", {"r": "tau / h**2"}),
    ],
    ids=["steps", "other end time", "layers", "step", "step and count", "mesh ratio"],
)
def test_the_numbers_that_set_the_layers_are_found(grid, settings):
    found = recipe("pulse-1", PULSE, "N = 100; dx = 10 / N", grid, MARCH, part="explicit")
    assert (settings | {"N": "nx"}).items() <= found.set.items()


def test_a_step_short_is_not_repaired():
    grid = "N = 100; dx = 10 / N; K = 1000; dt = 1 / K; r = dt / dx**2; M = K - 1"
    assert recipe("pulse-1", PULSE, grid, MARCH, part="explicit").set["K"] == "nt"


def test_a_count_that_is_written_several_times_is_set_everywhere():
    code = """
        h, dt, steps = 0.1, 0.004, 250
        u = np.zeros(101)
        for i in range(1, 100):
            u[i] = bump(i * h)
        for _ in range(steps):
            u[1:-1] += dt / h**2 * np.diff(u, 2)
        print(u)
    """
    found = recipe("pulse-1", PULSE, code, part="explicit")
    by_number = {key.partition("@")[0]: value for key, value in found.set.items()}
    assert {"101": "nx + 1", "100": "nx", "h": "h"}.items() <= by_number.items()


def test_a_grid_that_cannot_be_changed_is_left_as_it_is():
    code = """
        dx = 0.5
        y = [0.0, *(bump(i / 2) for i, _ in enumerate("nineteen free nodes", 1)), 0.0]
        for _ in "twenty steps in time":
            y = advance(y, 0.05 / dx**2, 0)
        print(y)
    """
    (found,) = searched("pulse-1", PULSE, code)["explicit"]
    assert (found.axes, found.recipe.set) == (frozenset(), {})


def test_a_step_called_t_is_no_end_time_and_a_length_called_l_no_count():
    grid = "L = 10; dx = 0.1; N = round(L / dx); t = 0.002; M = round(1 / t); r = t / dx**2"
    found = recipe("pulse-1", PULSE, grid, MARCH, part="explicit")
    assert (found.set["dx"], found.set["t"], found.set.get("L", "l")) == ("h", "tau", "l")


def test_a_future_import_and_a_study_of_dense_matrices_stop_nothing():
    study = """
        size = 10
        while size < 10**5:
            np.linalg.solve(np.eye(size), np.ones(size))
            size *= 2
        u = bar(exp, exp, cos, 50)
    """
    found = recipe("robin-2", "from __future__ import division", BAR, study)
    assert (found.take, list(found.set.values()).count("nx")) == ("bar.return", 1)
