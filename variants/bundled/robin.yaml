format: 1
id: robin
title:
  en: Steady heat conduction with Robin ends
  ru: Стационарная теплопроводность с условиями третьего рода
credit:
  en: "Data: V. V. Demchenko, practicum on boundary value problems and the sweep method, MIPT, 2004."
  ru: "Данные: В. В. Демченко, практикум по краевым задачам и методу прогонки, МФТИ, 2004."

inputs:
  k:
    type: function of x
    meaning: {en: thermal conductivity, ru: коэффициент теплопроводности}
  q:
    type: function of x
    meaning: {en: heat loss coefficient, ru: коэффициент теплоотдачи}
  f:
    type: function of x
    meaning: {en: density of heat sources, ru: плотность источников тепла}
  delta1:
    type: number
    meaning: {en: heat exchange coefficient at the left end, ru: коэффициент теплообмена на левом конце}
  eps1:
    type: number
    meaning: {en: heat supplied at the left end, ru: приток тепла на левом конце}
  delta2:
    type: number
    meaning: {en: heat exchange coefficient at the right end, ru: коэффициент теплообмена на правом конце}
  eps2:
    type: number
    meaning: {en: heat supplied at the right end, ru: приток тепла на правом конце}

problem:
  domain: [0, 1]
  k: k
  q: q
  f: f
  left: k*u_x = delta1*u - eps1
  right: -k*u_x = delta2*u - eps2
model: {frozen_at: 0.5}

grid: {L: nx}
parts:
  solve: {order: 1, closure: two-point}
rules: {own_sweep: true}
accuracy: 0.0001
rubric: {runs: 10, grid: 25, convergence: 15, accuracy: 15, exact: 10, order-claim: 10, stability-claim: 5, rules: 10}
optional: [exact, order-claim, stability-claim]

steps:
  - en: "Freeze k, q and f at x = 0.5, and solve this model problem analytically."
    ru: "Заморозьте k, q и f в точке x = 0,5 и решите полученную модельную задачу аналитически."
  - en: "Build a conservative difference scheme, with k at the half-nodes and two-point differences at the ends, and find its order."
    ru: "Постройте консервативную разностную схему, взяв k в полуцелых узлах и двухточечные разности на концах, и найдите её порядок."
  - en: "Program the sweep yourself, and check its stability condition."
    ru: "Самостоятельно запрограммируйте прогонку и проверьте условие её устойчивости."
  - en: "Run your program on the model problem and compare it with your analytic solution."
    ru: "Решите программой модельную задачу и сравните результат с аналитическим решением."
  - en: "Solve the problem with variable coefficients, doubling the number of intervals until the required accuracy is reached."
    ru: "Решите задачу с переменными коэффициентами, удваивая число интервалов, пока не будет достигнута требуемая точность."
  - en: "At 11 equally spaced points, tabulate the model problem's analytic and numerical solutions, their difference, and the solution of the full problem."
    ru: "В 11 равноотстоящих точках выпишите аналитическое и численное решения модельной задачи, их разность и решение основной задачи."

generate:
  A: {from: 1, to: 3, step: 0.5}
  B: {from: 1, to: 3, step: 0.5}
  C: {from: 1, to: 4, step: 1}
  k: [exp(x), x + A, x^2 + A, sin(x)^2 + A, cos(x)^2 + A, exp(sin(x)), exp(cos(x))]
  q: [exp(x), x + B, x^2 + B, x^3 + B, B*cos(x), exp(sin(x)), exp(cos(x))]
  f: [C*sin(x), C*cos(x), C*exp(x), C*exp(-x), C*exp(-x^2), sin(x)^2 + C]
  delta1: [0, 1, 2]
  eps1: [0, 1]
  delta2: [1, 2]
  eps2: [0, 1]

variants:
  1: {k: exp(x), q: exp(x), f: sin(x), delta1: 0, eps1: 0, delta2: 1, eps2: 0}
  2: {k: exp(x), q: exp(x), f: cos(x), delta1: 1, eps1: 0, delta2: 1, eps2: 1}
  3: {k: x^2 + 1, q: x + 2, f: cos(x), delta1: 100, eps1: 0, delta2: 0, eps2: 0}
  4: {k: sin(x)^2 + 1, q: sin(x), f: exp(x), delta1: 1, eps1: 1, delta2: 1, eps2: 1}
  5: {k: x^2 + 1, q: x, f: exp(-x), delta1: 0, eps1: 0, delta2: 1, eps2: 0}
  6: {k: 1 + cos(x)^2, q: 1, f: sin(x)^2, delta1: 1, eps1: 0, delta2: 1, eps2: 1}
  7: {k: exp(sin(x)), q: exp(cos(x)), f: 1, delta1: 1, eps1: 0, delta2: 1, eps2: 0}
  8: {k: exp(cos(x)), q: exp(sin(x)), f: 1, delta1: 1, eps1: 0, delta2: 1, eps2: 0}
  9: {k: x + 1, q: exp(x), f: exp(-x^2), delta1: 0, eps1: 0, delta2: 1, eps2: 0}
  10: {k: 1 + sin(x)^2, q: cos(x), f: exp(x), delta1: 1, eps1: 1, delta2: 1, eps2: 1}
  11: {k: exp(x), q: 1 + x^3, f: exp(-x), delta1: 0, eps1: 0, delta2: 1, eps2: 0}
  12: {k: exp(x), q: exp(x), f: cos(x), delta1: 1, eps1: 1, delta2: 1, eps2: 0}
  13: {k: exp(x), q: exp(x), f: exp(-x), delta1: 1, eps1: 0, delta2: 1, eps2: 0}
  14: {k: x + 1, q: x, f: exp(-x^2), delta1: 0.1, eps1: 100, delta2: 0.1, eps2: 100}
  15: {k: exp(x), q: exp(x), f: sin(x), delta1: 1, eps1: 0, delta2: 1, eps2: 0}
  16: {k: x + 1, q: x^2 + 1, f: exp(-x), delta1: 0, eps1: 0, delta2: 1, eps2: 0}
