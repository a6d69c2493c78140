import numpy as np

X0 = 1 / np.sqrt(10)


def k(x):
    return np.cos(x) + 2 if x < X0 else np.sin(x) + 2


def f(x):
    return 2 * x if x < X0 else 0


def solve(h):
    n = round(1 / h)
    A = int(X0 / h)
    B = A + 1
    p, r = np.zeros(n + 1), np.zeros(n + 1)
    r[0] = 1
    for i in range(1, A):
        west, east = k((i - 0.5) * h), k((i + 0.5) * h)
        den = west + east + h**2 - west * p[i - 1]
        p[i], r[i] = east / den, (f(i * h) * h**2 + west * r[i - 1]) / den
    for i in range(n - 1, B, -1):
        west, east = k((i - 0.5) * h), k((i + 0.5) * h)
        den = west + east + h**2 - east * p[i + 1]
        p[i], r[i] = west / den, (f(i * h) * h**2 + east * r[i + 1]) / den

    u = np.zeros(n + 1)
    # the two halves meet smoothly: equal values and equal slopes
    u[A] = u[B] = (r[A - 1] + r[B + 1]) / (2 - p[A - 1] - p[B + 1])
    for i in range(A - 1, -1, -1):
        u[i] = p[i] * u[i + 1] + r[i]
    for i in range(B + 1, n):
        u[i] = p[i] * u[i - 1] + r[i]
    return u


n = 10
while np.abs(solve(1 / n) - solve(0.5 / n)[::2]).max() > 1e-4:
    n *= 2
np.savetxt("C:/Users/floyd/Desktop/answer.txt", solve(1 / n)[:: n // 10])
