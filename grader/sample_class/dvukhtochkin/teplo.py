import matplotlib.pyplot as plt
import numpy as np

a = 2
l = np.pi
T = 1


def f(x, t):
    return np.cos(x / 2) * np.exp(t)


def exact(x, t):
    return np.pi - x + np.cos(x / 2) * np.sinh(t)


def shema(N, M, sigma):
    h, tau = l / N, T / M
    gamma = a**2 * tau / h**2
    x = np.linspace(0, l, N + 1)
    y = np.zeros((N + 1, M + 1))
    y[:, 0] = np.pi - x
    for j in range(M):
        F = y[:, j] + tau * f(x, (j + 0.5) * tau)
        F[1:N] += (1 - sigma) * gamma * (y[2:, j] - 2 * y[1:N, j] + y[:-2, j])
        # слева -u_x = 1, то есть y[0] = y[1] + h
        alpha, beta = [1], [h]
        for i in range(1, N):
            z = 1 + sigma * gamma * (2 - alpha[-1])
            alpha.append(sigma * gamma / z)
            beta.append((F[i] + sigma * gamma * beta[-1]) / z)
        for i in range(N - 1, -1, -1):
            y[i, j + 1] = alpha[i] * y[i + 1, j + 1] + beta[i]
    return y


def explicit(N, M):
    return shema(N, M, 0)


def implicit(N, M):
    return shema(N, M, 1)


def crank_nicolson(N, M):
    return shema(N, M, 0.5)


N = int(input("N = "))
M = int(input("M = "))
for metod in (explicit, implicit, crank_nicolson):
    plt.plot(metod(N, M)[:, -1], label=metod.__name__)
plt.legend()
plt.show()
