from math import cos, pi


def sweep(A, B, C, F, end):
    n = len(F)
    p, r = [0], [end]
    for i in range(1, n):
        den = B[i] - A[i] * p[-1]
        p.append(C[i] / den)
        r.append((F[i] + A[i] * r[-1]) / den)
    y = [end]
    for i in range(n - 1, -1, -1):
        y.insert(0, p[i] * y[0] + r[i])
    return y


def solve(k, q, f, L):
    h = 1 / L
    A = [k(i * h) / h**2 for i in range(L)]
    C = [k(i * h) / h**2 for i in range(L)]
    B = [A[i] + C[i] + q(i * h) for i in range(L)]
    F = [f(i * h) for i in range(L)]
    v = sweep(A, B, C, F, 0)
    w = sweep(A, B, C, [0] * L, 1)
    u0 = (F[0] + A[0] * v[L - 1] + C[0] * v[1]) / (B[0] - A[0] * w[L - 1] - C[0] * w[1])
    return [v[i] + u0 * w[i] for i in range(L + 1)]


def exact(x):
    return cos(2 * pi * x) / (6 * pi**2 + 1)


if __name__ == "__main__":
    model = solve(lambda x: 1.5, lambda x: 1, lambda x: cos(2 * pi * x), 1000)
    print("model problem error:", max(abs(model[i] - exact(i / 1000)) for i in range(1001)))
