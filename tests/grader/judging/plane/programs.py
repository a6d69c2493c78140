"""Programs on a rectangle, written unlike those of the corpus, and their grading."""

from grader.intake.submission import Submission
from grader.judging.grading import Settings, grade_submission
from tests.variants.files import changed

#: elliptic-3: u = exp(x) cos(y), with derivatives on the bottom and the top.
SEIDEL = """\
import numpy as np

def seidel(nx, ny, eps):
    x, y = np.linspace(0, 1, nx + 1), np.linspace(0, np.pi / 2, ny + 1)
    hx, hy = x[1], y[1]
    u = np.ones((ny + 1, nx + 1))
    u[:, 0], u[:, -1] = np.cos(y), np.e * np.cos(y)
    for count in range(1, 100000):
        old = u.copy()
        for j in range(ny - 1, 0, -1):
            for i in range(1, nx):
                along = (u[j, i - 1] + u[j, i + 1]) / hx**2
                across = (u[j - 1, i] + u[j + 1, i]) / hy**2
                u[j, i] = (along + across) / (2 / hx**2 + 2 / hy**2)
        u[0, 1:-1] = u[1, 1:-1]
        u[-1, 1:-1] = u[-2, 1:-1] - hy * np.exp(x[1:-1])
        if np.abs(u - old).max() <= eps:
            break
    return u
"""

#: plate-3: u = cos(2x) cosh(y) exp(-3t), given on all sides.
ADI = """\
import numpy as np

def given(x, y, t):
    return np.outer(np.cos(2 * x), np.cosh(y)) * np.exp(-3 * t)

def half_step(u, sides, along, across):
    n = len(u)
    matrix = (1 + 2 * along) * np.eye(n) - along * (np.eye(n, k=1) + np.eye(n, k=-1))
    matrix[[0, -1]] = np.eye(n)[[0, -1]]
    known = sides[:, 1:-1].copy()
    known[1:-1] = (u[:, 1:-1] + across * np.diff(u, 2, axis=1))[1:-1]
    sides[:, 1:-1] = np.linalg.solve(matrix, known)
    return sides

def adi(nx, ny, nt):
    x, y, tau = np.linspace(0, np.pi / 4, nx + 1), np.linspace(0, np.log(2), ny + 1), 1 / nt
    rx, ry = tau / 2 / x[1] ** 2, tau / 2 / y[1] ** 2
    u = [given(x, y, 0)]
    for n in range(nt):
        half = half_step(u[-1], given(x, y, (n + 0.5) * tau), rx, ry)
        u.append(half_step(half.T, given(x, y, (n + 1) * tau).T, ry, rx).T)
    return u
"""


def checks(variant, part, program, changes=None, claims="", settings=None):
    """The part's checks, by kind."""
    files = {
        "lab.py": changed(program, changes or {}).encode(),
        "submission.yaml": f"variant: {variant}\nclaims: {{{part}: {{{claims}}}}}\n".encode(),
    }
    record = grade_submission(Submission("student", files), settings or Settings())
    return {check.kind: check for check in record.checks if check.part == part}


def statuses(found):
    return [found[kind].status for kind in ("runs", "grid", "convergence")]
