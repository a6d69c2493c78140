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

#: transport-1 by the upwind scheme.
TRANSPORT = {
    "solver.py": """
        from math import exp
        def upwind(N, K, T):
            tau, u = T / K, [[exp(i / N) for i in range(N + 1)]]
            for j in range(K):
                y, t = u[j], (j + 1) * tau
                inner = [y[i] - 8 * tau * N * (y[i] - y[i - 1]) + tau * j * tau for i in range(1, N + 1)]
                u.append([exp(-8 * t) + t * t / 2, *inner])
            return u
    """,
    "solver.cpp": """
        #include <cmath>
        #include <vector>
        std::vector<std::vector<double>> upwind(int N, int K, double T) {
            double tau = T / K;
            std::vector<std::vector<double>> u(K + 1, std::vector<double>(N + 1));
            for (int i = 0; i <= N; i++) u[0][i] = exp(1.0 * i / N);
            for (int j = 0; j < K; j++) {
                double t = (j + 1) * tau;
                u[j + 1][0] = exp(-8 * t) + t * t / 2;
                for (int i = 1; i <= N; i++)
                    u[j + 1][i] = u[j][i] - 8 * tau * N * (u[j][i] - u[j][i - 1]) + tau * j * tau;
            }
            return u;
        }
    """,
    "upwind.m": """
        function u = upwind(N, K, T)
            tau = T / K; u = zeros(K + 1, N + 1); u(1, :) = exp((0:N) / N);
            for j = 0:K - 1
                y = u(j + 1, :); t = (j + 1) * tau;
                u(j + 2, :) = [exp(-8 * t) + t * t / 2, y(2:end) - 8 * tau * N * diff(y) + tau * j * tau];
            end
        end
    """,
}

#: wave-1 by the cross scheme, with the option that chooses how the first layer is found.
WAVE = {
    "solver.py": """
        def explicit(N, K, start, a, l, T, psi1, psi2, phi0, phil):
            h, tau = l / N, T / K
            r, y = (a * tau / h) ** 2, [psi1(i * h) for i in range(N + 1)]
            bend = lambda y, i: r * (y[i - 1] - 2 * y[i] + y[i + 1])
            first = [y[i] + tau * psi2(i * h) + (start - 1) * bend(y, i) / 2 for i in range(1, N)]
            u = [y, [phi0(tau), *first, phil(tau)]]
            for j in range(2, K + 1):
                inner = [2 * u[-1][i] - u[-2][i] + bend(u[-1], i) for i in range(1, N)]
                u.append([phi0(j * tau), *inner, phil(j * tau)])
            return u
    """,
    "solver.cpp": """
        #include <vector>
        using Row = std::vector<double>;
        using F = double (*)(double);
        std::vector<Row> explicit_(int N, int K, int start, double a, double l, double T, F psi1, F psi2, F phi0, F phil) {
            double h = l / N, tau = T / K, r = a * tau / h * a * tau / h;
            std::vector<Row> u(K + 1, Row(N + 1));
            for (int i = 0; i <= N; i++) u[0][i] = psi1(i * h);
            for (int j = 1; j <= K; j++) {
                Row &y = u[j - 1];
                for (int i = 1; i < N; i++) {
                    double bend = r * (y[i - 1] - 2 * y[i] + y[i + 1]);
                    u[j][i] = j == 1 ? y[i] + tau * psi2(i * h) + (start - 1) * bend / 2 : 2 * y[i] - u[j - 2][i] + bend;
                }
                u[j][0] = phi0(j * tau), u[j][N] = phil(j * tau);
            }
            return u;
        }
    """,
    "explicit.m": """
        function u = explicit(N, K, start, a, l, T, psi1, psi2, phi0, phil)
            h = l / N; tau = T / K; r = (a * tau / h)^2; x = (0:N) * h;
            u = zeros(K + 1, N + 1); u(1, :) = psi1(x);
            first = u(1, 2:N) + tau * psi2(x(2:N)) + (start - 1) * r * diff(u(1, :), 2) / 2;
            u(2, :) = [phi0(tau), first, phil(tau)];
            for j = 2:K
                inner = 2 * u(j, 2:N) - u(j - 1, 2:N) + r * diff(u(j, :), 2);
                u(j + 1, :) = [phi0(j * tau), inner, phil(j * tau)];
            end
        end
    """,
}

