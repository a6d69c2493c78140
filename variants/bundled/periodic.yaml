format: 1
id: periodic
title:
  en: Steady heat conduction in a ring
  ru: Стационарная теплопроводность с периодическими условиями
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

problem:
  domain: [0, 1]
  k: k
  q: q
  f: f
  periodic: true
model: {frozen_at: 0}

grid: {L: nx}
parts:
  solve: {order: 2}
rules: {own_sweep: true}
accuracy: 0.0001
rubric: {runs: 10, grid: 25, convergence: 15, accuracy: 15, exact: 10, order-claim: 10, stability-claim: 5, rules: 10}
optional: [exact, order-claim, stability-claim]

steps:
  - en: "Solve the model problem, whose k and q are constant, analytically."
    ru: "Решите аналитически модельную задачу с постоянными k и q."
  - en: "Build a conservative difference scheme with k at the half-nodes, close it round the ring, and find its order."
    ru: "Постройте консервативную разностную схему, взяв k в полуцелых узлах, замкните её по периодичности и найдите её порядок."
  - en: "Program the cyclic sweep yourself, and check its stability condition."
    ru: "Самостоятельно запрограммируйте циклическую прогонку и проверьте условие её устойчивости."
  - en: "Run your program on the model problem and compare it with your analytic solution."
    ru: "Решите программой модельную задачу и сравните результат с аналитическим решением."
  - en: "Solve the problem with variable coefficients, doubling the number of intervals until the required accuracy is reached."
    ru: "Решите задачу с переменными коэффициентами, удваивая число интервалов, пока не будет достигнута требуемая точность."
  - en: "At 11 equally spaced points, tabulate the model problem's analytic and numerical solutions, their difference, and the solution of the full problem."
    ru: "В 11 равноотстоящих точках выпишите аналитическое и численное решения модельной задачи, их разность и решение основной задачи."

generate:
  A: {from: 1.5, to: 3, step: 0.5}
  B: {from: 1.5, to: 3, step: 0.5}
  C: {from: 1, to: 4, step: 1}
  k: [sin(2*pi*x) + A, cos(2*pi*x)^2 + A, cos(2*pi*x)^3 + A, exp(sin(2*pi*x))]
  q: [B, sin(2*pi*x) + B, cos(2*pi*x)^3 + B, exp(sin(2*pi*x))]
  source:
    - {f: C*cos(2*pi*x), model.f: C*cos(2*pi*x)}
    - {f: C*sin(2*pi*x), model.f: C*sin(2*pi*x)}
    - {f: C*exp(cos(2*pi*x)), model.f: C + C*cos(2*pi*x)}

variants:
  1:
    k: sin(2*pi*x) + 1.5
    q: 1
    f: cos(2*pi*x)
    model: {k: 1.5, q: 1, f: cos(2*pi*x)}
  2:
    k: cos(2*pi*x)^2 + 1
    q: 1
    f: sin(2*pi*x)
    model: {k: 2, q: 1, f: sin(2*pi*x)}
  3:
    k: cos(2*pi*x)^2 + 1
    q: sin(2*pi*x) + 1.5
    f: sin(2*pi*x)
    model: {k: 2, q: 1.5, f: sin(2*pi*x)}
  4:
    k: exp(sin(2*pi*x))
    q: 1
    f: exp(sin(2*pi*x))
    model: {k: 1, q: 1, f: 1 + sin(2*pi*x)}
  5:
    k: 1
    q: exp(sin(2*pi*x))
    f: exp(cos(2*pi*x))
    model: {k: 1, q: 1, f: 1 + cos(2*pi*x)}
  6:
    k: exp(-sin(2*pi*x)^2)
    q: 1
    f: cos(2*pi*x)
    model: {k: 1, q: 1, f: cos(2*pi*x)}
  7:
    k: cos(2*pi*x)^3 + 2
    q: exp(sin(2*pi*x))
    f: 1
    model: {k: 3, q: 1, f: cos(2*pi*x)}
    note:
      en: "Corrected. The printed k = cos(2πx)³ + 1 is zero at x = 0.5, and the model problem has k(0) = 3, so the constant is 2."
      ru: "Исправлено. Напечатанный k = cos(2πx)³ + 1 обращается в нуль при x = 0,5, а в модельной задаче k(0) = 3, поэтому слагаемое равно 2."
  8:
    k: ln(sin(2*pi*x) + 2)
    q: 1
    f: 1
    model: {k: ln(2), q: 1, f: sin(2*pi*x)}
    note:
      en: "In this variant k is zero at x = 0.75, and the solution is too plain to test a scheme, so the model problem and runs on other data decide the mark."
      ru: "В этом варианте k обращается в нуль при x = 0,75, а решение слишком простое для проверки схемы, поэтому оценку определяют модельная задача и расчёты с другими данными."
  9:
    k: cos(2*pi*x)^2 + 1
    q: ln(2 + sin(2*pi*x))
    f: cos(2*pi*x)
    model: {k: 2, q: ln(2), f: cos(2*pi*x)}
  10:
    k: sin(2*pi*x)^4 + 1
    q: cos(2*pi*x)^3 + 2
    f: exp(cos(2*pi*x))
    model: {k: 1, q: 3, f: cos(2*pi*x) + 1}
  11:
    k: exp(sin(2*pi*x))
    q: 1
    f: exp(cos(2*pi*x))
    model: {k: 1, q: 1, f: cos(2*pi*x)}
  12:
    k: exp(-sin(2*pi*x))
    q: 1
    f: cos(2*pi*x)
    model: {k: 1, q: 1, f: cos(2*pi*x) + 1}
  13:
    k: cos(2*pi*x)^2 + 1
    q: exp(sin(2*pi*x))
    f: exp(cos(2*pi*x))
    model: {k: 2, q: 1, f: cos(2*pi*x)}
  14:
    k: cos(2*pi*x)^3 + 2
    q: sin(2*pi*x) + 1.5
    f: sin(2*pi*x)
    model: {k: 3, q: 1.5, f: sin(2*pi*x) + 1}
  15:
    k: 1
    q: ln(2 + sin(2*pi*x))
    f: cos(2*pi*x)
    model: {k: 1, q: ln(2), f: cos(2*pi*x)}
  16:
    k: sin(2*pi*x) + 1.5
    q: cos(2*pi*x)^3 + 2
    f: 1
    model: {k: 1.5, q: 3, f: 1 + cos(2*pi*x)}
    note:
      en: "Corrected. The printed k = sin(2πx) + 1 is zero at x = 0.75, and the model problem has k(0) = 1.5, so the constant is 1.5."
      ru: "Исправлено. Напечатанный k = sin(2πx) + 1 обращается в нуль при x = 0,75, а в модельной задаче k(0) = 1,5, поэтому слагаемое равно 1,5."
