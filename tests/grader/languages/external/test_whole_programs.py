"""Work with no function of the part's name: its grid is found by experiment, or set by a recipe."""

import pytest

from grader.intake.manifest import Recipe
from tests.grader.languages.external.running import graded, needs, passes, program, verdicts
from tests.grader.students import spoilt

#: One explicit step of heat-3 on the nodes 0..N, from `u` to `v`.
STEP = """
    v[0] = exp((j + 1) * tau);
    for (i = 1; i < N; i++) v[i] = u[i] + r * (u[i - 1] - 2 * u[i] + u[i + 1]) + tau * exp(j * tau);
    v[N] = u[N] + 2 * r * (u[N - 1] - u[N]) + tau * exp(j * tau);
    for (i = 0; i <= N; i++) u[i] = v[i];
"""
RUN = f"""
    int i, j;
    double r = 0.25 * tau / (h * h);
    for (i = 0; i <= N; i++) u[i] = 1 + sin(3 * i * h);
    for (j = 0; j < M; j++) {{ {STEP} }}
    for (i = 0; i <= N; i++) printf("%.2f %.3f\\n", i * h, u[i]);
"""
HEAD = "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n"
STEPS = "double h = M_PI / 2 / N, tau = 1.0 / M;"
IN_C = {
    "macros": f"#define N 20\n#define M 400\nconst {STEPS}\ndouble u[N + 1], v[N + 1] = {{0}};\n"
    f"int main(void) {{ {RUN} }}",
    "roomy arrays": f"int main(void) {{ int N = 20, M = 400; {STEPS} double u[30], v[30]; {RUN} }}",
    "argv": "int main(int argc, char **argv) { if (argc != 3) return 1;\n"
    f"int N = atoi(argv[1]), M = atoi(argv[2]); {STEPS}\n"
    f"double *u = malloc((N + 1) * sizeof *u), *v = calloc(N + 1, sizeof *v); {RUN} free(u); }}",
    "scanf": f'int main(void) {{ int N, M; scanf("%d %d", &N, &M); {STEPS}\n'
    f"double u[N + 1], v[N + 1]; {RUN} }}",
    "a menu": 'int main(void) { int N, M; char item; scanf("%d", &N); scanf(" %c", &item);\n'
    f"while (getchar() != 10); M = 400; {STEPS} double u[N + 1], v[N + 1];\n"
    f"if (item == 'e') {{ {RUN} }} }}",
    "a structure": "#define N 20\n#define M 400\nstruct Rod { double u[N + 1], v[N + 1]; } rod;\n"
    f"int main(void) {{ {STEPS} {RUN.replace('u[', 'rod.u[').replace('v[', 'rod.v[')} }}",
}
IN_CPP = {
    "cin and a class": "#include <bits/stdc++.h>\n"
    "class Rod { int N, M; std::vector<double> u, v; public:\n"
    f"Rod(int n, int m) : N(n), M(m), u(n + 1), v(n + 1) {{}}\nvoid run() {{ {STEPS} {RUN} }} }};\n"
    "int main() { int nx, nt; std::cin >> nx >> nt; Rod rod(nx, nt); rod.run(); }",
    "constexpr and a table as a parameter": f"constexpr int N = 20, M = 400;\nconstexpr {STEPS}\n"
    f"void march(double w[][N + 1]) {{ {RUN.replace('u[', 'w[0][').replace('v[', 'v[')} }}\n"
    "int main() { static double w[1][N + 1] = {}; march(w); }".replace(
        "{ \n", "{ double v[N + 1];\n", 1
    ),
}
SCRIPT = """
    clear all; close all; clc
    N = input('N = '); dt = 0.002; T = 1;
    x = linspace(0, pi/2, N + 1); h = x(2) - x(1);
    u = start(x);
    for t = 0:dt:T - dt/2
        y = [u, u(N)];
        u = [exp(t + dt), y(2:end-1) + 0.25 * dt / h^2 * diff(y, 2) + dt * exp(t)];
        plot(x, u); drawnow
    end
    exact = exp(T) + exp(-9/4 * T) * sin(3 * x);
    tiledlayout(1, 2); plot(x, u, x, exact); title("t = " + string(T))
    function u = start(x)
        u = 1 + sin(3 * x);
    end
"""
GLOBAL_IN_C = f"""{HEAD}double D;
    void explicit(int N, int M, double *u) {{ {STEPS} double v[N + 1]; {RUN.replace("0.25", "D")} }}
    int main(void) {{ double u[21]; D = 0.25; explicit(20, 400, u); }}"""
GLOBAL_IN_OCTAVE = """
    global D; D = 0.25;
    u = explicit(20, 400);
    function u = explicit(N, M)
        global D
        h = pi / 2 / N; tau = 1 / M; u = 1 + sin(3 * (0:N) * h);
        for j = 1:M
            y = [u, u(N)];
            u = [exp(j * tau), y(2:end-1) + D * tau / h^2 * diff(y, 2) + tau * exp((j - 1) * tau)];
        end
    end
"""
PRINTS_IN_C = f"""{HEAD}int main(void) {{
    for (int i = 1; i < 3; i++) printf("%6.2lf", i / 3.0);
    fprintf(fopen("C:/results/u.dat", "w"), "%e", 1 / 7.0);
}}"""
PRINTS_IN_OCTAVE = """
    for i = 1:2, fprintf('%6.2f', i / 3); end
    f = fopen('u.dat', 'w'); fprintf(f, '%e', 1 / 7); fclose(f);
"""


@needs("c")
@pytest.mark.parametrize("style", IN_C)
def test_a_main_in_c(style):
    record = graded("heat-3", {"lab.c": HEAD + IN_C[style]})
    assert passes(record, "explicit")
    assert {"nx", "nt"} <= set(record.bindings["explicit"]["set"].values())


