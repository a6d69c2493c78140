"""Each program here is right, however it is packaged: `solve(N=2)` must give [7]."""

import numpy as np
import pytest

from reports.wording import say
from tests.grader.languages.python.calling import KNOWN, outcome, program, values

TOP_LEVELS = {
    "menu, study and plots": """
        import matplotlib.pyplot as plt, PyQt5, not_installed
        A = 5
        def solve(N): return [A + N]
        while True:
            A = int(input("A? "))
            plt.plot(solve(10**9)); plt.show()
        open("C:/Users/me/out.txt", "w")
    """,
    "a loop fills a global": """
        import numpy as np
        table = np.zeros(3)
        for i in range(3):
            table[i] = i + 5
        def solve(N): return [table[N]]
    """,
    "functions fill globals": """
        roots, weights = [], [0]
        def find(): roots.append(3)
        def fill(w): w[0] = 2
        def setup():
            global scale
            scale = 1
        find(); fill(weights); setup()
        def solve(N): return [roots[0] + weights[0] + scale * N]
    """,
    "a plotting loop reuses a name": """
        k = 5
        def solve(N): return [k + N]
        u = solve(3)
        for k in range(4): print(u)
    """,
    "results reuse names": """
        import matplotlib.pyplot as plt
        c, l = 2, 3
        def solve(N): return [c + l + N]
        c = plt.contourf([[1]])
        l = solve(4)
        solve = solve(5)
    """,
    "data under the main guard": """
        h = 0
        def solve(N): return [A + h + N]
        if __name__ == "__main__":
            A, h = 4, 1
            print(solve(10))
            A = 100
            print(solve(10))
    """,
    "an experiment under the main guard": """
        A = 5
        def solve(N): return [A + N]
        if '__main__' == __name__:
            A = 100
            solve(1)
    """,
    "main sets the globals": """
        def solve(N):
            while N > 100: pass
            return [A + N]
        def main():
            global A
            A = 5
            solve(1000)
            A = input()
        if __name__ == "__main__": main()
    """,
    "new data after a first run": """
        A = [0]
        def solve(N): return [A[0] + N]
        solve(1)
        A = [1]
        A[0] += 4
    """,
    "another part shares the array": """
        u = [5]
        def explicit(N):
            u[0] = 1
            while True: pass
        def solve(N): return [u[0] + N]
        explicit(1)
    """,
    "the solver renews its global": """
        def slow():
            global u
            u = 0
            while True: pass
        def solve(N):
            global u
            u = [5 + N]
            return u
        u = [0]
        slow()
    """,
    "a log that a study also fills": """
        log = []
        def study():
            while True: log.append(0)
        def solve(N):
            log.append(N)
            return [7]
        study()
    """,
    "errors that do not matter": """
        import no_such_library as extra
        B = 1 / 0
        def unused(): return undefined
        def solve(N, verbose=False):
            if verbose: extra.show(B)
            return [7]
        raise SystemExit
    """,
    "library settings": """
        import sys, decimal, numpy as np
        np.seterr(all="raise"); sys.setrecursionlimit(9000); decimal.getcontext().prec = 5
        def solve(N):
            return [(np.geterr()["over"] == "raise") + sys.getrecursionlimit() // 9000
                    + decimal.getcontext().prec]
    """,
    "star imports": """
        from tkinter import *
        from math import *
        from pylab import *
        def solve(N):
            figure(); plot([1]); show()
            return zeros(1) + max(floor(7.5), 1)
    """,
    "plots, prints, pauses and files in the solver": """
        import time, numpy as np, matplotlib.pyplot as plt
        from IPython.display import clear_output
        def solve(N):
            fig, (left, right) = plt.subplots(1, 2)
            line, = left.plot([0])
            for layer in range(2000):
                print(np.ones(500), "слой", layer); clear_output(); time.sleep(0.1); plt.pause(1)
            with open("C:/Users/me/u.txt", "w") as file: print(1, file=file)
            np.savetxt("D:\\\\lab\\\\u.csv", [1]); np.savetxt("out/u.csv", [1])
            fig.savefig("u.png")
            return [7]
    """,
    "numba and tqdm": """
        import numba
        from numba import njit, prange, float64
        from tqdm.auto import tqdm, trange
        @njit
        def one(): return 1
        @numba.jit(float64[:](float64), nopython=True)
        def solve(N):
            with tqdm(total=3) as bar: bar.update(1)
            return [sum(one() for _ in tqdm(prange(N), desc="t")) + len(list(trange(5)))]
    """,
    "classes, annotations and conditional definitions": """
        from dataclasses import dataclass
        try:
            from fast import value
        except ImportError:
            def value(): return 4
        @dataclass
        class Task:
            a: float = 0
            def setup(self): self.a = 1
        task = Task()
        task.setup()
        def solve(N: Unknown) -> AlsoUnknown: return [task.a + value() + N]
    """,
    "formulas in strings": """
        from math import cos
        A, FORMULA = 4, "A + cos(0)"
        def solve(N): return [eval(FORMULA) + N]
    """,
    "shell lines in an exported notebook": """
        !pip install numpy
        %matplotlib inline
        get_ipython().run_line_magic("time", "")
        def solve(N):
            return [(15
                     % 8)]
    """,
    "a study that sets a global": """
        T = 5
        def scheme(N):
            while N > 100: pass
            return [T + N]
        def solve(N): return scheme(N)
        for value in (1, 2):
            T = value
            scheme(1000)
    """,
    "a plot and a menu that reuse names": """
        import matplotlib.pyplot as plt
        k, T = 2, 3
        def solve(N): return [k + T + N]
        for t in (0, 1):
            k = 100 * t
            plt.plot(k)
        while True: T = float(input())
    """,
    "a default for the keyboard": """
        try: T = float(input("T?"))
        except Exception: T = 5
        def solve(N): return [T + N]
    """,
    "a try round the whole program": """
        try:
            def solve(N): return [7]
            print(solve(int(input())))
        except ValueError: pass
    """,
    "arrays filled under other names": """
        import numpy as np
        U, V, W = np.zeros((2, 2)), [[0]], [0]
        first = U[0]
        first[1] = 1
        for j, row in enumerate(V): row[j] = 2
        def fill(w): put(w)
        def put(v): v[0] = 2
        fill(W)
        def solve(N): return [U[0, 1] + V[0][0] + W[0] + N]
    """,
    "a registry": """
        TABLE = {}
        def listed(f): TABLE[f.__name__] = f
        @listed
        def five(): return 5
        def solve(N): return [TABLE["five"]() + N]
    """,
    "questions that need no answer": """
        A = float(input("A [5]: ").strip() or 5)
        def solve(N):
            input("Press Enter")
            if input("Другие данные? (д/н) ").lower() == "д": return [0]
            return [A + N]
    """,
    "the author's own folders": """
        import os, numpy as np, pandas as pd
        def solve(N):
            os.makedirs("out/lab", exist_ok=True)
            os.chdir("C:/Users/me")
            pd.DataFrame([5]).to_csv("C:/Users/me/a.csv", header=False, index=False)
            return [np.loadtxt("C:/Users/me/a.csv") + N]
    """,
    "names reused below the last run": """
        T, k = 4, 1
        def f(): return 0
        def solve(N): return [T + k + f() + N]
        u = solve(10)
        T = [T * j for j in range(9)]
        k = len(u)
        f = 0.5
    """,
    "data changed between runs": """
        A = 0
        def solve(N): return [A + N]
        model = solve(10)
        A = 5
        real = solve(10)
    """,
    "an older numpy": "import numpy as np\nsolve = lambda: [np.float(np.trapz([7, 7]))]",
    "a lambda": "solve = lambda N: [5 + N]",
    "a partial": """
        from functools import partial
        def weighted(N, a): return [a + N]
        solve = partial(weighted, a=5)
    """,
    "an alias in another case": "def mine(N): return [7]\nSolve = mine",
    "a factory": "def make(s):\n    return lambda N: [s + N]\nsolve = make(5)",
    "a cache": "import functools\ndef solve(N): return [7]\nsolve = functools.cache(solve)",
}


