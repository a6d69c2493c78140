format: 1
id: wave
title:
  en: The wave equation by three-layer schemes
  ru: Волновое уравнение и трёхслойные схемы
credit:
  en: "Data: lab 6 of the Moscow Aviation Institute's course in numerical methods. It leaves the constants and T open; the values here are Gridmark's."
  ru: "Данные: лабораторная работа 6 курса численных методов МАИ. Постоянные и T в ней не заданы; здесь они выбраны в Gridmark."

inputs:
  a:
    type: number
    default: 1
    meaning: {en: "wave speed", ru: "скорость волн"}
  b:
    type: number
    default: 0
    meaning: {en: "coefficient of the first derivative in x", ru: "коэффициент при первой производной по x"}
  c:
    type: number
    default: 0
    meaning: {en: "coefficient of u", ru: "коэффициент при u"}
  d:
    type: number
    default: 0
    meaning: {en: "damping", ru: "коэффициент затухания"}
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
  psi1:
    type: function of x
    meaning: {en: "initial displacement", ru: "начальное отклонение"}
  psi2:
    type: function of x
    meaning: {en: "initial velocity", ru: "начальная скорость"}
  phi0:
    type: function of t
    default: 0
    meaning: {en: "right-hand side of the left condition", ru: "правая часть условия на левом конце"}
  phil:
    type: function of t
    default: 0
    meaning: {en: "right-hand side of the right condition", ru: "правая часть условия на правом конце"}

problem:
  equation: u_tt + d*u_t = a^2*u_xx + b*u_x + c*u + f
  domain: [0, l]
  end_time: T
  initial: psi1
  initial_rate: psi2
  left: alpha*u_x + beta*u = phi0
  right: gamma*u_x + delta*u = phil

grid: {N: nx, K: nt}
parts:
  explicit:
    scheme: cross
    order: {space: 2, time: 2}
    options:
      approx: {1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance}}
      start: {1: {start: first-order}, 2: {start: second-order}}
  implicit:
    scheme: implicit
    order: {space: 2, time: 1}
    options:
      approx: {1: {closure: two-point}, 2: {closure: three-point}, 3: {closure: balance}}
      start: {1: {start: first-order}, 2: {start: second-order}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}
show_exact: true

steps:
  - en: "Program the explicit cross scheme, and an implicit three-layer scheme: any that is unconditionally stable."
    ru: "Запрограммируйте явную схему «крест» и неявную трёхслойную схему — любую безусловно устойчивую."
  - en: "Approximate the second initial condition in two ways: to first and to second order in τ."
    ru: "Аппроксимируйте второе начальное условие двумя способами: с первым и со вторым порядком по τ."
  - en: "Where an end holds a derivative, approximate it in three ways: by two points to first order, by three points to second order, and by two points to second order with the help of the equation."
    ru: "Если в граничном условии есть производная, аппроксимируйте её тремя способами: двухточечно с первым порядком, трёхточечно со вторым и двухточечно со вторым, с помощью самого уравнения."
  - en: "Find each scheme's orders in h and τ, and its stability condition."
    ru: "Найдите для каждой схемы порядки по h и τ и условие устойчивости."
  - en: "Compare your results with the analytic solution at several times, and study how the error depends on h and τ."
    ru: "Сравните результаты с аналитическим решением в разные моменты времени и исследуйте, как погрешность зависит от h и τ."

# The source, the initial data and the end data follow from the chosen solution.
generate:
  a: [1, 2]
  b: [0, 1]
  c: [0, -1, -2]
  d: [0, 1, 2]
  l: [1, 2]
  T: 1
  ends:
    - {alpha: 0, beta: 1, gamma: 1, delta: 0}
    - {alpha: 1, beta: 0, gamma: 0, delta: 1}
    - {alpha: 1, beta: 0, gamma: 1, delta: 0}
    - {alpha: 1, beta: -1, gamma: 1, delta: 1}
  rate: [1, 2]
  shift: [1, 2]
  shape: [sin(x + shift), cos(x + shift)]
  motion: [cos(rate*t), exp(-rate*t)]
  exact: motion*shape

