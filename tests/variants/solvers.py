"""Student-style programs for the generated variants and the examples in the manual."""

from tests.grader.handing_in import SWEEP

#: The weighted scheme for c u_t = A u + s(t), given the rows of A and s at any time.
MARCH = (
    SWEEP
    + """

def march(u, rows, c, T, steps, sigma):
    tau, n = T / steps, len(u)
    layers = [u]
    for j in range(steps):
        lo, mid, up, src, _ = rows(j * tau)
        rhs = [c * u[i] / tau + (1 - sigma) * (mid[i] * u[i] + src[i]) for i in range(n)]
        for i in range(1, n):
            rhs[i] += (1 - sigma) * lo[i] * u[i - 1]
            rhs[i - 1] += (1 - sigma) * up[i - 1] * u[i]
        lo, mid, up, src, fixed = rows((j + 1) * tau)
        a, b = [-sigma * v for v in lo], [c / tau - sigma * v for v in mid]
        e, d = [-sigma * v for v in up], [r + sigma * s for r, s in zip(rhs, src)]
        for i, value in fixed.items():
            a[i], b[i], e[i], d[i] = 0, 1, 0, value
        u = sweep(a, b, e, d)
        layers.append(u)
    return layers
"""
)


def _parts(arguments, **weights):
    return "".join(
        f"\n\ndef {name}({arguments}):\n    return weighted({weight}, {arguments})\n"
        for name, weight in weights.items()
    )


_HEAT = "a, l, T, gamma0, delta0, gamma1, delta1, f, u0, g0, g1, N, M"
HEAT = f"""{MARCH}

def weighted(sigma, {_HEAT}):
    h = l / N
    r = a * a / h**2

    def rows(t):
        lo, mid, up = [r] * (N + 1), [-2 * r] * (N + 1), [r] * (N + 1)
        src, fixed = [f(i * h, t) for i in range(N + 1)], dict()
        up[0] = lo[N] = 2 * r
        for i, gamma, delta, g in ((0, gamma0, delta0, g0), (N, gamma1, delta1, g1)):
            if gamma == 0:
                fixed[i] = g(t) / delta
            else:
                mid[i] -= 2 * h * r * delta / gamma
                src[i] += 2 * h * r * g(t) / gamma
        return lo, mid, up, src, fixed

    return march([u0(i * h) for i in range(N + 1)], rows, 1, T, M, sigma)
""" + _parts(_HEAT, explicit=0, implicit=1, crank_nicolson=0.5)

_REACTOR = "l, T, D, v, r, f, u0, feed, beta, g, N, M"
REACTOR = f"""{MARCH}

def weighted(sigma, {_REACTOR}):
    h = l / N
    west, east = D / h**2 + v / (2 * h), D / h**2 - v / (2 * h)

    def rows(t):
        lo, up = [west] * (N + 1), [east] * (N + 1)
        mid = [-west - east - r(i * h) for i in range(N + 1)]
        src = [f(i * h, t) for i in range(N + 1)]
        up[0] = lo[N] = west + east
        mid[0] -= west * 2 * h * v / D
        src[0] += west * 2 * h * v / D * feed(t)
        mid[N] -= east * 2 * h * beta(t) / D
        src[N] += east * 2 * h * g(t) / D
        return lo, mid, up, src, dict()

    return march([u0(i * h) for i in range(N + 1)], rows, 1, T, M, sigma)
""" + _parts(_REACTOR, implicit=1, crank_nicolson=0.5)

_BALL = "R, T, k, c, alpha, u_env, psi, I, K"
BALL = f"""{MARCH}

def weighted(sigma, {_BALL}):
    h = R / I
    faces = [0] + [(i + 0.5) * h for i in range(I)] + [R]
    volume = [(faces[i + 1] ** 3 - faces[i] ** 3) / 3 for i in range(I + 1)]
    lo = [k * faces[i] ** 2 / h / volume[i] for i in range(I + 1)]
    up = [k * faces[i + 1] ** 2 / h / volume[i] for i in range(I)] + [0]
    mid = [-lo[i] - up[i] for i in range(I + 1)]
    loss = alpha * R**2 / volume[I]
    mid[I] -= loss
    rows = lo, mid, up, [0] * I + [loss * u_env], dict()
    return march([u_env + psi(i * h) for i in range(I + 1)], lambda t: rows, c, T, K, sigma)
""" + _parts(_BALL, implicit=1, crank_nicolson=0.5)

CLAIMS = """\
claims:
  implicit: {order: O(tau + h^2), stability: unconditional}
  crank_nicolson: {order: O(tau^2 + h^2), stability: unconditional}
"""
HEAT_CLAIMS = CLAIMS + "  explicit: {order: O(tau + h^2), stability: tau <= h^2/(2*a^2)}\n"
