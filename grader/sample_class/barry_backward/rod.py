import numpy as np
from scipy.optimize import brentq


def tdma(a, b, c, d):
    n = len(d)
    cp, dp = np.zeros(n), np.zeros(n)
    for i in range(n):
        m = b[i] - a[i] * cp[i - 1]
        cp[i] = c[i] / m
        dp[i] = (d[i] - a[i] * dp[i - 1]) / m
    for i in range(n - 2, -1, -1):
        dp[i] -= cp[i] * dp[i + 1]
    return dp


def implicit(k, c, alpha, psi, x, t):
    dx, dt = x[1] - x[0], t[1] - t[0]
    r = k * dt / (c * dx**2)
    sub, main, sup = (np.full(len(x), value) for value in (-r, 1 + 2 * r, -r))
    sub[0], main[0], sup[0] = 0, 1, 0
    sub[-1], main[-1], sup[-1] = -2 * r, 1 + 2 * r * (1 + alpha * dx / k), 0
    U = [psi(x)]
    for _ in t[1:]:
        d = U[-1].copy()
        d[0] = 0
        U.append(tdma(sub, main, sup, d))
    return np.array(U)


def crank_nicolson(k, c, alpha, psi, x, t):
    dx, dt = x[1] - x[0], t[1] - t[0]
    r = k * dt / (2 * c * dx**2)
    # half of the Laplacian from each of the two layers
    sub, main, sup = (np.full(len(x), value) for value in (-r - r, 1 + 2 * r + 2 * r, -r - r))
    sub[0], main[0], sup[0] = 0, 1, 0
    sub[-1], main[-1], sup[-1] = -4 * r, 1 + 4 * r * (1 + alpha * dx / k), 0
    U = [psi(x)]
    for _ in t[1:]:
        d = U[-1].copy()
        d[0] = 0
        U.append(tdma(sub, main, sup, d))
    return np.array(U)


def characteristic(mu):
    return mu * np.cos(mu) + 0.5 * np.sin(mu)


MU = np.array([brentq(characteristic, np.pi * (n + 0.5), np.pi * (n + 1)) for n in range(200)])
A = np.pi * np.sin(MU) / (np.pi**2 - MU**2) / (0.5 - np.sin(2 * MU) / (4 * MU))


def exact(x, t):
    return np.sum(A * np.sin(MU * x / 2) * np.exp(-0.005 * MU**2 * t))
