"""The same solvers in each language, written from the textbook, with one term to be spoilt."""
# ruff: noqa: E501  (students' lines)

#: robin-2, with the data passed in. `h / 2` puts k at the half-nodes.
STATIONARY = {
    "solver.py": """
        def solve(L, k, q, f):
            h = 1 / L
            p, r, u = [k(0) / (k(0) + h)], [0], [0] * (L + 1)
            for i in range(1, L):
                a, c = k(i * h + h / 2), k(i * h - h / 2)
                b = a + c + q(i * h) * h * h - c * p[i - 1]
                p.append(a / b); r.append((f(i * h) * h * h + c * r[i - 1]) / b)
            u[L] = (h + k(1) * r[L - 1]) / (k(1) + h - k(1) * p[L - 1])
            for i in range(L - 1, -1, -1):
                u[i] = p[i] * u[i + 1] + r[i]
            return u
    """,
    "solver.cpp": """
        #include <vector>
        typedef double (*Function)(double);
        std::vector<double> solve(int L, Function k, Function q, Function f) {
            double h = 1.0 / L;
            std::vector<double> p{k(0) / (k(0) + h)}, r{0}, u(L + 1);
            for (int i = 1; i < L; i++) {
                double a = k(i * h + h / 2), c = k(i * h - h / 2);
                double b = a + c + q(i * h) * h * h - c * p[i - 1];
                p.push_back(a / b); r.push_back((f(i * h) * h * h + c * r[i - 1]) / b);
            }
            u[L] = (h + k(1) * r[L - 1]) / (k(1) + h - k(1) * p[L - 1]);
            for (int i = L - 1; i >= 0; i--) u[i] = p[i] * u[i + 1] + r[i];
            return u;
        }
    """,
    "solve.m": """
        function u = solve(L, k, q, f)
            h = 1 / L; x = (0:L) * h;
            a = k(x + h / 2); c = k(x - h / 2); d = q(x) * h * h; g = f(x) * h * h;
            p = k(0) / (k(0) + h); r = 0;
            for i = 2:L
                b = a(i) + c(i) + d(i) - c(i) * p(i - 1);
                p(i) = a(i) / b; r(i) = (g(i) + c(i) * r(i - 1)) / b;
            end
            u(L + 1) = (h + k(1) * r(L)) / (k(1) + h - k(1) * p(L));
            for i = L:-1:1, u(i) = p(i) * u(i + 1) + r(i); end
        end
    """,
}

#: heat-3 by the explicit scheme, with a ghost node on the right.
HEAT = {
    "solver.py": """
        from math import exp, pi, sin
        def explicit(N, M):
            h, tau = pi / 2 / N, 1 / M
            u = [[1 + sin(3 * i * h) for i in range(N + 1)]]
            for j in range(M):
                y, r = [*u[j], u[j][N - 1]], 0.25 * tau / h**2
                inner = [y[i] + r * (y[i - 1] - 2 * y[i] + y[i + 1]) + tau * exp(j * tau) for i in range(1, N + 1)]
                u.append([exp((j + 1) * tau), *inner])
            return u
    """,
    "solver.cpp": """
        #include <cmath>
        #include <vector>
        std::vector<std::vector<double>> explicit_(int N, int M) {
            double h = M_PI / 2 / N, tau = 1.0 / M, r = 0.25 * tau / (h * h);
            std::vector<std::vector<double>> u(M + 1, std::vector<double>(N + 1));
            for (int i = 0; i <= N; i++) u[0][i] = 1 + sin(3 * i * h);
            for (int j = 0; j < M; j++) {
                auto y = u[j];
                y.push_back(y[N - 1]);
                u[j + 1][0] = exp((j + 1) * tau);
                for (int i = 1; i <= N; i++)
                    u[j + 1][i] = y[i] + r * (y[i - 1] - 2 * y[i] + y[i + 1]) + tau * exp(j * tau);
            }
            return u;
        }
    """,
    "explicit.m": """
        function u = explicit(N, M)
            h = pi / 2 / N; tau = 1 / M; r = 0.25 * tau / h^2;
            u = zeros(M + 1, N + 1); u(1, :) = 1 + sin(3 * (0:N) * h);
            for j = 0:M - 1
                y = [u(j + 1, :), u(j + 1, N)];
                u(j + 2, :) = [exp((j + 1) * tau), y(2:end-1) + r * diff(y, 2) + tau * exp(j * tau)];
            end
        end
    """,
}

#: For each: the variant, the part, the programs, a slip that all can make, and where that shows.
CASES = {
    "stationary": ("robin-2", "solve", STATIONARY, ("/ (k(1) + h -", "/ (k(1) - h -"), "right"),
    "heat": ("heat-3", "explicit", HEAT, ("exp((j + 1) * tau)", "exp(j * tau)"), "left"),
}
