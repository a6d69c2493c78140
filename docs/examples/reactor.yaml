# Advection and reaction, with Robin ends whose data and one coefficient change in time.
format: 1
id: reactor
title:
  en: A tracer in a flow reactor
  ru: Примесь в проточном реакторе

inputs:
  l: {meaning: {en: length of the tube, ru: длина трубы}}
  T: {meaning: {en: end time, ru: конечное время}}
  D: {meaning: {en: diffusion coefficient, ru: коэффициент диффузии}}
  v: {meaning: {en: speed of the flow, ru: скорость потока}}
  r:
    type: function of x
    meaning: {en: rate of decay, ru: скорость распада}
  f:
    type: function of x, t
    meaning: {en: density of sources, ru: плотность источников}
  u0:
    type: function of x
    meaning: {en: initial concentration, ru: начальная концентрация}
  feed:
    type: function of t
    meaning: {en: concentration of the feed, ru: концентрация на входе}
  beta:
    type: function of t
    meaning: {en: exchange coefficient of the outlet, ru: коэффициент обмена на выходе}
  g:
    type: function of t
    meaning: {en: supply at the outlet, ru: приток на выходе}

# u_t + v u_x = D u_xx - r u + f
problem:
  domain: [0, l]
  end_time: T
  k: D
  b: -v
  q: r
  f: f
  initial: u0
  left: D*u_x = v*(u - feed)
  right: -D*u_x = beta*u - g

grid: {N: nx, M: nt}
parts:
  implicit: {scheme: implicit, order: {space: 1, time: 1}}   # an upwind difference is accepted
  crank_nicolson: {scheme: crank-nicolson, order: {space: 2, time: 2}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}

steps:
  - en: Build the implicit scheme, and a Crank–Nicolson scheme of second order, its ends included.
    ru: Постройте неявную схему и схему Кранка — Николсон второго порядка, включая граничные условия.
  - en: Find their orders and stability conditions, and measure the orders on finer and finer grids.
    ru: Найдите их порядки и условия устойчивости и измерьте порядки на сгущающихся сетках.

# f, u0, feed and g are made to fit the chosen solution.
generate:
  l: 1
  T: 1
  D: [0.25, 0.5]
  v: [0.5, 1]
  r: [1, 2, x]
  beta: [1 + t, 2 + t]
  A: {from: 6, to: 9, step: 1}
  B: {from: 1, to: 6, step: 1}
  shape: [cos(pi*x), sin(pi*x), cos(pi*x/2)]
  rate: [1, 2]
  exact: A + B*exp(-rate*t)*shape

variants:
  1:
    l: 1
    T: 1
    D: 0.25
    v: 1
    r: 1 + x
    f: x*exp(-t)
    u0: 1 + cos(pi*x)
    feed: 2 + sin(3t)
    beta: 1 + t
    g: t^2
  2:
    l: 1
    T: 0.5
    D: 0.5
    v: 1
    r: 1
    f: exp(-t)*(pi^2*cos(pi*x)/2 - pi*sin(pi*x)) + 2
    u0: 2 + cos(pi*x)
    feed: 2 + exp(-t)
    beta: 2 + t
    g: (2 + t)*(2 - exp(-t))
    exact: 2 + exp(-t)*cos(pi*x)
