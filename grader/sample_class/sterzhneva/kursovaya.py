from math import cos, exp, pi, sin

l, T = 2, 20
k, c, alpha = 0.04, 2, 0.01


def raschet(I, K, sigma):
    h_x, h_t = l / I, T / K
    g = k * h_t / (c * h_x**2)
    bio = alpha * h_x / k
    sloi = [[sin(pi * i / I) for i in range(I + 1)]]
    for _ in range(K):
        u = sloi[-1]
        p, q = [0], [0]
        for i in range(1, I):
            F = u[i] + (1 - sigma) * g * (u[i - 1] - 2 * u[i] + u[i + 1])
            z = 1 + sigma * g * (2 - p[-1])
            p.append(sigma * g / z)
            q.append((F + sigma * g * q[-1]) / z)
        # правый конец: баланс тепла в половине ячейки
        F = u[I] + 2 * (1 - sigma) * g * (u[I - 1] - (1 + bio) * u[I])
        v = [0.0] * (I + 1)
        v[I] = (F + 2 * sigma * g * q[-1]) / (1 + 2 * sigma * g * (1 + bio - p[-1]))
        for i in range(I - 1, 0, -1):
            v[i] = p[i] * v[i + 1] + q[i]
        sloi.append(v)
    return sloi


def implicit(I, K):
    return raschet(I, K, 1)


def crank_nicolson(I, K):
    return raschet(I, K, 0.5)


def koren(n):
    a, b = pi * (n + 0.5), pi * (n + 1)
    for _ in range(60):
        m = (a + b) / 2
        if (m * cos(m) + alpha * l / k * sin(m)) * (-1) ** n > 0:
            a = m
        else:
            b = m
    return a


KORNI = [koren(n) for n in range(300)]


def exact(x, t):
    summa = 0
    for mu in KORNI:
        A = pi * sin(mu) / (pi**2 - mu**2) / (0.5 - sin(2 * mu) / (4 * mu))
        summa += A * sin(mu * x / l) * exp(-k / c * (mu / l) ** 2 * t)
    return summa


print("   I     K   погрешность")
for n in range(6):
    I, K = 4 * 2**n, 10 * 4**n
    posledniy = implicit(I, K)[-1]
    print(I, K, max(abs(posledniy[i] - exact(i * l / I, T)) for i in range(I + 1)))