@pytest.mark.parametrize("name", TOP_LEVELS)
def test_what_the_solver_needs_is_loaded(name):
    assert values(outcome(TOP_LEVELS[name], limits={"call_cpu_seconds": 2})) == [7]


def test_the_note_names_what_no_function_needs():
    code = """
        A = 1
        B = 2
        def solve(N): return [A]
        def explicit(N): return [B]
        print(solve(1))

        # the menu
        input()
    """
    with program(code) as loaded:
        loaded.function("solve", KNOWN)
        loaded.function("explicit", KNOWN)
        assert [say(note).rpartition(": ")[2] for note in loaded.notes] == ["5–8."]


def test_each_call_starts_afresh():
    state = """
        import numpy as np, random, os, functools, sibling
        calls, u = [], np.zeros(1)
        @functools.cache
        def first(): return len(calls)
        def solve(x, seen=[]):
            calls.append(1); seen.append(1); u[0] += 1; sibling.count += 1; x += 1
            had = os.path.exists("log.txt")
            open("log.txt", "a").close(); os.mkdir("plots"); np.save("plots/u", u)
            chance = random.random() + np.random.rand() + np.random.default_rng().random()
            return [len(calls), len(seen), u[0], sibling.count, first(), had, chance, hash("a")]
    """
    results = []
    for _ in range(2):
        with program({"solver.py": state, "sibling.py": "count = 0"}) as loaded:
            function = loaded.function("solve", KNOWN)
            results += [values(function.call({"x": np.zeros(1)})) for _ in range(2)]
    assert results[0][:6] == [1, 1, 1, 1, 1, 0]
    assert results == [results[0]] * 4
