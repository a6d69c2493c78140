format: 1
id: parabolic
title:
  en: A parabolic equation with three boundary approximations
  ru: Параболическое уравнение и три аппроксимации граничных условий
credit:
  en: "Data: lab 5 of the Moscow Aviation Institute's course in numerical methods. It leaves the constants and T open; the values here are Gridmark's."
  ru: "Данные: лабораторная работа 5 курса численных методов МАИ. Постоянные и T в ней не заданы; здесь они выбраны в Gridmark."

inputs:
  a:
    type: number
    default: 1
    meaning: {en: "diffusivity", ru: "коэффициент диффузии"}
  b:
    type: number
    default: 0
    meaning: {en: "coefficient of the first derivative in x", ru: "коэффициент при первой производной по x"}
  c:
    type: number
    default: 0
    meaning: {en: "coefficient of u", ru: "коэффициент при u"}
  l:
    type: number
    meaning: {en: "length of the interval", ru: "длина отрезка"}
  T:
    type: number
    default: 1
    meaning: {en: "end time", ru: "конечное время"}
  alpha:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative at the left end", ru: "коэффициент при производной на левом конце"}
  beta:
    type: number
    default: 1
    meaning: {en: "coefficient of u at the left end", ru: "коэффициент при u на левом конце"}
  gamma:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative at the right end", ru: "коэффициент при производной на правом конце"}
  delta:
    type: number
    default: 1
    meaning: {en: "coefficient of u at the right end", ru: "коэффициент при u на правом конце"}
  f:
    type: function of x, t
    default: 0
    meaning: {en: "source", ru: "источник"}
  psi:
    type: function of x
    meaning: {en: "initial values", ru: "начальные значения"}
  phi0:
    type: function of t
    default: 0
    meaning: {en: "right-hand side of the left condition", ru: "правая часть условия на левом конце"}
  phil:
    type: function of t
    default: 0
    meaning: {en: "right-hand side of the right condition", ru: "правая часть условия на правом конце"}

problem:
  equation: u_t = a*u_xx + b*u_x + c*u + f
  domain: [0, l]
  end_time: T
  initial: psi
  left: alpha*u_x + beta*u = phi0
  right: gamma*u_x + delta*u = phil

grid: {N: nx, K: nt}
parts:
  explicit:
    scheme: explicit
    order: {space: 2, time: 1}
    options:
      approx: {1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance}}
  implicit:
    scheme: implicit
    order: {space: 2, time: 1}
    options:
      approx: {1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance}}
  crank_nicolson:
    scheme: crank-nicolson
    order: {space: 2, time: 2}
    options:
      approx: {1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}
show_exact: true

steps:
  - en: "Program the explicit, implicit and Crank–Nicolson schemes."
    ru: "Запрограммируйте явную и неявную схемы и схему Кранка — Николсон."
  - en: "Where an end holds a derivative, approximate it in three ways: by two points to first order, by three points to second order, and by two points to second order with the help of the equation."
    ru: "Если в граничном условии есть производная, аппроксимируйте её тремя способами: двухточечно с первым порядком, трёхточечно со вторым и двухточечно со вторым, с помощью самого уравнения."
  - en: "Find each scheme's orders in h and τ, and its stability condition."
    ru: "Найдите для каждой схемы порядки по h и τ и условие устойчивости."
  - en: "Compare your results with the analytic solution at several times, and study how the error depends on h and τ."
    ru: "Сравните результаты с аналитическим решением в разные моменты времени и исследуйте, как погрешность зависит от h и τ."

# The source, the initial values and the end data follow from the chosen solution.
generate:
  a: [0.5, 1, 2]
  b: [0, 1, -1]
  c: [0, -1, -2]
  l: [1, 2]
  T: 1
  ends:
    - {alpha: 0, beta: 1, gamma: 1, delta: 0}
    - {alpha: 1, beta: 0, gamma: 0, delta: 1}
    - {alpha: 1, beta: 0, gamma: 1, delta: 0}
    - {alpha: 1, beta: -1, gamma: 1, delta: 1}
  rate: [1, 2]
  shift: [1, 2]
  shape: [sin(x + shift), cos(x + shift), x + cos(x)]
  exact: exp(-rate*t)*shape

