format: 1
id: elliptic
title:
  en: An elliptic equation on a rectangle, by three iterations
  ru: Эллиптическое уравнение в прямоугольнике и три итерационных метода
credit:
  en: "Data: lab 7 of the Moscow Aviation Institute's course in numerical methods."
  ru: "Данные: лабораторная работа 7 курса численных методов МАИ."

inputs:
  bx:
    type: number
    default: 0
    meaning: {en: "coefficient of the first derivative in x", ru: "коэффициент при первой производной по x"}
  by:
    type: number
    default: 0
    meaning: {en: "coefficient of the first derivative in y", ru: "коэффициент при первой производной по y"}
  c:
    type: number
    default: 0
    meaning: {en: "coefficient of u", ru: "коэффициент при u"}
  lx:
    type: number
    meaning: {en: "width of the rectangle", ru: "ширина прямоугольника"}
  ly:
    type: number
    meaning: {en: "height of the rectangle", ru: "высота прямоугольника"}
  alpha1:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative on the left side", ru: "коэффициент при производной на левой стороне"}
  beta1:
    type: number
    default: 1
    meaning: {en: "coefficient of u on the left side", ru: "коэффициент при u на левой стороне"}
  phi1:
    type: function of y
    default: 0
    meaning: {en: "data on the left side", ru: "данные на левой стороне"}
  alpha2:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative on the right side", ru: "коэффициент при производной на правой стороне"}
  beta2:
    type: number
    default: 1
    meaning: {en: "coefficient of u on the right side", ru: "коэффициент при u на правой стороне"}
  phi2:
    type: function of y
    default: 0
    meaning: {en: "data on the right side", ru: "данные на правой стороне"}
  alpha3:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative on the bottom side", ru: "коэффициент при производной на нижней стороне"}
  beta3:
    type: number
    default: 1
    meaning: {en: "coefficient of u on the bottom side", ru: "коэффициент при u на нижней стороне"}
  phi3:
    type: function of x
    default: 0
    meaning: {en: "data on the bottom side", ru: "данные на нижней стороне"}
  alpha4:
    type: number
    default: 0
    meaning: {en: "coefficient of the derivative on the top side", ru: "коэффициент при производной на верхней стороне"}
  beta4:
    type: number
    default: 1
    meaning: {en: "coefficient of u on the top side", ru: "коэффициент при u на верхней стороне"}
  phi4:
    type: function of x
    default: 0
    meaning: {en: "data on the top side", ru: "данные на верхней стороне"}

problem:
  equation: u_xx + u_yy + bx*u_x + by*u_y + c*u = 0
  domain: {x: [0, lx], y: [0, ly]}
  left: alpha1*u_x + beta1*u = phi1
  right: alpha2*u_x + beta2*u = phi2
  bottom: alpha3*u_y + beta3*u = phi3
  top: alpha4*u_y + beta4*u = phi4

parts:
  jacobi: {scheme: jacobi, order: {space: 2, derivative_end: 1}}
  seidel: {scheme: seidel, order: {space: 2, derivative_end: 1}}
  sor: {scheme: sor, order: {space: 2, derivative_end: 1}}
rubric: {runs: 10, grid: 50, convergence: 25, order-claim: 15}
points: 6
show_exact: true

steps:
  - en: "Approximate the equation by central differences."
    ru: "Аппроксимируйте уравнение центральными разностями."
  - en: "Solve the difference equations by simple iteration (Jacobi's, or Liebmann's, method), by Seidel's method and by over-relaxation."
    ru: "Решите разностные уравнения методом простых итераций (Якоби, или Либмана), методом Зейделя и методом верхней релаксации."
  - en: "Find the order of your scheme in each of the two steps."
    ru: "Найдите порядок своей схемы по каждому из двух шагов."
  - en: "Compare your results with the analytic solution. Study how the error and the number of iterations depend on the steps."
    ru: "Сравните результаты с аналитическим решением. Исследуйте, как погрешность и число итераций зависят от шагов."

