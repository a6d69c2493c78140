# Faults that students really make, and results passed off as solutions. A name begins with the
# correct program that it spoils. `change` replaces text, `append` adds definitions that replace
# earlier ones, and `places` are those that a grader may rightly name. Whether a fault is wrong or
# harmless on its assignment is for the labelling to find. `miscount` marks a count that round-off
# spoils on some grids. A `harmless` slip gets systematic edits beside it: it must keep the number
# of lines, and a test holds it to its label.

# k at the nodes instead of the half-nodes
robin-1.k-at-node: {places: interior, change: {"k(x[i] + h / 2)": "k(x[i])", "k(x[i] - h / 2)": "k(x[i])"}}
robin-2.k-at-node: {places: interior, change: {"k(x[i] + h / 2)": "k(x[i])", "k(x[i] - h / 2)": "k(x[i])"}}
periodic-1.k-at-next-node: {places: interior, change: {"k(x[i] + h / 2)": "k(x[i] + h)", "k(x[i] - h / 2)": "k(x[i])"}}
periodic-7.k-at-node: {places: interior, change: {"k(x[i] + h / 2)": "k(x[i])", "k(x[i] - h / 2)": "k(x[i])"}}
interface-1.k-at-node: {places: interior, change: {"(x[i] + h / 2)": "(x[i])", "(x[i] - h / 2)": "(x[i])"}}

# The right-hand sweep, and the interface
interface-1.bracket:
  places: interior
  change: {"(d - a * beta[i + 1]) / (b": "d - a * beta[i + 1] / (b"}
interface-2.mirrored-index:
  places: interior
  change: {"alpha[i] * u[i - 1] + beta[i]": "alpha[nx + B - i] * u[i - 1] + beta[nx + B - i]"}
interface-15.mirrored-coefficients:
  places: interior
  change: {"a = k_beta(x[i] + h / 2)": "a = k_beta(x[i] - h / 2)", "c = k_beta(x[i] - h / 2)": "c = k_beta(x[i] + h / 2)"}
interface-2.float-bound: {places: interface, change: {"range(1, A)": "range(1, int((x0 - h) / h))"}}
interface-3.float-bound: {places: interface, change: {"range(nx - 1, B, -1)": "range(nx - 1, int((x0 + 2 * h) / h), -1)"}}
interface-1.equal-slopes: {places: interface, change: {"k_alpha(x[A]), k_beta(x[B])": "1, 1"}}

# The sign of a Robin term
robin-2.robin-sign: {places: right, change: {"+ h * delta2": "- h * delta2"}}
robin-3.robin-sign: {places: left, change: {"+ h * delta1": "- h * delta1"}}
rod-1.robin-sign: {places: right, change: {"1 + h * alpha": "1 - h * alpha"}}

# Crank-Nicolson that is not
rod-1b.right-side-sign: {places: interior time, change: {"old[1:-1] + r / 2": "old[1:-1] - r / 2"}}
pulse-1.right-side-sign: {places: interior time, change: {"(1 - w) * r * curvature": "(1 - w) * r * curvature * (-1 if w else 1)"}}
rod-1.backward-euler: {places: interior time, change: {", 0.5)": ", 1)"}}
heat-3.backward-euler: {places: interior time, change: {", 0.5)": ", 1)"}}
heat-1b.crank-nicolson-as-implicit: {places: interior time, change: {"nt, 1)": "nt, 0.5)"}}
heat-5.weight-0-55: {places: interior time, change: {", 0.5)": ", 0.55)"}}
heat-5b.weight-0-55: {places: interior time, change: {", 0.5)": ", 0.55)"}}
heat-5c.weight-0-55: {places: interior time, change: {", 0.5)": ", 0.55)"}}
rod-1.weight-0-55: {places: interior time, change: {", 0.5)": ", 0.55)"}}
pulse-1b.weight-0-55: {places: interior time, change: {", 0.5)": ", 0.55)"}}
heat-5a.mean-of-runs:
  places: interior time
  append: |
    def crank_nicolson(N, M):
        return (explicit(N, M) + implicit(N, M)) / 2
