format: 1
id: slab
title:
  en: Heating of a slab, in a spreadsheet
  ru: Прогрев пластины в электронной таблице
credit:
  en: "Data: a Russian university course text on finite-difference methods."
  ru: "Данные: университетское учебное пособие по разностным методам."

inputs:
  a:
    type: number
    meaning: {en: left face, ru: левая граница}
  b:
    type: number
    meaning: {en: right face, ru: правая граница}
  T:
    type: number
    meaning: {en: end time, ru: конечное время}
  lam:
    type: number
    default: 1
    meaning: {en: thermal diffusivity, ru: коэффициент температуропроводности}
  f:
    type: function of x
    meaning: {en: initial temperature, ru: начальная температура}
  phi:
    type: function of t
    meaning: {en: temperature of the left face, ru: температура на левой границе}
  psi:
    type: function of t
    meaning: {en: temperature of the right face, ru: температура на правой границе}
parameters: {h: number, tau: number, x_probe: number, t_probe: number}

problem:
  domain: [a, b]
  end_time: T
  k: lam
  initial: f
  left: u = phi
  right: u = psi

grid: {m: nx, n: nt}
parts:
  implicit:
    scheme: implicit
    order: {space: 2, time: 1}
    runs: [{h: h, tau: tau}]
table: {x_probe: x_probe, t_probe: t_probe}
rubric: {runs: 20, grid: 60, convergence: 20}

steps:
  - en: "Write the implicit scheme on the grid with your steps h and τ."
    ru: "Запишите неявную схему на сетке с заданными шагами h и τ."
  - en: "Solve it layer by layer in a spreadsheet, with x running down and t across."
    ru: "Решите её слой за слоем в электронной таблице: x меняется сверху вниз, t — слева направо."
  - en: "Find the largest and the smallest temperature in the table."
    ru: "Найдите наибольшую и наименьшую температуру в таблице."
  - en: "Plot the temperature against time at the given point, and against x at the given time."
    ru: "Постройте зависимость температуры от времени в заданной точке и от x в заданный момент."

generate:
  a: 0
  b: [1, 1.2, 1.4]
  T: [1, 1.2, 1.6]
  h: 0.1
  tau: [0.1, 0.2]
  A: {from: 1, to: 4, step: 0.5}
  B: {from: 1, to: 3, step: 0.5}
  C: [-2, -1, 1, 2]
  f: [A + B*x*(b - x), A + B*x^2, A + B*sin(pi*x/b)]
  phi: f(a) + C*t
  psi: [f(b), f(b) + t]
  x_probe: {from: 0.3, to: 0.8, step: 0.1}
  t_probe: {from: 0.4, to: 1, step: 0.2}

variants:
  0:
    f: Piecewise((10 - 20*x, x <= 0.5), (40*x - 20, True))
    phi: 10
    psi: 20
    a: 0
    b: 1
    T: 1.2
    h: 0.1
    tau: 0.2
    x_probe: 0.7
    t_probe: 0.6
    note:
      en: "The course's worked example."
      ru: "Разобранный пример из пособия."
  1:
    f: cos(2*x)
    phi: 1 - 6*t
    psi: 0.3624
    a: 0
    b: 1
    T: 1.2
    h: 0.1
    tau: 0.2
    x_probe: 0.7
    t_probe: 1
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  2:
    f: x*(x + 1)
    phi: 0
    psi: 2*t + 0.96
    a: 0.5
    b: 1.7
    T: 1.3
    h: 0.2
    tau: 0.1
    x_probe: 1.1
    t_probe: 1.2
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  3:
    f: 1.2 + lg(x + 0.4)
    phi: 0.8 + t
    psi: 1.2
    a: 0.7
    b: 1.6
    T: 1.2
    h: 0.15
    tau: 0.15
    x_probe: 1
    t_probe: 0.9
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  4:
    f: sin(2*x)
    phi: 2*t
    psi: 0.932
    a: 0
    b: 1.4
    T: 1.6
    h: 0.1
    tau: 0.2
    x_probe: 0.9
    t_probe: 1.4
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  5:
    f: 3*x*(2 - x)
    phi: 0
    psi: t + 2.52
    a: 0.1
    b: 0.8
    T: 1.1
    h: 0.05
    tau: 0.1
    x_probe: 0.6
    t_probe: 0.9
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  6:
    f: 1 - lg(x + 0.4)
    phi: 1.4
    psi: t + 1
    a: 0.2
    b: 1.1
    T: 1.5
    h: 0.15
    tau: 0.15
    x_probe: 0.5
    t_probe: 0.8
    note:
      en: "In this variant the initial and boundary data disagree at a corner. t_probe is no multiple of τ: either neighbouring layer is accepted, and so is interpolation."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке. Значение t_probe не кратно τ: принимается любой из соседних слоёв или интерполяция."
  7:
    f: sin(0.55*x + 0.03)
    phi: t + 0.03
    psi: 0.354
    a: 0
    b: 1.6
    T: 1
    h: 0.2
    tau: 0.2
    x_probe: 1.4
    t_probe: 1
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  8:
    f: 2*x*(1 - x)
    phi: 0.2
    psi: t + 0.68
    a: 0.1
    b: 0.7
    T: 1.3
    h: 0.05
    tau: 0.1
    x_probe: 0.5
    t_probe: 1.2
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
  9:
    f: sin(x) + 0.08
    phi: 0.08 + 2*t
    psi: 0.6446
    a: 0.4
    b: 1.5
    T: 1.35
    h: 0.1
    tau: 0.15
    x_probe: 1.3
    t_probe: 1.2
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
