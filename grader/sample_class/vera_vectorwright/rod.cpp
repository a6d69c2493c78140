// Cooling of a rod: the implicit scheme and the Crank-Nicolson scheme.
#include <cmath>
#include <iomanip>
#include <iostream>
#include <vector>
using namespace std;

const int I = 40, K = 200;
const double l = 2.0, T = 20.0, k = 0.04, c = 2.0, alpha = 0.01;
const double h = l / I, tau = T / K;
double u[K + 1][I + 1];

// sigma is the weight of the new layer.
void march(double sigma) {
    double r = k / c * tau / (h * h), loss = 1 + alpha / k * h;
    for (int i = 0; i <= I; i++) u[0][i] = sin(M_PI * i * h / l);
    vector<double> p(I), q(I);
    for (int j = 0; j < K; j++) {
        for (int i = 1; i < I; i++) {
            double old = u[j][i] + (1 - sigma) * r * (u[j][i - 1] - 2 * u[j][i] + u[j][i + 1]);
            double pivot = 1 + 2 * sigma * r - sigma * r * p[i - 1];
            p[i] = sigma * r / pivot;
            q[i] = (old + sigma * r * q[i - 1]) / pivot;
        }
        double old = u[j][I] + 2 * (1 - sigma) * r * (u[j][I - 1] - loss * u[j][I]);
        u[j + 1][I] = (old + 2 * sigma * r * q[I - 1]) / (1 + 2 * sigma * r * (loss - p[I - 1]));
        for (int i = I - 1; i >= 0; i--) u[j + 1][i] = p[i] * u[j + 1][i + 1] + q[i];
    }
}

void show(const char *title) {
    cout << title << '\n' << fixed << setprecision(4);
    for (int i = 0; i <= I; i += 4) cout << setw(8) << i * h << setw(10) << u[K][i] << '\n';
}

int main() {
    march(1.0);
    show("Implicit scheme");
    march(0.5);
    show("Crank-Nicolson scheme");
}
