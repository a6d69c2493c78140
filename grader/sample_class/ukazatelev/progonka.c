/* Лабораторная работа 1. Третья краевая задача, метод прогонки. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void solve(int L, double (*k)(double), double (*q)(double), double (*f)(double),
           double delta1, double eps1, double delta2, double eps2, double *u)
{
    double h = 1.0 / L;
    double *alpha = malloc(L * sizeof(double)), *beta = malloc(L * sizeof(double));

    alpha[0] = k(0) / (k(0) + delta1 * h);
    beta[0] = eps1 * h / (k(0) + delta1 * h);
    for (int l = 1; l < L; l++) {
        double x = l * h, a = k(x + h / 2), c = k(x - h / 2);
        double b = a + c + q(x) * h * h - c * alpha[l - 1];
        alpha[l] = a / b;
        beta[l] = (f(x) * h * h + c * beta[l - 1]) / b;
    }
    u[L] = (eps2 * h + k(1) * beta[L - 1]) / (k(1) + delta2 * h - k(1) * alpha[L - 1]);
    for (int l = L - 1; l >= 0; l--)
        u[l] = alpha[l] * u[l + 1] + beta[l];
    free(alpha);
    free(beta);
}

int main(void)
{
    double u[101];
    solve(100, exp, exp, sin, 0, 0, 1, 0, u);
    for (int l = 0; l <= 100; l += 10)
        printf("%4.1f %10.6f\n", l / 100.0, u[l]);
    return 0;
}
