"""Functions by name in Octave and MATLAB: arguments, results, habits and errors."""

import numpy as np
import pytest
import sympy as sp

from grader.languages.octave import runner
from reference.problems.symbols import t, x
from tests.grader.languages.external.running import KNOWN, call, needs, outcome, program
from tests.grader.languages.python.calling import values, words

pytestmark = needs("octave")

SCRIPT = """
    clear all; close all  % Скрипт
    while true, end
    function [x, u] = layers(nt, nx)
        clear ans; figure; h = plot(1:3); h.LineWidth = 2; xline(1); pause
        x = 0:nx; u = reshape(1:(nt + 1) * (nx + 1), nx + 1, nt + 1)'
    end
    function u = sampled(f, terms)
        if nargin < 2, terms = 7; end
        u = [f([2 -1], 3), terms]';
    end
    function u = exact(x, t), u = x^2 + t; end
    function u = beyond(nx)
        u = zeros(1, nx);
        u(1) = u(nx + 1);
    end
    function u = lacking(nx), u = pdepe(nx); end
    function u = misspelt(nx), u = zeroes(nx); end
    function u = imaginary(nx), u = sqrt([-1 1]); end
    function u = remembering(nx)
        global calls; persistent own; calls(end + 1) = 1; own(end + 1) = 1;
        u = [numel(calls), numel(own), exist('left.txt', 'file')]; fclose(fopen('left.txt', 'w'));
    end
    function u = solved(nx)
        if nx > 9, u = inv(2); end
        u = [2 0; 1 4] \\ [2; 9];
    end
    function u = plate(nx, ny, nt), u = zeros(nt + 1, nx + 1, ny + 1); u(2, 1, 3) = 7; end
"""


@pytest.fixture(scope="module")
def script():
    with program(
        {"лаба 1.m": SCRIPT.replace("\n    ", "\r\n").lstrip().encode("cp1251")}
    ) as loaded:
        yield loaded


def test_a_local_function_is_called_without_its_script(script):
    assert values(call(script, "layers", nt=1)) == [[0, 1, 2], [[1, 2, 3], [4, 5, 6]]]


def test_a_function_arrives_as_a_handle_for_arrays_too(script):
    f = sp.Lambda((x, t), sp.Piecewise((x**2 * t + 1, x > 0), (sp.Max(t, 5), True)))
    assert values(call(script, "sampled", f=f)) == [13, 5, 7]
    assert values(call(script, "sampled", f=sp.Lambda((x, t), t))) == [3, 3, 7]


def test_a_result_keeps_the_order_of_its_indices(script):
    [result] = call(script, "plate", ny=5).arrays
    assert result.shape == (4, 3, 6) and result[1, 0, 2] == result.sum() == 7


def test_a_formula_is_tabulated_point_by_point(script):
    points = {"x": np.array([1.0, 2]), "t": np.array([3.0, 4])}
    assert values(script.function("exact", KNOWN).tabulate({}, points)) == [4, 8]


def test_no_call_is_affected_by_an_earlier_one(script):
    assert [values(call(script, "remembering")) for _ in range(2)] == [[1, 1, 0]] * 2


@pytest.mark.parametrize(
    ("name", "line", "expected", "doubtful"),
    [
        ("beyond", 14, "numbered from 1 to n + 1", False),
        ("lacking", 16, "pdepe, which MATLAB has and Octave lacks", True),
        ("misspelt", 17, "Check the spelling", False),
        ("imaginary", 18, "complex numbers", False),
    ],
)
def test_an_error_is_named_with_its_line(script, name, line, expected, doubtful):
    failure = call(script, name)
    assert words(failure).startswith(f"лаба 1.m, line {line}: ") and expected in words(failure)
    assert failure.doubtful == doubtful


def test_only_the_solvers_that_are_reached_are_reported(script):
    result = call(script, "solved", trace=True)
    assert values(result) == [1, 2]
    assert [(each.name, each.line) for each in result.library_calls] == [("octave.mldivide", 25)]


def test_function_files_in_octaves_own_spelling():
    files = {
        "lab/solve.m": """
            # The first function goes by its file's name.
            function u = renamed(nx)
              u = [];
              for i = 0:nx
                if (i != 1) u(end+1) = twice(i); endif
              endfor
              u += half(1);
            endfunction
            function y = twice(x)
              y = 2 * x;
            endfunction
        """,
        "lab/half.m": "function y = half(x)\ny = x / 2;\n",
        "old/half.m": "function y = half(x)\ny = 0;\n",
    }
    assert values(outcome(files)) == [0.5, 4.5]


def test_a_syntax_error_is_the_students():
    failure = outcome({"solve.m": "function u = solve(nx)\nu = (1 + ;\nend\n"})
    assert words(failure).startswith("solve.m, line 2: syntax error") and not failure.doubtful


def test_without_octave_a_person_looks(monkeypatch):
    monkeypatch.setattr(runner, "installed", lambda: None)
    failure = outcome({"lab.m": SCRIPT})
    assert failure.doubtful and "apt-get install octave" in words(failure)