@needs("c++")
@pytest.mark.parametrize("style", IN_CPP)
def test_a_main_in_cpp(style):
    assert passes(graded("heat-3", {"lab.cpp": HEAD + IN_CPP[style]}), "explicit")


@needs("c")
def test_a_wrong_main_is_found_and_fails():
    code = spoilt(HEAD + IN_C["macros"], ("v[0] = exp((j + 1) * tau)", "v[0] = 1"))
    assert verdicts(graded("heat-3", {"lab.c": code}), "explicit")["grid"][0] == "fail"


@needs("c")
def test_a_recipe_sets_the_grid_and_names_the_result():
    files, settings = {"lab.c": HEAD + IN_C["scanf"]}, {"N": "nx", "M": "nt"}
    record = graded("heat-3", files, parts={"explicit": {"set": settings, "take": "u"}})
    assert passes(record, "explicit") and "explicit" not in record.bindings


@needs("octave")
def test_a_script():
    record = graded("heat-3", {"lab.m": SCRIPT})
    assert passes(record, "explicit")
    stored = {"explicit": record.bindings["explicit"]}
    assert passes(graded("heat-3", {"lab.m": SCRIPT}, parts=stored), "explicit")


@needs("c")
def test_a_plotting_script_beside_the_solver_is_not_taken_for_it():
    plot = (
        "import numpy as np\nx, u = np.loadtxt('out.txt').T\nfor i in range(9): print(x[i], u[i])"
    )
    assert passes(graded("heat-3", {"a.py": plot, "lab.c": HEAD + IN_C["macros"]}), "explicit")


@needs("c++")
def test_where_no_array_can_be_seen_what_is_printed_is_judged():
    printing = 'std::cout << std::setprecision(2) << std::setw(9) << u[i] << (i < N ? "" : "\\n");'
    code = f"""{HEAD}#include <iomanip>\n#include <iostream>\n#include <map>
        int main() {{
            int N = 10, M = 40, i, j; {STEPS}
            std::map<int, double> u, v;
            double r = 0.25 * tau / (h * h);
            for (i = 0; i <= N; i++) u[i] = 1 + sin(3 * i * h);
            for (j = 0; j <= M; j++) {{ for (i = 0; i <= N; i++) {printing} {STEP} }}
        }}"""
    assert passes(graded("heat-3", {"lab.cpp": code}), "explicit", ["runs", "grid"])


@pytest.mark.parametrize(
    ("file", "code"),
    [
        pytest.param("a.c", PRINTS_IN_C, marks=needs("c")),
        pytest.param("a.m", PRINTS_IN_OCTAVE, marks=needs("octave")),
    ],
    ids=["c", "octave"],
)
def test_what_is_printed_and_written_has_all_its_digits(file, code):
    with program({file: code}) as loaded:
        found = {name: list(map(float, text.split())) for name, text in loaded.outputs().items()}
    assert found == {f"{file} (output).txt": [1 / 3, 2 / 3], "u.dat.txt": [1 / 7]}


@needs("c")
def test_the_search_goes_on_after_a_study_that_is_too_long_and_after_a_crash():
    code = f"""{HEAD}void study(void) {{ double s = 0; for (int n = 0; n < 1e6; n++) s += 1; }}
        void slip(void) {{ double a[3]; for (int i = 0; i <= 3; i++) a[i] = 0; }}
        void march(void) {{
            int M = 400;
            for (int N = 4; N < 6; N *= 2) {{ {STEPS} double u[N + 1], v[N + 1]; {RUN} }}
        }}
        int main(void) {{ study(); slip(); march(); }}"""
    assert passes(graded("heat-3", {"lab.c": code, "unused.h": ""}), "explicit")


@needs("octave")
def test_work_on_full_matrices_is_counted_so_that_it_can_be_cut_short():
    script = "A = zeros(900);\nlambda = eig(A + 1);\nfor i = 2:9, u(i) = i - 1; end\n"
    with program({"lab.m": script}) as loaded:
        run = loaded.watch(Recipe(file="lab.m"), {"nx": 8}, budget=30_000)
    assert run.seen.cut == 1 and [take for take, _ in run.sightings] == ["A", "u"]


@needs("octave")
def test_only_what_a_recurrence_computes_counts_as_solved():
    script = """
        x = zeros(1, 9); u = x;
        for i = 1:8, x(i + 1) = i / 8; u(i + 1) = u(i) + x(i + 1); end
        x = x(2:end);
    """
    with program({"lab.m": script}) as loaded:
        run = loaded.watch(Recipe(file="lab.m"), {"nx": 8}, budget=30_000)
    solved = {sighting.take for sighting in run.seen.sightings if sighting.solved}
    assert "u" in solved and "x" not in solved


@pytest.mark.parametrize(
    ("file", "code"),
    [
        pytest.param("lab.c", GLOBAL_IN_C, marks=needs("c")),
        pytest.param("lab.m", GLOBAL_IN_OCTAVE, marks=needs("octave")),
    ],
    ids=["c", "octave"],
)
def test_a_function_that_lives_on_a_global_is_run_within_its_program(file, code):
    assert passes(graded("heat-3", {file: code}), "explicit")


@needs("c")
def test_an_array_is_seen_with_the_functions_that_led_to_it():
    code = """
        double u[9];
        void sweep(void) { for (int i = 1; i < 9; i++) u[i] = u[i - 1] + 1; }
        void numerov(void) { sweep(); }
        int main(void) { numerov(); sweep(); }
    """
    with program({"lab.c": code}) as loaded:
        run = loaded.watch(Recipe(file="lab.c"), {"nx": 8}, budget=30_000)
    assert run.seen.sightings[0].callers == ("main", "numerov")
