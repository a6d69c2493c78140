"""Functions by name in C and C++: arguments, results, habits and errors."""
# ruff: noqa: E501  (students' lines)

import numpy as np
import pytest
import sympy as sp

from grader.languages.c import runner
from reference.problems.symbols import t, x
from reports.wording import say
from tests.grader.languages.external.running import KNOWN, call, needs, outcome, program
from tests.grader.languages.python.calling import values, words

pytestmark = needs("c", "c++")

CPP = """
    #include <functional>
    #include <tuple>
    #include <vector>
    using namespace std;
    typedef vector<double> Row;
    Row scaled(const Row &x, double a, int terms = 7) { return {a * x[1], double(terms)}; }
    vector<Row> explicit_(int nt, int Nx) { return vector<Row>(nt + 1, Row(Nx + 1, 0.25)); }
    Row sampled(const function<double(double, double)> &f) { return {f(2, 3), f(-1, 3)}; }
    template <class F> Row generic(F f) { return {f(2.0, 3), 0}; }
    tuple<Row, double, Row> both(int nx) { return {Row(nx, 1), 2, Row(1, 3)}; }
    vector<vector<Row>> plate(int nx, int ny, int nt) {
        return vector<vector<Row>>(nt + 1, vector<Row>(nx + 1, Row(ny + 1)));
    }
    namespace lab { double *Options(int approx, double eps) { return new double[2]{1.0 * approx, eps}; } }
    double exact(double x, double t) { return x + 10 * t; }
    Row beyond(int nx) { Row u(nx); u[nx] = 1; return u; }
    Row thrown(int nx) { if (nx) throw nx; return {}; }
    int main() { for (;;) {} }
"""
C = """
    #include <stdlib.h>
    void explicit(int nx, int nt, double *u) { for (int i = 0; i < (nx + 1) * (nt + 1); i++) u[i] = i; }
    void last(int nx, int nt, double u[]) { for (int i = 0; i <= nx; i++) u[i] = i + 1; }
    void rows(int nx, int nt, double u[][nx + 1]) { u[nt][0] = 5; }
    void given(int nx, double (*f)(double), double *u) { u[0] = f(0.25), u[1] = f(0.75), u[2] = f(2); }
    void fixed(int nx, double *u) { double a[3]; a[nx + 1] = 1; u[0] = a[0]; }
    void heap(int nx, double *u) {
        double *a = malloc(nx * sizeof(double));
        a[nx] = 1;
    }
    void overrun(int nx, double *u) { u[nx + 1] = 1; }
    void unset(int nx, double *u) { double sum, *a = malloc(24); u[0] = sum + 1; u[1] = a[2] + 1; }
    void wild(int nx, double *u) { *(double *)8 = 1; }
    void divided(int nx, double *u) { u[0] = 5 / (nx - 2); }
    void whole(int nx, int a, double *u) { u[0] = a; }
"""


@pytest.fixture(scope="module")
def cpp():
    with program({"lab.cpp": CPP}) as loaded:
        yield loaded
        assert loaded.runner.builder.compilations == 1


@pytest.fixture(scope="module")
def c():
    with program({"lab.c": C}) as loaded:
        yield loaded


def test_arguments_go_by_name_and_defaults_stay(cpp):
    assert values(call(cpp, "scaled", x=np.array([0.0, 3]))) == [1.5, 7]
    assert values(call(cpp, "explicit")) == [[0.25] * 3] * 4
    assert values(call(cpp, "options", approx=3, eps=1e-7)) == [3, 1e-7]


def test_a_function_arrives_as_it_is_declared(cpp, c):
    f = sp.Lambda((x, t), sp.Piecewise((x**2 * t + 1, x > 0), (sp.Max(t, 5), True)))
    assert values(call(cpp, "sampled", f=f)) == [13, 5]
    assert values(call(cpp, "generic", f=f)) == [13, 0]
    g = sp.exp(-x) * sp.besseli(1, x) + sp.Abs(sp.cot(x)) + sp.Heaviside(x - 0.5) + sp.besselj(0, x)
    expected = [float(g.subs(x, point)) for point in (0.25, 0.75, 2)]
    assert values(call(c, "given", f=sp.Lambda(x, g))) == pytest.approx(expected, rel=1e-14)


def test_results_of_any_rank_and_tuples(cpp):
    assert call(cpp, "plate", ny=5).arrays[0].shape == (4, 3, 6)
    assert values(call(cpp, "both")) == [[1, 1], 2, [3]]