# The sides' data follow from the chosen solution, and c is the one with which it is a solution.
generate:
  lx: [1, 1.5]
  ly: [1, 2]
  sides:
    - {alpha1: 0, beta1: 1, alpha4: 0, beta4: 1}
    - {alpha1: 1, beta1: 0, alpha4: 0, beta4: 1}
    - {alpha1: 0, beta1: 1, alpha4: 1, beta4: 0}
    - {alpha1: 1, beta1: 0, alpha4: 1, beta4: 1}
  rate: [1, 2]
  wave: [1, 2]
  shift: [0, 1]
  c: wave^2 - rate^2
  exact:
    - exp(-rate*x)*cos(wave*y + shift)
    - exp(-rate*y)*sin(wave*x + shift)

variants:
  1:
    lx: 1
    ly: 1
    phi1: y
    phi2: 1 + y
    phi3: x
    phi4: 1 + x
    exact: x + y
    accept:
      scheme-exact:
        en: "The solution is linear, so the scheme is exact on any grid."
        ru: "Решение линейно, поэтому схема точна на любой сетке."
  2:
    lx: 1
    ly: 1
    alpha1: 1
    beta1: 0
    phi2: 1 - y^2
    alpha3: 1
    beta3: 0
    phi4: x^2 - 1
    exact: x^2 - y^2
    accept:
      scheme-exact:
        en: "The solution is quadratic: the scheme is exact with second-order sides, and first order with two-point ones."
        ru: "Решение квадратично: с граничными условиями второго порядка схема точна, а с двухточечными имеет первый порядок."
  3:
    lx: 1
    ly: pi/2
    phi1: cos(y)
    phi2: exp(1)*cos(y)
    alpha3: 1
    beta3: 0
    alpha4: 1
    beta4: 0
    phi4: -exp(x)
    exact: exp(x)*cos(y)
  4:
    lx: pi
    ly: 1
    alpha1: 1
    beta1: 0
    phi1: exp(y)
    alpha2: 1
    beta2: 0
    phi2: -exp(y)
    phi3: sin(x)
    phi4: exp(1)*sin(x)
    exact: sin(x)*exp(y)
  5:
    c: 1
    lx: 1
    ly: pi/2
    alpha1: 1
    beta1: 0
    phi1: cos(y)
    alpha2: 1
    beta2: -1
    phi3: x
    exact: x*cos(y)
    note:
      en: "The solution is linear in x, so two-point sides cost no order."
      ru: "Решение линейно по x, поэтому двухточечные граничные условия не снижают порядок."
  6:
    c: 1
    lx: pi/2
    ly: 1
    phi2: y
    alpha3: 1
    beta3: 0
    phi3: sin(x)
    alpha4: 1
    beta4: -1
    exact: y*sin(x)
    note:
      en: "The solution is linear in y, so two-point sides cost no order."
      ru: "Решение линейно по y, поэтому двухточечные граничные условия не снижают порядок."
  7:
    c: 2
    lx: pi/2
    ly: pi/2
    phi1: cos(y)
    phi3: cos(x)
    exact: cos(x)*cos(y)
  8:
    bx: 2
    c: 3
    lx: pi/2
    ly: pi/2
    phi1: cos(y)
    phi3: exp(-x)*cos(x)
    exact: exp(-x)*cos(x)*cos(y)
  9:
    by: 2
    c: 3
    lx: pi/2
    ly: pi/2
    phi1: exp(-y)*cos(y)
    phi3: cos(x)
    exact: exp(-y)*cos(x)*cos(y)
  10:
    bx: 2
    by: 2
    c: 4
    lx: pi/2
    ly: pi/2
    phi1: exp(-y)*cos(y)
    phi3: exp(-x)*cos(x)
    exact: exp(-x - y)*cos(x)*cos(y)