#: elliptic-7 by Seidel's method. The far sides are zero, and `-2` is the term in u.
POISSON = {
    "solver.py": """
        from math import cos, pi
        def seidel(nx, ny, eps):
            hx, hy, change = pi / 2 / nx, pi / 2 / ny, eps + 1
            u = [[cos(i * hx) * cos(j * hy) * (i * j == 0) for j in range(ny + 1)] for i in range(nx + 1)]
            while change > eps:
                change = 0
                for i in range(1, nx):
                    for j in range(1, ny):
                        around = (u[i - 1][j] + u[i + 1][j]) / hx**2 + (u[i][j - 1] + u[i][j + 1]) / hy**2
                        new = around / (-2 + 2 / hx / hx + 2 / hy / hy)
                        change, u[i][j] = max(change, abs(new - u[i][j])), new
            return u
    """,
    "solver.cpp": """
        #include <cmath>
        #include <vector>
        std::vector<std::vector<double>> seidel(int nx, int ny, double eps) {
            double hx = M_PI / 2 / nx, hy = M_PI / 2 / ny, change = eps + 1;
            std::vector<std::vector<double>> u(nx + 1, std::vector<double>(ny + 1));
            for (int i = 0; i <= nx; i++) u[i][0] = cos(i * hx);
            for (int j = 0; j <= ny; j++) u[0][j] = cos(j * hy);
            while (change > eps) {
                change = 0;
                for (int i = 1; i < nx; i++)
                    for (int j = 1; j < ny; j++) {
                        double around = (u[i - 1][j] + u[i + 1][j]) / hx / hx + (u[i][j - 1] + u[i][j + 1]) / hy / hy;
                        double next = around / (-2 + 2 / hx / hx + 2 / hy / hy);
                        change = fmax(change, fabs(next - u[i][j])), u[i][j] = next;
                    }
            }
            return u;
        }
    """,
    "seidel.m": """
        function u = seidel(nx, ny, eps)
            hx = pi / 2 / nx; hy = pi / 2 / ny; change = eps + 1;
            u = zeros(nx + 1, ny + 1); u(:, 1) = cos((0:nx) * hx); u(1, :) = cos((0:ny) * hy);
            while change > eps
                old = u;
                for i = 2:nx
                    for j = 2:ny
                        around = (u(i - 1, j) + u(i + 1, j)) / hx^2 + (u(i, j - 1) + u(i, j + 1)) / hy^2;
                        u(i, j) = around / (-2 + 2 / hx / hx + 2 / hy / hy);
                    end
                end
                change = max(abs(u(:) - old(:)));
            end
        end
    """,
}