def test_a_formula_is_tabulated(cpp):
    points = {"x": np.array([[1.0, 2]]), "t": np.array([[3.0, 4]])}
    assert values(cpp.function("exact", KNOWN).tabulate({}, points)) == [[31, 42]]


def test_a_buffer_is_filled_layer_after_layer_or_with_the_last_one(c):
    assert values(call(c, "explicit", nt=1)) == [[0, 1, 2], [3, 4, 5]]
    assert values(call(c, "last")) == [1, 2, 3]
    assert values(call(c, "rows", nt=1)) == [[0, 0, 0], [5, 0, 0]]


@pytest.mark.parametrize(
    ("name", "line", "expected"),
    [
        ("fixed", 6, "outside its array"),
        ("heap", 9, "outside its array"),
        ("overrun", 11, "outside its array"),
        ("wild", 13, "crashed"),
        ("divided", 14, "by zero"),
        ("whole", 15, "declare it as double"),
    ],
)
def test_a_fault_is_named_with_its_line(c, name, line, expected):
    text = words(call(c, name))
    assert text.startswith(f"lab.c, line {line}: ") and expected in text


def test_faults_within_the_library_are_named_at_the_students_line(cpp):
    assert words(call(cpp, "beyond")).startswith("lab.cpp, line 16: an index is outside")
    assert words(call(cpp, "thrown")).startswith("lab.cpp, line 17: your program raised int")


def test_what_was_never_set_is_zero_and_is_noted(c):
    assert values(call(c, "unset")) == [1, 1, 0]
    assert any(say(note).startswith("lab.c, line 12: sum is read before") for note in c.notes)


def test_a_project_from_visual_studio():
    files = {
        "Lab/Lab.cpp": """
            #include "stdafx.h"
            #include <Windows.h>
            #include <conio.h>
            #include "Inc\\Sweep.H"
            using namespace std;
            double gamma = 2, y1 = 3, beta = 1; // Привет
            std::vector<float> solve(int nx) { system("pause"); _getch(); return {third(), gamma * y1 * beta}; }
            void main() { int n; SetConsoleCP(1251); scanf_s("%d", &n); }
        """.replace("\n            ", "\r\n").encode("cp1251"),
        "Lab/inc/sweep.h": "#pragma once\nfloat third();\n",
        "Lab/sweep.cpp": '#include "sweep.h"\nfloat third() { return 1.0f / 3; }\n',
        "Lab/old/sweep.cpp": "float third() { return 0; }\n",
        "Makefile": "all:\n\tfalse\n",
    }
    assert values(outcome(files)) == [1 / 3, 6]


def test_a_compile_error_gives_the_first_message():
    files = {
        "a.c": '#include "b.h"\nint main() { for (;;) {} }',
        "b.h": "int n;\nint f(void) { return 1 }",
    }
    failure = outcome(files)
    assert words(failure).startswith("b.h, line 2: your program does not compile (expected ';'")
    assert not failure.doubtful


def test_a_missing_library_is_ours_and_a_missing_header_is_the_students():
    code = "#include {}\nvoid solve(int nx, double *u) {{}}"
    library = outcome({"a.c": code.format("<gsl/no_such_part.h>")})
    assert library.doubtful and "apt-get install libgsl-dev" in words(library)
    header = outcome({"a.c": code.format('"sweep.h"')})
    assert not header.doubtful and "sweep.h, which is not among your files" in words(header)


def test_without_a_compiler_a_person_looks(monkeypatch):
    monkeypatch.setattr(runner, "toolchain", lambda in_cpp: None)
    for name in ("fixed", "solve"):
        failure = outcome({"lab.c": C}, name)
        assert failure.doubtful and "apt-get install g++" in words(failure)


def test_eigen_gives_results_and_its_solvers_are_seen():
    code = """
        #include <Eigen/Core>
        Eigen::VectorXd solve(int nx) {
            Eigen::Matrix2d a{{2, 0}, {1, 4}};
            return a.triangularView<Eigen::Lower>().solve(Eigen::Vector2d(2, 9));
        }
    """
    with program({"a.cpp": code}) as loaded:
        result = call(loaded, trace=True)
    assert values(result) == [1, 2]
    assert [(each.name, each.line) for each in result.library_calls] == [("Eigen.solve", 4)]
