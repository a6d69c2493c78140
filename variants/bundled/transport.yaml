format: 1
id: transport
title:
  en: The transport equation
  ru: Уравнение переноса
credit:
  en: "Data: variants 1 to 6 follow problems of MIPT's practicum as they appear in public coursework, 7 follows an exercise of KTH's course SF2520, and 8 is Gridmark's own."
  ru: "Данные: варианты 1–6 составлены по задачам практикума МФТИ из открытых студенческих работ, вариант 7 — по упражнению курса SF2520 (KTH), вариант 8 составлен для Gridmark."

inputs:
  a:
    type: number
    meaning: {en: "speed, positive to the right", ru: "скорость переноса, положительная вправо"}
  v:
    type: function of x, t
    meaning: {en: "speed, positive to the right", ru: "скорость переноса, положительная вправо"}
  l:
    type: number
    meaning: {en: "length of the interval", ru: "длина отрезка"}
  T:
    type: number
    default: 1
    meaning: {en: "end time", ru: "конечное время"}
  f:
    type: function of x, t
    default: 0
    meaning: {en: "source", ru: "источник"}
  psi:
    type: function of x
    meaning: {en: "initial values", ru: "начальные значения"}
  phi:
    type: function of t
    meaning: {en: "value at the inflow end", ru: "значение на входе"}

problem:
  equation: u_t + a*u_x = f
  domain: [0, l]
  end_time: T
  initial: psi
  left: u = phi

grid: {N: nx, K: nt}
parts:
  upwind: {scheme: upwind, order: {space: 1, time: 1}}
  lax_wendroff: {scheme: lax-wendroff, order: {space: 2, time: 2}}
  implicit: {scheme: implicit-upwind, order: {space: 1, time: 1}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}
show_exact: true

steps:
  - en: "Program the explicit upwind scheme, the Lax–Wendroff scheme and the implicit upwind scheme."
    ru: "Запрограммируйте явный «уголок», схему Лакса — Вендроффа и неявный «уголок»."
  - en: "Give the Lax–Wendroff scheme an equation of its own at an outflow end, and the terms that keep it second order with a source or a varying speed."
    ru: "В схеме Лакса — Вендроффа задайте отдельное уравнение на выходной границе, а при источнике или переменной скорости добавьте члены, сохраняющие второй порядок."
  - en: "Find each scheme's orders in h and τ, and its stability condition."
    ru: "Найдите для каждой схемы порядки по h и τ и условие устойчивости."
  - en: "Compare your results with the analytic solution on finer and finer grids, and at several Courant numbers."
    ru: "Сравните результаты с аналитическим решением на сгущающихся сетках и при разных числах Куранта."

# The source, the initial values and the inflow follow from the chosen solution.
generate:
  a: [1, 2, 3]
  l: [1, 2]
  T: 1
  A: [1, 2, 3]
  wave: [sin(x - a*t), cos(x - a*t), 1/(1 + (x - a*t)^2)]
  drift: [t, t^2, x*t, sin(x)]
  exact: A*wave + drift

variants:
  1:
    a: 8
    l: 1
    f: t
    psi: exp(x)
    phi: exp(-8*t) + t^2/2
    exact: t^2/2+exp(x-8*t)
  2:
    problem: {left: outflow, right: u = phi}
    a: -2
    l: 1
    psi: cos(x)
    phi: cos(1 + 2*t)
    exact: cos(x+2*t)
  3:
    problem: {left: outflow, right: u = phi}
    a: -1
    l: 1
    f: sin(x)
    psi: x^2 + cos(x)
    phi: (1 + t)^2 + cos(1)
    exact: (x+t)^2+cos(x)
  4:
    problem: {equation: u_t + v*u_x = f, left: outflow, right: u = phi}
    v: -(x + 4)
    l: 1
    psi: (x + 4)^2
    phi: 25*exp(2*t)
    exact: exp(2*t)*(x+4)^2
    note:
      en: "The solution is quadratic in x, so central differences in x are exact on it."
      ru: "Решение квадратично по x, поэтому центральные разности по x на нём точны."
  5:
    problem: {equation: u_t + v*u_x = f, left: outflow, right: u = phi}
    v: -(2*t + 3)
    l: 1
    psi: ln(1 + x^2)
    phi: ln(1 + (1 + 3*t + t^2)^2)
    exact: ln(1+(x+3*t+t^2)^2)
    note:
      en: "The speed grows with time, so the end time sets the step limit."
      ru: "Скорость растёт со временем, поэтому ограничение на шаг определяется конечным моментом."
  6:
    problem: {periodic: true}
    a: 1
    l: 20
    T: 18
    psi: sin(pi*x/5)
    exact: sin(pi*(x-t)/5)
    note:
      en: "The course also runs h = 0.5 at the Courant numbers 0.6, 1 and 1.01."
      ru: "В курсе выполняют также расчёты с h = 0,5 при числах Куранта 0,6; 1 и 1,01."
  7:
    a: 1
    l: 2
    T: 1.5
    psi: 0
    phi: sin(2*pi*t)
    exact: Piecewise((sin(2*pi*(t-x)), x < t), (0, True))
    note:
      en: "A kink travels along x = t, so the second-order scheme shows a lower order."
      ru: "Вдоль x = t движется излом, поэтому схема второго порядка показывает порядок ниже второго."
  8:
    a: 1
    l: 1
    T: 0.5
    psi: Piecewise((1, x < 0.25), (0, True))
    phi: 1
    exact: Piecewise((1, x < t + 0.25), (0, True))
    note:
      en: "A jump travels: the maximum error does not fall, and Lax–Wendroff overshoots. Compare the mean errors."
      ru: "Движется разрыв: максимальная погрешность не убывает, а схема Лакса — Вендроффа даёт выбросы. Сравнивайте средние погрешности."
