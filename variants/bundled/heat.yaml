format: 1
id: heat
title:
  en: The heat equation by the weighted scheme
  ru: Уравнение теплопроводности и схема с весами
credit:
  en: "Data: a Russian university course text on finite-difference methods. It names no end time for variants 1 to 5; here T = 1."
  ru: "Данные: университетское учебное пособие по разностным методам. Конечное время для вариантов 1–5 в нём не указано; здесь T = 1."

inputs:
  a:
    type: number
    meaning: {en: square root of the thermal diffusivity, ru: корень из коэффициента температуропроводности}
  l:
    type: number
    meaning: {en: length of the rod, ru: длина стержня}
  T:
    type: number
    meaning: {en: end time, ru: конечное время}
  gamma0:
    type: number
    meaning: {en: coefficient of the derivative at the left end, ru: коэффициент при производной на левом конце}
  delta0:
    type: number
    meaning: {en: coefficient of u at the left end, ru: коэффициент при u на левом конце}
  gamma1:
    type: number
    meaning: {en: coefficient of the derivative at the right end, ru: коэффициент при производной на правом конце}
  delta1:
    type: number
    meaning: {en: coefficient of u at the right end, ru: коэффициент при u на правом конце}
  f:
    type: function of x, t
    meaning: {en: density of heat sources, ru: плотность источников тепла}
  u0:
    type: function of x
    meaning: {en: initial temperature, ru: начальная температура}
  g0:
    type: function of t
    meaning: {en: right-hand side of the left condition, ru: правая часть условия на левом конце}
  g1:
    type: function of t
    meaning: {en: right-hand side of the right condition, ru: правая часть условия на правом конце}

problem:
  domain: [0, l]
  end_time: T
  k: a^2
  f: f
  initial: u0
  left: -gamma0*u_x + delta0*u = g0
  right: gamma1*u_x + delta1*u = g1

grid: {N: nx, M: nt}
parts:
  explicit: {scheme: explicit, order: {space: 1, time: 1}}
  implicit: {scheme: implicit, order: {space: 1, time: 1}}
  crank_nicolson: {scheme: crank-nicolson, order: {space: 1, time: 2}}
rubric: {runs: 10, grid: 30, convergence: 20, order-claim: 15, stability-claim: 15, exact: 10}

steps:
  - en: "Solve the problem analytically."
    ru: "Решите задачу аналитически."
  - en: "Write the weighted scheme. Close each end that holds a derivative by a two-point difference, a three-point difference, or the balance of the half cell."
    ru: "Запишите схему с весами. Условия с производной аппроксимируйте двухточечной или трёхточечной разностью либо балансом по половине ячейки."
  - en: "Program it for the weights 0 (explicit), 1 (implicit) and 1/2 (Crank–Nicolson)."
    ru: "Запрограммируйте её для весов 0 (явная схема), 1 (неявная схема) и 1/2 (схема Кранка — Николсон)."
  - en: "For each scheme, with the ends as you closed them, find the orders in h and τ and the stability condition."
    ru: "Для каждой схемы с выбранной вами аппроксимацией граничных условий найдите порядки по h и τ и условие устойчивости."
  - en: "Compare the three numerical solutions with the analytic one on finer and finer grids, keeping the explicit scheme stable."
    ru: "Сравните три численных решения с аналитическим на сгущающихся сетках, соблюдая условие устойчивости явной схемы."

# The source, the initial values and the end data follow from the chosen solution.
generate:
  a: [0.5, 1, 1.5]
  l: [1, 2]
  T: 1
  ends:
    - {gamma0: 0, delta0: 1, gamma1: 1, delta1: 0, mode: sin(n*pi*x/(2*l))}
    - {gamma0: 1, delta0: 0, gamma1: 0, delta1: 1, mode: cos(n*pi*x/(2*l))}
    - {gamma0: 1, delta0: 0, gamma1: 1, delta1: 0, mode: cos(pi*x/l)}
  n: [1, 3]
  A: {from: 1, to: 5, step: 1}
  B: {from: 2, to: 6, step: 1}
  rate: [1, 2]
  drift: [x*t, x + t, x*exp(-t), x^2*t, exp(t), x*sin(t)]
  exact: A*drift + B*exp(-rate*t)*mode

variants:
  0:
    a: 1
    f: x
    u0: sin(3*pi*x/2)
    gamma0: 0
    delta0: 1
    g0: 0
    gamma1: 1
    delta1: 0
    g1: t
    l: 1
    T: 1
    exact: x*t + exp(-(3*pi/2)^2*t)*sin(3*pi*x/2)
    note:
      en: "The course's worked example."
      ru: "Разобранный пример из пособия."
  1:
    a: 2
    f: cos(x/2)*exp(t)
    u0: pi - x
    gamma0: 1
    delta0: 0
    g0: 1
    gamma1: 0
    delta1: 1
    g1: 0
    l: pi
    T: 1
    exact: pi - x + cos(x/2)*sinh(t)
  2:
    a: 1
    f: exp(t)*(x^2/2 - 1)
    u0: 1 + x^2/2
    gamma0: 1
    delta0: 0
    g0: 0
    gamma1: 1
    delta1: 0
    g1: exp(t)
    l: 1
    T: 1
    exact: 1 + exp(t)*x^2/2
  3:
    a: 0.5
    f: exp(t)
    u0: 1 + sin(3*x)
    gamma0: 0
    delta0: 1
    g0: exp(t)
    gamma1: 1
    delta1: 0
    g1: 0
    l: pi/2
    T: 1
    exact: exp(t) + exp(-9*t/4)*sin(3*x)
  4:
    a: 1
    f: 0
    u0: 3 - x + cos(3*pi*x/4)
    gamma0: 1
    delta0: 0
    g0: 1
    gamma1: 0
    delta1: 1
    g1: 1
    l: 2
    T: 1
    exact: 3 - x + exp(-(3*pi/4)^2*t)*cos(3*pi*x/4)
  5:
    a: 0.1
    f: 0
    u0: cos(pi*x) + x^2 + x
    gamma0: 1
    delta0: 0
    g0: -1
    gamma1: 1
    delta1: 0
    g1: 5
    l: 2
    T: 1
    exact: x^2 + x + t/50 + exp(-pi^2*t/100)*cos(pi*x)