variants:
  1:
    l: 1
    T: 0.1
    psi: sin(2*pi*x)
    exact: exp(-4*pi^2*a*t)*sin(2*pi*x)
  2:
    l: 1
    T: 0.3
    psi: x + sin(pi*x)
    phil: 1
    exact: x+exp(-pi^2*a*t)*sin(pi*x)
  3:
    l: pi
    psi: cos(x)
    phi0: exp(-a*t)
    phil: -exp(-a*t)
    exact: exp(-a*t)*cos(x)
  4:
    l: pi
    psi: sin(x)
    alpha: 1
    beta: 0
    phi0: exp(-a*t)
    gamma: 1
    delta: 0
    phil: -exp(-a*t)
    exact: exp(-a*t)*sin(x)
    note:
      en: "The two-point closure shows order 2 on this solution, since u_xx is zero at each end that holds a derivative."
      ru: "На этом решении двухточечная аппроксимация даёт второй порядок: на концах с производной u_xx равна нулю."
  5:
    l: 1
    f: sin(pi*x)
    psi: 0
    exact: (1-exp(-pi^2*t))*sin(pi*x)/pi^2
    note:
      en: "The solution is nearly steady at the end time."
      ru: "К конечному моменту решение почти установилось."
  6:
    l: pi/2
    f: cos(x)*(cos(t) + sin(t))
    psi: 0
    phi0: sin(t)
    gamma: 1
    delta: 0
    phil: -sin(t)
    exact: sin(t)*cos(x)
    note:
      en: "The two-point closure shows order 2 on this solution, since u_xx is zero at each end that holds a derivative."
      ru: "На этом решении двухточечная аппроксимация даёт второй порядок: на концах с производной u_xx равна нулю."
  7:
    l: pi
    f: 0.5*exp(-0.5*t)*sin(x)
    psi: sin(x)
    alpha: 1
    beta: 0
    phi0: exp(-0.5*t)
    gamma: 1
    delta: 0
    phil: -exp(-0.5*t)
    exact: exp(-0.5*t)*sin(x)
    note:
      en: "The source is printed with cos x, which does not fit the solution: here it has sin x. The two-point closure shows order 2 on this solution, since u_xx is zero at each end that holds a derivative."
      ru: "В пособии в источнике напечатан cos x, что не согласуется с решением; здесь стоит sin x. На этом решении двухточечная аппроксимация даёт второй порядок: на концах с производной u_xx равна нулю."
  8:
    c: -1
    l: pi/2
    psi: sin(x)
    alpha: 1
    beta: 0
    phi0: exp((c - a)*t)
    phil: exp((c - a)*t)
    exact: exp((c-a)*t)*sin(x)
    note:
      en: "The two-point closure shows order 2 on this solution, since u_xx is zero at each end that holds a derivative."
      ru: "На этом решении двухточечная аппроксимация даёт второй порядок: на концах с производной u_xx равна нулю."
  9:
    b: 1
    l: pi
    psi: cos(x)
    alpha: 1
    beta: -1
    phi0: -exp(-a*t)*(cos(b*t) + sin(b*t))
    gamma: 1
    delta: -1
    phil: exp(-a*t)*(cos(b*t) + sin(b*t))
    exact: exp(-a*t)*cos(x+b*t)
    note:
      en: "The homogeneous problem has the growing solution exp(x + (a + b)t), so errors grow with time, and are large on coarse grids."
      ru: "У однородной задачи есть растущее решение exp(x + (a + b)t), поэтому погрешность растёт со временем и на грубых сетках велика."
    accept:
      coefficient:
        en: "The signs at the ends are as the course means them."
        ru: "Знаки в граничных условиях такие, как задумано в курсе."
  10:
    b: 1
    c: -1
    l: pi
    psi: sin(x)
    alpha: 1
    beta: 1
    phi0: exp((c - a)*t)*(cos(b*t) + sin(b*t))
    gamma: 1
    delta: 1
    phil: -exp((c - a)*t)*(cos(b*t) + sin(b*t))
    exact: exp((c-a)*t)*sin(x+b*t)
    accept:
      coefficient:
        en: "The signs at the ends are as the course means them."
        ru: "Знаки в граничных условиях такие, как задумано в курсе."
