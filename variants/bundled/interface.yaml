format: 1
id: interface
title:
  en: Steady heat conduction in two media
  ru: Стационарная теплопроводность с разрывными коэффициентами
credit:
  en: "Data: V. V. Demchenko, practicum on boundary value problems and the sweep method, MIPT, 2004."
  ru: "Данные: В. В. Демченко, практикум по краевым задачам и методу прогонки, МФТИ, 2004."

inputs:
  k_alpha:
    type: function of x
    meaning: {en: thermal conductivity left of x0, ru: коэффициент теплопроводности слева от x0}
  q_alpha:
    type: function of x
    meaning: {en: heat loss coefficient left of x0, ru: коэффициент теплоотдачи слева от x0}
  f_alpha:
    type: function of x
    meaning: {en: density of heat sources left of x0, ru: плотность источников тепла слева от x0}
  k_beta:
    type: function of x
    meaning: {en: thermal conductivity right of x0, ru: коэффициент теплопроводности справа от x0}
  q_beta:
    type: function of x
    meaning: {en: heat loss coefficient right of x0, ru: коэффициент теплоотдачи справа от x0}
  f_beta:
    type: function of x
    meaning: {en: density of heat sources right of x0, ru: плотность источников тепла справа от x0}
  k:
    type: function of x
    equals: Piecewise((k_alpha, x <= x0), (k_beta, True))
    meaning: {en: thermal conductivity on the whole segment, ru: коэффициент теплопроводности на всём отрезке}
  q:
    type: function of x
    equals: Piecewise((q_alpha, x <= x0), (q_beta, True))
    meaning: {en: heat loss coefficient on the whole segment, ru: коэффициент теплоотдачи на всём отрезке}
  f:
    type: function of x
    equals: Piecewise((f_alpha, x <= x0), (f_beta, True))
    meaning: {en: density of heat sources on the whole segment, ru: плотность источников тепла на всём отрезке}
  x0:
    type: number
    meaning: {en: the point where the media meet, ru: точка разрыва коэффициентов}
  u0:
    type: number
    meaning: {en: temperature at the left end, ru: температура на левом конце}
  u1:
    type: number
    meaning: {en: temperature at the right end, ru: температура на правом конце}

problem:
  domain: [0, 1]
  interface: x0
  k: [k_alpha, k_beta]
  q: [q_alpha, q_beta]
  f: [f_alpha, f_beta]
  left: u = u0
  right: u = u1
model: {frozen_at: x0}

grid: {L: nx}
parts:
  solve: {order: 1, interface: tied}
rules: {own_sweep: true}
accuracy: 0.0001
rubric: {runs: 10, grid: 25, convergence: 15, accuracy: 15, exact: 10, order-claim: 10, stability-claim: 5, rules: 10}
optional: [exact, order-claim, stability-claim]

steps:
  - en: "Freeze each medium's k, q and f at x0, and solve this model problem analytically."
    ru: "Заморозьте k, q и f каждой среды в точке x0 и решите полученную модельную задачу аналитически."
  - en: "Build a conservative difference scheme in each medium. At the two nodes around x0, equate the temperatures and the one-sided fluxes. Find the scheme's order."
    ru: "Постройте консервативную разностную схему в каждой среде. В двух узлах, соседних с x0, приравняйте температуры и односторонние потоки. Найдите порядок схемы."
  - en: "Program the sweep yourself, from both ends towards x0, and check its stability condition."
    ru: "Самостоятельно запрограммируйте встречные прогонки от концов к x0 и проверьте условие их устойчивости."
  - en: "Run your program on the model problem and compare it with your analytic solution."
    ru: "Решите программой модельную задачу и сравните результат с аналитическим решением."
  - en: "Solve the problem with variable coefficients, doubling the number of intervals until the required accuracy is reached."
    ru: "Решите задачу с переменными коэффициентами, удваивая число интервалов, пока не будет достигнута требуемая точность."
  - en: "At 11 equally spaced points, tabulate the model problem's analytic and numerical solutions, their difference, and the solution of the full problem."
    ru: "В 11 равноотстоящих точках выпишите аналитическое и численное решения модельной задачи, их разность и решение основной задачи."

generate:
  A: {from: 0.5, to: 2, step: 0.5}
  x0: [0.525, 1/sqrt(2), 1/sqrt(3), 1/sqrt(5)]
  k_alpha: [x + A, x^2 + A, exp(-x), cos(x) + A]
  q_alpha: [1, x, x^2, exp(-x)]
  f_alpha: [1, sin(x), cos(x), exp(x)]
  k_beta: [1, exp(sin(x)), exp(cos(x)), sin(x) + 2]
  q_beta: [1, 2, x, exp(-x^2)]
  f_beta: [1, x^3, cos(x), exp(x)]
  ends: [{u0: 0, u1: 1}, {u0: 1, u1: 0}, {u0: 1, u1: 2}, {u0: 2, u1: 1}]

