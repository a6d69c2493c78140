import matplotlib.pyplot as plt
import numpy as np

delta1, eps1 = 1, 0
delta2, eps2 = 1, 1


def solve(L):
    x = np.linspace(0, 1, L + 1)
    h = x[1] - x[0]
    lower = np.exp(x - h / 2)
    upper = np.exp(x + h / 2)
    diag = -(lower + upper + np.exp(x) * h**2)
    rhs = -np.cos(x) * h**2

    # boundary conditions
    upper[0], diag[0], rhs[0] = 1, -1 - delta1 * h, -eps1 * h
    lower[L], diag[L], rhs[L] = np.e, -np.e + delta2 * h, -eps2 * h

    # Thomas algorithm
    for i in range(1, L + 1):
        w = lower[i] / diag[i - 1]
        diag[i] -= w * upper[i - 1]
        rhs[i] -= w * rhs[i - 1]
    u = rhs / diag
    for i in reversed(range(L)):
        u[i] = (rhs[i] - upper[i] * u[i + 1]) / diag[i]
    return x, u


def exact(x):
    k, q, f = np.exp(0.5), np.exp(0.5), np.cos(0.5)
    # lambda = 1, so u = C1 e^x + C2 e^-x + f/q
    a11, a12, b1 = k - delta1, -k - delta1, delta1 * f / q - eps1
    a21, a22, b2 = (k + delta2) * np.e, (delta2 - k) / np.e, eps2 - delta2 * f / q
    det = a11 * a22 - a12 * a21
    C1 = (b1 * a22 - a12 * b2) / det
    C2 = (a11 * b2 - b1 * a21) / det
    return C1 * np.exp(x) + C2 * np.exp(-x) + f / q


for intervals in (10, 100, 1000):
    plt.plot(*solve(intervals), label=f"L = {intervals}")
plt.legend()
plt.show()