#: plate-1 by fractional steps, with the data passed in. Each stage sweeps along one axis.
PLATE = {
    "solver.py": """
        def sweep(r, old, first, last):
            p, q, new = [0], [first], [last] * len(old)
            for i in range(1, len(old) - 1):
                pivot = 1 + 2 * r - r * p[i - 1]
                p.append(r / pivot); q.append((old[i] + r * q[i - 1]) / pivot)
            for i in range(len(old) - 2, -1, -1):
                new[i] = p[i] * new[i + 1] + q[i]
            return new
        def fractional_steps(nx, ny, nt, hx, hy, tau, psi, phi1, phi2, phi3, phi4):
            u = [[psi(i * hx, j * hy) for j in range(ny + 1)] for i in range(nx + 1)]
            for n in range(1, nt + 1):
                t = n * tau
                v = [sweep(tau / hx / hx, [line[j] for line in u], phi1(j * hy, t), phi2(j * hy, t)) for j in range(ny + 1)]
                u = [sweep(tau / hy / hy, [line[i] for line in v], phi3(i * hx, t), phi4(i * hx, t)) for i in range(nx + 1)]
                u[0], u[nx] = ([side(j * hy, t) for j in range(ny + 1)] for side in (phi1, phi2))
            return u
    """,
    "solver.cpp": """
        #include <vector>
        using Row = std::vector<double>;
        using F = double (*)(double, double);
        Row sweep(double r, Row old, double first, double last) {
            int n = old.size() - 1;
            Row p{0}, q{first}, next(n + 1, last);
            for (int i = 1; i < n; i++) {
                double pivot = 1 + 2 * r - r * p[i - 1];
                p.push_back(r / pivot); q.push_back((old[i] + r * q[i - 1]) / pivot);
            }
            for (int i = n - 1; i >= 0; i--) next[i] = p[i] * next[i + 1] + q[i];
            return next;
        }
        std::vector<Row> fractional_steps(int nx, int ny, int nt, double hx, double hy, double tau, F psi, F phi1, F phi2, F phi3, F phi4) {
            std::vector<Row> u(nx + 1, Row(ny + 1));
            for (int i = 0; i <= nx; i++) for (int j = 0; j <= ny; j++) u[i][j] = psi(i * hx, j * hy);
            for (int n = 1; n <= nt; n++) {
                double t = n * tau;
                for (int j = 0; j <= ny; j++) {
                    Row line(nx + 1);
                    for (int i = 0; i <= nx; i++) line[i] = u[i][j];
                    line = sweep(tau / hx / hx, line, phi1(j * hy, t), phi2(j * hy, t));
                    for (int i = 0; i <= nx; i++) u[i][j] = line[i];
                }
                for (int i = 1; i < nx; i++) u[i] = sweep(tau / hy / hy, u[i], phi3(i * hx, t), phi4(i * hx, t));
            }
            return u;
        }
    """,
    "fractional_steps.m": """
        function u = fractional_steps(nx, ny, nt, hx, hy, tau, psi, phi1, phi2, phi3, phi4)
            x = (0:nx) * hx; y = (0:ny) * hy; u = psi(x' + 0 * y, y + 0 * x');
            along_x = stage(tau / hx / hx, nx); along_y = stage(tau / hy / hy, ny);
            for t = (1:nt) * tau
                u([1, end], :) = [phi1(y, t); phi2(y, t)];
                u = along_x \\ u;
                u(2:nx, [1, end]) = [phi3(x(2:nx), t); phi4(x(2:nx), t)]';
                u(2:nx, :) = (along_y \\ u(2:nx, :)')';
            end
        end
        function A = stage(r, n)
            A = eye(n + 1);
            A(2:n, :) = A(2:n, :) - r * diff(eye(n + 1), 2);
        end
    """,
}

#: For each: the variant, the part, the programs, a slip that all can make, and where that shows.
CASES = {
    "stationary": ("robin-2", "solve", STATIONARY, ("/ (k(1) + h -", "/ (k(1) - h -"), "right"),
    "heat": ("heat-3", "explicit", HEAT, ("exp((j + 1) * tau)", "exp(j * tau)"), "left"),
    "transport": ("transport-1", "upwind", TRANSPORT, ("- 8 * tau", "- 4 * tau"), "interior"),
    "wave": ("wave-1", "explicit", WAVE, ("+ tau * psi2", "- tau * psi2"), "initial"),
    "poisson": ("elliptic-7", "seidel", POISSON, ("(-2 + 2", "(2 + 2"), "interior"),
    "plate": ("plate-1", "fractional_steps", PLATE, ("tau / hy / hy", "tau / hx / hx"), "interior"),
}