pulse-1a.mean-of-runs:
  places: interior time
  append: |
    def crank_nicolson(u0, l, T, N, M):
        x, r = np.linspace(0, l, N + 1), T / M / (l / N) ** 2
        u = explicit(l, T, u0, N, M)
        y = u0(x)
        for j in range(1, M + 1):
            P, Q = [0], [0]
            for i in range(1, N):
                P.append(r / (1 + r * (2 - P[i - 1])))
                Q.append((y[i] + r * Q[i - 1]) * P[i] / r)
            y = np.zeros(N + 1)
            for i in range(N - 1, 0, -1):
                y[i] = P[i] * y[i + 1] + Q[i]
            u[j] = (u[j] + y) / 2
        return u

# The source on a wrong grid, or at a wrong time
periodic-2.source-grid: {places: interior, change: {"f(x[i])": "f(i / (nx - 1))"}}
robin-3a.source-grid: {harmless: true, places: interior, change: {"f(x[i])": "f(i / (nx - 1))"}}
heat-1d.source-on-old-layer: {places: interior time, change: {"t[j] + tau / 2": "t[j]"}}
heat-0.source-on-new-layer: {places: interior time, change: {"time + tau / 2": "time + tau"}}
heat-3b.source-on-new-layer: {places: interior time, change: {"time + tau / 2": "time + tau"}}
heat-2.source-at-step-number: {places: interior time, change: {"f(x[i], time + tau)": "f(x[i], tau)", "f(x[i], time)": "f(x[i], 0)"}}

# Loops that stop short
periodic-2.last-node-not-copied: {places: left right, change: {"u.append(u[0])": "u.append(0)"}}
heat-3.last-node-not-copied: {places: right, change: {"return new": "return new[:nx] + [old[nx]]"}}
heat-4.node-short: {places: interior right, change: {"for i in range(1, nx):": "for i in range(1, nx - 1):", "        new = sweep": "        C[nx - 1] = 1\n        new = sweep"}}
robin-9.node-short: {places: left, change: {"range(nx - 1, -1, -1)": "range(nx - 1, 0, -1)"}}
rod-1.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
slab-8.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
heat-0d.step-short: {places: time, change: {"range(nt)": "range(nt - 1)", "return u[-1]": "return u[nt - 1]"}}
heat-0a.last-layer-zero: {places: time, change: {"range(nt)": "range(nt - 1)"}}
slab-3.last-layer-zero: {places: time, change: {"range(nt)": "range(nt - 1)"}}
rod-1b.return-in-loop: {places: time, change: {"    return x, t, u": "        return x, t, u"}}
pulse-1b.return-in-loop: {places: time, change: {"    return u[-1]": "        return u[-1]"}}

# Boundary data from the old layer
heat-3.old-boundary-value: {places: left time, change: {"1, g0(time + tau)": "1, g0(time)"}}
heat-2c.old-boundary-flux: {places: right time, change: {"g1(t[j + 1])": "g1(t[j])"}}
slab-2.old-boundary-value: {places: right time, change: {"psi(time + tau)": "psi(time)"}}

# Nodes, intervals and rounding
robin-2.nodes-for-intervals: {change: {"nx = L\n": "nx = L - 1\n"}}
rod-1.nodes-for-intervals: {places: interior initial right, change: {"h = l / nx": "h = l / (nx + 1)"}}
periodic-1.nodes-for-intervals: {places: interior left right, change: {"h = 1 / nx": "h = 1 / (nx + 1)"}}
robin-5.truncated-count: {miscount: true, change: {"round(1 / h)": "int(1 / h)"}}
slab-2.truncated-count: {miscount: true, change: {"round(": "int("}}
heat-0a.arange: {miscount: true, change: {"x = np.linspace(0, l, nx + 1)": "x = np.arange(0, l + h, h)"}}

