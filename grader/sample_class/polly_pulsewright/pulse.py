from math import exp

import matplotlib.pyplot as plt


def start(T0, x0, h, N):
    return [T0 * (i * h - x0) ** 2 * exp(-((i * h - x0) ** 2)) for i in range(N + 1)]


def explicit(T0, x0, l, T, N, M):
    h, tau = l / N, T / M
    layers = [start(T0, x0, h, N)]
    for _ in range(M):
        u = layers[-1]
        inner = [u[i] + tau / h**2 * (u[i + 1] - 2 * u[i] + u[i - 1]) for i in range(1, N)]
        layers.append([0, *inner, 0])
    return layers


def crank_nicolson(T0, x0, l, T, N, M):
    h, tau = l / N, T / M
    r = tau / (2 * h**2)
    layers = [start(T0, x0, h, N)]
    for _ in range(M):
        u = layers[-1]
        xi, eta = [0] * N, [0] * N
        for i in range(1, N):
            right_side = r * u[i - 1] + (1 - 2 * r) * u[i] + r * u[i + 1]
            xi[i] = r / (1 + 2 * r - r * xi[i - 1])
            eta[i] = (right_side + r * eta[i - 1]) / (1 + 2 * r - r * xi[i - 1])
        new = [0] * (N + 1)
        for i in range(N - 1, 0, -1):
            new[i] = xi[i] * new[i + 1] + eta[i]
        layers.append(new)
    return layers


for scheme in (explicit, crank_nicolson):
    for steps in (100, 200):
        result = scheme(52 / 15, 5, 10, 1, 100, steps)
        for moment in (0, 0.1, 0.2, 0.3, 0.5, 1):
            plt.plot(result[round(moment * steps)], label=f"t = {moment}")
        plt.title(f"{scheme.__name__}, tau = {1 / steps}")
        plt.show()
