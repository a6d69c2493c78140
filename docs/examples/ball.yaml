# Radial cooling, with the symmetry condition at the centre. For a disc, write `geometry: cylinder`.
format: 1
id: ball
title:
  en: Cooling of a ball
  ru: Остывание шара

inputs:
  R: {meaning: {en: radius, ru: радиус}}
  T: {meaning: {en: end time, ru: конечное время}}
  k: {meaning: {en: thermal conductivity, ru: коэффициент теплопроводности}}
  c: {meaning: {en: heat capacity per unit volume, ru: объёмная теплоёмкость}}
  alpha: {meaning: {en: heat exchange coefficient, ru: коэффициент теплообмена}}
  u_env: {meaning: {en: temperature of the surroundings, ru: температура окружающей среды}}
  psi:
    type: function of x
    meaning: {en: initial excess over that temperature, ru: начальное превышение над ней}

# c u_t = (k/x^2)(x^2 u_x)_x, where x is the distance from the centre
problem:
  domain: [0, R]
  geometry: sphere
  end_time: T
  c: c
  k: k
  initial: u_env + psi
  left: u_x = 0
  right: -k*u_x = alpha*(u - u_env)

grid: {I: nx, K: nt}
parts:
  implicit: {scheme: implicit, order: {space: 2, time: 1}}
  crank_nicolson: {scheme: crank-nicolson, order: {space: 2, time: 2}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}

steps:
  - en: Build both schemes from the heat balance of spherical shells, with a half cell at each end.
    ru: Постройте обе схемы по балансу тепла в шаровых слоях, взяв на концах по половине ячейки.
  - en: Find their orders and stability conditions, and measure the orders on finer and finer grids.
    ru: Найдите их порядки и условия устойчивости и измерьте порядки на сгущающихся сетках.

generate:
  R: {from: 1, to: 2, step: 0.25}
  T: [1, 2]
  k: {from: 0.05, to: 0.2, step: 0.05}
  c: [1, 1.5, 2]
  alpha: [0.1, 0.2, 0.5]
  u_env: [0, 20]
  A: {from: 40, to: 100, step: 20}
  psi: A*(1 - x^2/R^2)^2

variants:
  1: {R: 1, T: 1, k: 0.1, c: 1, alpha: 0.2, u_env: 20, psi: 80*(1 - x^2/R^2)^2}
  2: {R: 2, T: 4, k: 0.2, c: 1.5, alpha: 0.5, u_env: 0, psi: 50*(1 + cos(pi*x/R))}