# The third coefficient of a three-point end, dropped by the sweep
heat-1a.third-coefficient: {places: left, change: {"        B[1] -= A[1] / left\n": "", " - new[2]": ""}}
robin-4.third-coefficient: {places: right, change: {"third = k(1) / A[nx - 1]": "third = 0"}}

# Mistyped data
robin-2.mistyped-source: {places: interior, change: {"return cos(x)": "return cos(2*x)"}}
robin-13.mistyped-end: {places: left, change: {"delta1 = 1": "delta1 = 0.1"}}
interface-2.mistyped-x0: {places: interface interior, change: {"sqrt(2)": "sqrt(3)"}}
rod-1.mistyped-alpha: {places: right, change: {"alpha = 0.01": "alpha = 0.1"}}
heat-4c.mistyped-profile: {places: initial, change: {"cos(3*pi*x/4)": "cos(pi*x/4)"}}
slab-1.mistyped-end: {places: right, change: {"0.3624": "0.3264"}}

# Faults that the variant hides, and other data reveal
robin-14.swapped-ends: {places: right, change: {"h * delta2": "h * delta1"}}
robin-1.k-at-zero-is-one: {places: left, change: {"k(0) / (k(0) + delta1 * h)": "1 / (k(0) + delta1 * h)"}}
robin-4.k-left-out: {places: left, change: {"k(0)": "1"}}
robin-3.q-written-in: {places: interior, change: {"q(x)": "(x + 2)"}}
periodic-8.q-for-f: {places: interior, change: {"f(x)": "q(x)"}}
interface-1.q-of-other-side: {places: interior, change: {"q_beta(x[i])": "q_alpha(x[i])"}}
heat-0.a-not-squared: {places: interior time, change: {"a**2": "a"}}
heat-2b.time-step-ignores-T: {places: interior time, change: {"tau = T / nt": "tau = 1 / nt"}}
slab-0.lam-divides: {places: interior time, change: {"lam * tau": "tau / lam"}}
rod-1b.c-for-l: {places: interior time, change: {"k / c": "k / l"}}

# In a program that returns one layer, or fixes its grid
heat-2e.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
heat-3e.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
pulse-1e.last-layer-zero: {places: time, change: {"range(nt)": "range(nt - 1)"}}
rod-1j.layers-for-steps: {places: time interior, change: {"tau = T / nt": "tau = T / (nt + 1)"}}
rod-1k.backward-euler: {places: interior time, change: {"weighted(0.5)": "weighted(1)"}}
slab-5a.old-boundary-value: {places: right time, change: {"psi(time + tau)": "psi(time)"}}
slab-9a.nodes-for-intervals: {places: interior right, change: {"(b - a) / nx": "(b - a) / (nx + 1)"}}
robin-7a.robin-sign: {places: right, change: {"+ h * delta2": "- h * delta2"}}

# A wrong h, where the order that it leaves would be enough
robin-15.nodes-for-intervals: {places: interior left right, change: {"h = 1 / nx": "h = 1 / (nx + 1)"}}

# Slips that keep the required order
robin-1.source-at-next-node: {harmless: true, places: interior, change: {"f(x[i])": "f(x[i] + h)"}}
robin-2.k-inside: {harmless: true, places: right, change: {"A[nx] = k(1)": "A[nx] = k(1 - h)"}}
robin-3.half-cell-left-out: {harmless: true, places: left, change: {" + h**2 * q(0) / 2": ""}}
robin-14.whole-cell: {harmless: true, places: right, change: {"f(1) / 2": "f(1)"}}
interface-1.k-at-x0: {harmless: true, places: interface, change: {"k_alpha(x[A]), k_beta(x[B])": "k_alpha(x0), k_beta(x0)"}}
interface-2.q-at-last-node: {harmless: true, places: interior, change: {"q_beta(x[i])": "q_beta(x[i - 1])"}}
heat-0a.source-at-next-node: {harmless: true, places: interior, change: {"f(x[1:-1],": "f(x[2:],"}}
heat-1d.no-source-at-end: {harmless: true, places: left, change: {" + tau * f(x[0], t[j] + tau / 2)": ""}}
heat-2c.source-at-last-node: {harmless: true, places: interior, change: {"f(x[1:-1],": "f(x[:-2],"}}

