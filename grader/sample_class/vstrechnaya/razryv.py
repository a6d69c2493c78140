"""Задача с разрывными коэффициентами, встречная прогонка."""

import math


def solve(k_alpha, q_alpha, f_alpha, k_beta, q_beta, f_beta, x0, u0, u1, L):
    h = 1 / L
    la = int(x0 * L)
    lb = la + 1
    alpha = [0.0] * (L + 1)
    beta = [0.0] * (L + 1)

    # слева направо
    beta[0] = u0
    for l in range(1, la):
        a, c = k_alpha(l * h + h / 2), k_alpha(l * h - h / 2)
        b = -(a + c + q_alpha(l * h) * h * h)
        d = -f_alpha(l * h) * h * h
        alpha[l] = -a / (b + c * alpha[l - 1])
        beta[l] = (d - c * beta[l - 1]) / (b + c * alpha[l - 1])

    # справа налево, первый шаг по формуле из методички
    for l in range(L - 1, lb, -1):
        a, c = k_beta(l * h + h / 2), k_beta(l * h - h / 2)
        b = -(a + c + q_beta(l * h) * h * h)
        d = -f_beta(l * h) * h * h
        if l == L - 1:
            alpha[l] = -c / b
            beta[l] = (d - c * u1) / b
        else:
            alpha[l] = -c / (b + a * alpha[l + 1])
            beta[l] = (d - a * beta[l + 1]) / (b + a * alpha[l + 1])

    ka, kb = k_alpha(la * h), k_beta(lb * h)
    u = [0.0] * (L + 1)
    u[la] = u[lb] = (ka * beta[la - 1] + kb * beta[lb + 1]) / (
        ka * (1 - alpha[la - 1]) + kb * (1 - alpha[lb + 1])
    )
    for l in range(la - 1, -1, -1):
        u[l] = alpha[l] * u[l + 1] + beta[l]
    for l in range(lb + 1, L):
        u[l] = alpha[l] * u[l - 1] + beta[l]
    u[L] = u1
    return u


def exact(x):
    x0 = 1 / math.sqrt(2)
    # k = 1 с обеих сторон; слева f/q = 1 = u(0)
    lam = math.sqrt(math.exp(-0.5))
    mu = math.cos(x0) / math.exp(-0.5)
    s, c = math.sinh(lam * (1 - x0)), math.cosh(lam * (1 - x0))
    v = (1 / math.tanh(x0) + lam * mu * (c - 1) / s) / (1 / math.tanh(x0) + lam * c / s)
    if x <= x0:
        return 1 + (v - 1) * math.sinh(x) / math.sinh(x0)
    return mu + ((v - mu) * math.sinh(lam * (1 - x)) - mu * math.sinh(lam * (x - x0))) / s


print("x      модельная задача")
for i in range(11):
    print(f"{i / 10:.1f}    {exact(i / 10):.6f}")