variants:
  1:
    l: pi
    psi1: sin(x)
    psi2: -a*cos(x)
    phi0: -sin(a*t)
    phil: sin(a*t)
    exact: sin(x-a*t)
  2:
    l: pi
    psi1: sin(x) + cos(x)
    psi2: -a*(sin(x) + cos(x))
    alpha: 1
    beta: -1
    gamma: 1
    delta: -1
    exact: sin(x-a*t)+cos(x+a*t)
    note:
      en: "exp(x + at) solves the homogeneous problem, so the error of a correct scheme grows as exp(at)."
      ru: "Функция exp(x + at) решает однородную задачу, поэтому погрешность верной схемы растёт как exp(at)."
    accept:
      coefficient:
        en: "The signs at the ends are as the course means them."
        ru: "Знаки в граничных условиях такие, как задумано в курсе."
  3:
    c: -3
    l: pi
    psi1: 0
    psi2: 2*cos(x)
    phi0: sin(2*t)
    phil: -sin(2*t)
    exact: cos(x)*sin(2*t)
    note:
      en: "The left condition is printed with a stray bracket. At t = 0 u_tt is zero, so the two starts coincide."
      ru: "В пособии в левом условии напечатана лишняя скобка. При t = 0 производная u_tt равна нулю, поэтому оба способа найти первый слой совпадают."
  4:
    c: -5
    l: 1
    psi1: exp(2*x)
    psi2: 0
    alpha: 1
    beta: -2
    gamma: 1
    delta: -2
    exact: exp(2*x)*cos(t)
    accept:
      coefficient:
        en: "The signs at the ends are as the course means them."
        ru: "Знаки в граничных условиях такие, как задумано в курсе."
  5:
    a: sqrt(2)
    b: 4
    l: pi
    psi1: 0
    psi2: exp(-x)*sin(x)
    exact: 0.5*exp(-x)*sin(x)*sin(2*t)
    note:
      en: "At t = 0 u_tt is zero, so the two starts coincide."
      ru: "При t = 0 производная u_tt равна нулю, поэтому оба способа найти первый слой совпадают."
  6:
    b: 2
    c: -2
    l: pi/2
    psi1: exp(-x)*cos(x)
    psi2: 0
    phi0: cos(2*t)
    exact: exp(-x)*cos(x)*cos(2*t)
  7:
    d: 2
    b: 2
    c: -3
    l: pi/2
    psi1: exp(-x)*cos(x)
    psi2: -exp(-x)*cos(x)
    phi0: exp(-t)*cos(2*t)
    exact: exp(-t-x)*cos(x)*cos(2*t)
  8:
    d: 2
    b: 2
    c: -3
    l: pi
    psi1: 0
    psi2: 2*exp(-x)*sin(x)
    exact: exp(-t-x)*sin(x)*sin(2*t)
  9:
    d: 3
    b: 1
    c: -1
    l: pi
    f: sin(x)*exp(-t)
    psi1: cos(x)
    psi2: -cos(x)
    phi0: exp(-t)
    phil: -exp(-t)
    exact: exp(-t)*cos(x)
  10:
    d: 3
    b: 1
    c: -1
    l: pi
    f: -cos(x)*exp(-t)
    psi1: sin(x)
    psi2: -sin(x)
    alpha: 1
    beta: 0
    phi0: exp(-t)
    gamma: 1
    delta: 0
    phil: -exp(-t)
    exact: exp(-t)*sin(x)
    note:
      en: "The two-point closure shows order 2 on this solution, since u_xx is zero at each end that holds a derivative."
      ru: "На этом решении двухточечная аппроксимация даёт второй порядок: на концах с производной u_xx равна нулю."
