def implicit(a, b, T, lam, f, phi, psi, m, n):
    h = (b - a) / m
    tau = T / n
    s = lam * tau / h**2
    table = [[f(a + i * h) for i in range(m + 1)]]
    for j in range(1, n + 1):
        P, Q = [0], [phi(j * tau)]
        for i in range(1, m):
            P.append(s / (1 + 2 * s - s * P[i - 1]))
            Q.append((table[-1][i] + s * Q[i - 1]) / (1 + 2 * s - s * P[i - 1]))
        u = [0] * m
        u[m] = psi(j * tau)
        for i in range(m - 1, -1, -1):
            u[i] = P[i] * u[i + 1] + Q[i]
        table.append(u)
    return table
