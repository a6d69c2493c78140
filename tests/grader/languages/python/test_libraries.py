"""Which libraries a program really gets."""

from tests.grader.languages.python.calling import outcome, values, words


def test_drawing_libraries_are_not_imported():
    code = """
        import sys, matplotlib.pyplot as plt, seaborn, xml.dom.minidom
        def solve(N):
            plt.plot([1])
            return [int(name in sys.modules) for name in ("matplotlib", "xml.dom", "grader")]
    """
    assert values(outcome(code)) == [0, 0, 0]


def test_a_program_that_reads_back_its_plot_gets_the_real_library():
    code = """
        import os, matplotlib.pyplot as plt
        def solve(N):
            for axes, top in zip(plt.subplots(2)[1], (6, 7)): line, = axes.plot([3, top])
            plt.savefig("u.png")
            return [float(line.get_ydata()[1]), int(os.path.getsize("u.png") > 0)]
    """
    assert values(outcome(code, limits={"call_cpu_seconds": 30})) == [7, 1]


def test_scientific_libraries_work_before_and_after_the_server_takes_them_on():
    code = """
        import pandas, sympy
        from scipy.linalg import solve_banded
        from scipy.optimize import brentq
        def solve(N):
            root = brentq(lambda z: z - 1, 0, 3) + solve_banded((0, 0), [[1, 1]], [2, 2])[0]
            return pandas.Series([round(root) + float(sympy.sqrt(16))])
    """
    assert [values(outcome(code)) for _ in range(3)] == [[7]] * 3


def test_a_retry_with_the_real_library_never_hides_the_first_error():
    code = """
        import matplotlib.pyplot as plt
        def solve():
            while plt.rcParams["backend"] == "agg":
                pass
            assert False, "my own check"
    """
    assert "my own check" in words(outcome(code, limits={"call_cpu_seconds": 2}))