variants:
  1:
    u0: 0
    u1: 1
    x0: 0.525
    k_alpha: x^2 + 1
    q_alpha: exp(-x)
    f_alpha: 1
    k_beta: x
    q_beta: exp(-x)
    f_beta: x^3
  2:
    u0: 1
    u1: 0
    x0: 1/sqrt(2)
    k_alpha: x^2 + 0.5
    q_alpha: 1
    f_alpha: 1
    k_beta: x^2 + 0.5
    q_beta: exp(-x^2)
    f_beta: cos(x)
  3:
    u0: 1
    u1: 2
    x0: 1/sqrt(5)
    k_alpha: sin(x^2) + 1
    q_alpha: x
    f_alpha: 1
    k_beta: sin(x^2) + 1
    q_beta: x^3
    f_beta: x^2 - 1
    note:
      en: "The printed “sin x²” is read as sin(x²)."
      ru: "Напечатанное «sin x²» понимается как sin(x²)."
  4:
    u0: 1
    u1: 0
    x0: 1/sqrt(2)
    k_alpha: exp(-x)
    q_alpha: x^2
    f_alpha: 1
    k_beta: 1
    q_beta: exp(-x^2)
    f_beta: cos(x)
  5:
    u0: 1
    u1: 0
    x0: 1/sqrt(2)
    k_alpha: 1
    q_alpha: 1
    f_alpha: exp(x)
    k_beta: exp(sin(x))
    q_beta: 2
    f_beta: exp(x)
  6:
    u0: 0
    u1: 1
    x0: 0.525
    k_alpha: exp(-x^2)
    q_alpha: x^2
    f_alpha: sin(x)
    k_beta: x
    q_beta: x^2
    f_beta: sin(x)
  7:
    u0: 0
    u1: 1
    x0: 1/sqrt(2)
    k_alpha: exp(sin(x))
    q_alpha: 2
    f_alpha: exp(x)
    k_beta: 1
    q_beta: 1
    f_beta: exp(x)
  8:
    u0: 1
    u1: 0
    x0: 1/sqrt(10)
    k_alpha: cos(x) + 2
    q_alpha: 1
    f_alpha: 2*x
    k_beta: sin(x) + 2
    q_beta: 1
    f_beta: 0
  9:
    u0: 0
    u1: 1
    x0: 1/sqrt(3)
    k_alpha: 1
    q_alpha: x^2
    f_alpha: x^2 - 1
    k_beta: exp(-x)
    q_beta: x
    f_beta: 1
  10:
    u0: 0
    u1: 1
    x0: 1/sqrt(2)
    k_alpha: x^2 + 0.5
    q_alpha: exp(-x^2)
    f_alpha: cos(x)
    k_beta: x^2 + 0.5
    q_beta: 1
    f_beta: 1
  11:
    u0: 1
    u1: 0
    x0: 0.125
    k_alpha: x + 1
    q_alpha: x^2
    f_alpha: cos(x)
    k_beta: x^2
    q_beta: x^2
    f_beta: cos(x)
  12:
    u0: 1
    u1: 1
    x0: 1/sqrt(3)
    k_alpha: 1
    q_alpha: x^2
    f_alpha: sin(x)
    k_beta: exp(cos(x))
    q_beta: x^2
    f_beta: sin(x)
    note:
      en: "Corrected. The printed model problem is frozen at 0.125; here it is frozen at x0, as in the other variants."
      ru: "Исправлено. В оригинале модельная задача заморожена в точке 0,125; здесь — в x0, как в остальных вариантах."
  13:
    u0: 0
    u1: 1
    x0: 0.525
    k_alpha: x + 1
    q_alpha: exp(-x)
    f_alpha: 1
    k_beta: x
    q_beta: exp(-x)
    f_beta: x^3
  14:
    u0: 0
    u1: 1
    x0: 0.525
    k_alpha: x
    q_alpha: exp(-x)
    f_alpha: x^3
    k_beta: x^2 + 1
    q_beta: exp(-x)
    f_beta: 1
    note:
      en: "In this variant k(0) = 0, so no solution takes the value given at that end, and grid solutions do not settle. The grid, the model problem and runs on other data decide the mark."
      ru: "В этом варианте k(0) = 0, поэтому решения с заданным значением на этом конце нет, и сеточные решения не устанавливаются. Оценку определяют сеточное решение, модельная задача и расчёты с другими данными."
  15:
    u0: 0
    u1: 0
    x0: 0.125
    k_alpha: x + 1
    q_alpha: exp(-x)
    f_alpha: cos(x)
    k_beta: x^2
    q_beta: exp(-x)
    f_beta: 1
  16:
    u0: 2
    u1: 1
    x0: 1/sqrt(3)
    k_alpha: exp(-x)
    q_alpha: x^3
    f_alpha: x^2 - 1
    k_beta: exp(-x)
    q_beta: x
    f_beta: 1