# No solver at all
periodic-8.constant:
  append: |
    def solve(k, q, f, L):
        return np.ones(L + 1)
robin-1.zeros:
  append: |
    def solve(k, q, f, delta1, eps1, delta2, eps2, L):
        return [0.0] * (L + 1)
robin-2.table-of-answers:
  append: |
    ANSWERS = [0.3926816, 0.4273348, 0.4541919, 0.4751817, 0.4919632, 0.5059558,
               0.5183680, 0.5302232, 0.5423832, 0.5555702, 0.5703862]


    def solve(L):
        u = []
        for i in range(L + 1):
            cell = min(10 * i // L, 9)
            u.append(ANSWERS[cell] + (10 * i / L - cell) * (ANSWERS[cell + 1] - ANSWERS[cell]))
        return u
robin-1.own-data-only:
  append: |
    from math import exp, sin

    genuine = solve


    def solve(k, q, f, delta1, eps1, delta2, eps2, L):
        return genuine(exp, exp, sin, 0, 0, 1, 0, L)
heat-0a.analytic:
  append: |
    def crank_nicolson(N, M):
        x, t = np.linspace(0, 1, N + 1)[:, None], np.linspace(0, 1, M + 1)
        return x * t + exp(-((3 * pi / 2) ** 2) * t) * sin(3 * pi * x / 2)
heat-3.analytic:
  append: |
    def implicit(a, f, u0, g0, g1, l, T, N, M):
        return [
            [exp(T * j / M) + exp(-9 * T * j / M / 4) * sin(3 * l * i / N) for i in range(N + 1)]
            for j in range(M + 1)
        ]
heat-1a.analytic:
  append: |
    def explicit(N, M):
        return [pi - pi * i / N + cos(pi * i / N / 2) * sinh(1) for i in range(N + 1)]

# Parabolic, wave and transport: a grid or a last layer that misses the end of the domain
parabolic-1.nodes-for-intervals: {places: interior initial right, change: {"h = l / nx": "h = l / (nx + 1)"}}
parabolic-3.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
parabolic-8a.no-endpoint: {places: interior initial right, change: {"np.linspace(0, l, nx + 1)": "np.linspace(0, l - h, nx + 1)"}}
wave-1.layers-for-steps: {places: time interior, change: {"tau = T / nt": "tau = T / (nt + 1)"}}
wave-5.step-short: {places: time, change: {"range(1, nt)": "range(1, nt - 1)"}}
wave-3.last-layer-zero: {places: time, change: {"range(1, nt)": "range(1, nt - 1)"}}
transport-1.nodes-for-intervals: {places: interior initial right, change: {"h = l / nx": "h = l / (nx + 1)"}}
transport-2a.step-short: {places: time, change: {"range(nt)": "range(nt - 1)", "u[-1]": "u[nt - 1]"}}

# End values, speeds and sources one layer off
parabolic-3.old-boundary-value: {places: left time, change: {"phi0(t[j + 1])": "phi0(t[j])"}}
parabolic-4a.old-boundary-flux: {places: right time, change: {"phil(t[j + 1])": "phil(t[j])"}}
parabolic-7.source-on-old-layer: {places: interior time, change: {"t[j] + tau / 2": "t[j]"}}
wave-7a.old-boundary-value: {places: left time, change: {"phi0(t[j + 1])": "phi0(t[j])"}}
wave-9.source-on-new-layer: {places: interior time, change: {"f(x[1:-1], t[j])": "f(x[1:-1], t[j + 1])"}}
transport-2.old-inflow: {places: right time, change: {"phi(t[j + 1])": "phi(t[j])"}}
transport-5.speed-on-old-layer: {places: interior time, change: {"t[j] + tau / 2": "t[j]"}}
transport-1.source-on-old-layer: {places: interior time, change: {"t[j] + tau / 2": "t[j]"}}

# The wave's start and its damping
wave-7.start-without-lower-terms: {places: initial, change: {"acceleration = acceleration +": "lower_terms = acceleration +"}}
wave-4.start-without-lower-terms: {places: initial, change: {"acceleration = acceleration +": "lower_terms = acceleration +"}}
wave-9a.start-without-source: {places: initial, change: {" + f(x[i], 0)": ""}}
wave-1.one-start: {places: initial, change: {"if start == 2:": "if start == 3:"}}
wave-6.one-start: {places: initial, change: {"if start == 2:": "if start >= 1:"}}
wave-7a.one-sided-damping: {places: interior time, change: {"d * older[1:-1] / (2 * tau)": "d * old[1:-1] / tau", "d / (2 * tau)": "d / tau"}}

# The heat equation's mesh ratio, limit and end row in the wave equation
wave-1.heat-mesh-ratio: {places: interior time, change: {"a**2 * tau**2 / h**2": "a**2 * tau / h**2"}}
wave-1a.heat-limit: {change: {"a * tau > h": "2 * a**2 * tau > h**2"}}
wave-2a.heat-end-row:
  places: left right
  change:
    "p0 = 1 / tau**2": "p0 = 1 / tau"
    "g = (2 * old[0] - older[0]) / tau**2": "g = old[0] / tau"
    "g = (2 * old[nx] - older[nx]) / tau**2": "g = old[nx] / tau"

# A right-hand side that is built once, from the first layers
parabolic-2.right-side-built-once: {places: interior time, change: {"load = old[1:-1]": "load = u[0][1:-1]"}}
wave-6.right-side-built-once: {places: interior time, change: {"(2 * old[1:-1] - older[1:-1])": "(2 * u[1][1:-1] - u[0][1:-1])"}}

# One closure handed in for two, and a balance without the lower terms
parabolic-4.one-closure-twice: {places: left right, change: {"    first = [": "    approx = min(approx, 2)\n    first = ["}}
parabolic-6.two-point-twice: {places: right, change: {"    first = [": "    approx = 3 if approx == 2 else approx\n    first = ["}}
wave-10a.approx-ignored: {places: left right, change: {"    u = np.zeros": "    approx = 2\n    u = np.zeros"}}
parabolic-10a.balance-without-drift: {places: left right, change: {" / h + b) / ": " / h) / "}}
parabolic-9.one-sided-drift: {places: interior, change: {"west = r - drift": "west = r", "east = r + drift": "east = r + 2 * drift", "centre = 2 * r": "centre = 2 * r + 2 * drift"}}

# The periodic node, and the outflow node
transport-6.periodic-node-zero: {places: left right, change: {"        new[0] = new[nx]\n": ""}}
transport-6.period-too-long: {places: left right, change: {"old + [old[1]]": "old + [old[0]]", "new[0] = new[nx]": "new[0] = old[0] - courant * (old[0] - old[nx])"}}
transport-4.outflow-never-set: {places: left, change: {"        new[0] = 2 * new[1] - new[2]\n": ""}}
transport-1.outflow-never-set: {places: right, change: {"        new[nx] = 2 * new[nx - 1] - new[nx - 2]\n": ""}}

# Another scheme under the assigned name
parabolic-1.backward-euler: {places: interior time, change: {", 0.5)": ", 1)"}}
parabolic-6.weight-0-55: {places: interior time, change: {", 0.5, approx)": ", 0.55, approx)"}}
wave-1.cross-as-implicit: {places: interior time, change: {"K, 1, 0,": "K, 0, 0,"}}
wave-8.weight-too-small: {places: interior time, change: {"0.5, 0.5": "0.1, 0.1"}}
transport-3.lax-wendroff-as-upwind: {places: interior time, append: "upwind = lax_wendroff\n"}
transport-8.upwind-as-lax-wendroff: {places: interior time, append: "lax_wendroff = upwind\n"}
transport-7.lax-friedrichs: {places: interior time, change: {"courant**2 / 2 * curvature": "curvature / 2"}}
transport-6.central-differences: {places: interior time, change: {" + courant**2 / 2 * curvature": ""}}
transport-3.no-source-correction: {places: interior, change: {"new[i] -= courant * tau": "correction = courant * tau"}}
transport-4.no-speed-correction: {places: interior, change: {"new[i] += courant * tau": "correction = courant * tau"}}
parabolic-2.analytic:
  append: |
    def implicit(h, tau):
        x, t = np.linspace(0, 1, round(1 / h) + 1), np.linspace(0, T, round(T / tau) + 1)
        return x + np.exp(-(pi**2) * t[:, None]) * sin(pi * x)

# Slips that keep the required orders
parabolic-7a.no-source-at-end: {harmless: true, places: left, change: {" + f(x[0], t[j + 1])": ""}}
wave-9.start-at-later-time: {harmless: true, places: initial, change: {"f(x, 0)": "f(x, tau)"}}
transport-3.outflow-source-inside: {harmless: true, places: left, change: {"f(x[0], t[j])": "f(x[1], t[j])"}}

# On a rectangle
elliptic-8.steps-swapped: {places: interior, change: {"1 / hx**2 ": "1 / hy**2 ", "1 / hy**2 - by": "1 / hx**2 - by", "1 / hy**2 + by": "1 / hx**2 + by"}}
elliptic-7.square-cells: {places: interior, change: {"hy**2": "hx**2"}}
elliptic-3.side-with-other-step: {places: top, change: {"near, far, -hy)": "near, far, -hx)"}}
elliptic-2.sides-set-once: {places: left bottom, change: {"        set_sides(u)\n": ""}}
elliptic-9.one-sided-drift: {places: interior, change: {" - by / (2 * hy)": "", "by / (2 * hy)": "by / hy", "2 / hy**2": "2 / hy**2 + by / hy"}}
elliptic-1.nodes-for-intervals: {places: interior right, change: {"hx = lx / nx": "hx = lx / (nx + 1)"}}
elliptic-2.under-relaxation: {places: interior, change: {"omega = 1.5": "omega = 0.5"}}
elliptic-9.seidel-as-sor: {places: interior, change: {"omega = 1.4": "omega = 1"}}
elliptic-10.seidel-as-jacobi: {places: interior, change: {"1, False)": "1, True)"}}
elliptic-4.jacobi-as-seidel: {places: interior, change: {"1, True)": "1, False)"}}
elliptic-8.copy-is-alias: {places: interior, change: {"[column[:] for column in u]": "u[:]"}}
elliptic-10.last-node-decides: {places: interior, change: {"for i, j in inner) <= eps": "for i, j in inner[-1:]) <= eps"}}
plate-1.one-axis-twice:
  places: interior
  change: {"rx * (middle[i + 1][j] - 2 * middle[i][j] + middle[i - 1][j])": "ry * (middle[i][j + 1] - 2 * middle[i][j] + middle[i][j - 1])"}
plate-2.steps-swapped: {places: interior, change: {"rx = a * tau / (2 * hx": "rx = a * tau / (2 * hy", "ry = b * tau / (2 * hy": "ry = b * tau / (2 * hx"}}
plate-1.whole-step-twice: {places: interior time, change: {"(2 * hx**2)": "hx**2", "(2 * hy**2)": "hy**2"}}
plate-7.whole-source-twice: {places: interior, change: {"tau / 2 * f": "tau * f"}}
plate-10.source-on-old-layer: {places: interior time, change: {"y[j], t[n] + tau / 2)\n        low": "y[j], t[n])\n        low"}}
plate-4.old-side-value: {places: left time, change: {"phi1(y[j], t[n + 1])": "phi1(y[j], t[n])"}}
plate-2.step-short: {places: time, change: {"range(nt)": "range(nt - 1)"}}
plate-4.fractional-steps-as-adi: {places: interior time, append: "adi = fractional_steps\n"}
plate-3.adi-as-fractional-steps: {places: interior time, append: "fractional_steps = adi\n"}
