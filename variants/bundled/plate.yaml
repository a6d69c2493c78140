format: 1
id: plate
title:
  en: The heat equation on a rectangle, by two split schemes
  ru: Уравнение теплопроводности в прямоугольнике и две схемы расщепления
credit:
  en: "Data: lab 8 of the Moscow Aviation Institute's course in numerical methods. It leaves the constants and T open; the values here are Gridmark's."
  ru: "Данные: лабораторная работа 8 курса численных методов МАИ. Постоянные и T в ней не заданы; здесь они выбраны в Gridmark."

inputs:
  a:
    type: number
    default: 1
    meaning: {en: "diffusivity along x", ru: "коэффициент диффузии по x"}
  b:
    type: number
    default: 1
    meaning: {en: "diffusivity along y", ru: "коэффициент диффузии по y"}
  T:
    type: number
    default: 1
    meaning: {en: "end time", ru: "конечное время"}
  f:
    type: function of x, y, t
    default: 0
    meaning: {en: "source", ru: "источник"}
  psi:
    type: function of x, y
    meaning: {en: "initial values", ru: "начальные значения"}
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
    type: function of y, t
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
    type: function of y, t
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
    type: function of x, t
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
    type: function of x, t
    default: 0
    meaning: {en: "data on the top side", ru: "данные на верхней стороне"}

problem:
  equation: u_t = a*u_xx + b*u_yy + f
  domain: {x: [0, lx], y: [0, ly]}
  end_time: T
  initial: psi
  left: alpha1*u_x + beta1*u = phi1
  right: alpha2*u_x + beta2*u = phi2
  bottom: alpha3*u_y + beta3*u = phi3
  top: alpha4*u_y + beta4*u = phi4

parts:
  adi: {scheme: peaceman-rachford, order: {space: 2, derivative_end: 1, time: 2}}
  fractional_steps: {scheme: fractional-steps, order: {space: 2, derivative_end: 1, time: 1}}
rubric: {runs: 10, grid: 40, convergence: 20, order-claim: 15, stability-claim: 15}
points: 6
show_exact: true

steps:
  - en: "Program the method of alternating directions and the method of fractional steps."
    ru: "Запрограммируйте метод переменных направлений и метод дробных шагов."
  - en: "Find each scheme's orders in its three steps, and its stability condition."
    ru: "Найдите для каждой схемы порядки по всем трём шагам и условие устойчивости."
  - en: "Compare your results with the analytic solution at several times, and study how the error depends on the steps."
    ru: "Сравните результаты с аналитическим решением в разные моменты времени и исследуйте, как погрешность зависит от шагов."

# The source, the initial values and the sides' data follow from the chosen solution.
generate:
  a: [0.5, 1, 2]
  b: [0.5, 1, 2]
  lx: [1, 2]
  ly: [1, 2]
  sides:
    - {alpha1: 0, beta1: 1, alpha4: 0, beta4: 1}
    - {alpha1: 1, beta1: 0, alpha4: 0, beta4: 1}
    - {alpha1: 0, beta1: 1, alpha4: 1, beta4: 0}
    - {alpha1: 1, beta1: 0, alpha4: 1, beta4: 1}
  rate: [1, 2]
  shift: [1, 2]
  shape: [sin(x + shift)*cos(y), cos(x)*sin(y + shift)]
  exact: exp(-rate*t)*shape

variants:
  1:
    psi: cos(x)*cos(y)
    lx: pi
    ly: pi
    phi1: exp(-2*t)*cos(y)
    phi2: -exp(-2*t)*cos(y)
    phi3: exp(-2*t)*cos(x)
    phi4: -exp(-2*t)*cos(x)
    exact: exp(-2*t)*cos(x)*cos(y)
  2:
    psi: cos(2*x)*cos(y)
    lx: pi/4
    ly: pi/2
    phi1: exp(-5*t)*cos(y)
    phi3: exp(-5*t)*cos(2*x)
    exact: exp(-5*t)*cos(2*x)*cos(y)
    note:
      en: "The course prints the far sides at (π/2)·μ, which is right only for μ = 1; here they are at π/(2μ)."
      ru: "В курсе дальние стороны напечатаны как (π/2)·μ, что верно только при μ = 1; здесь они стоят в π/(2μ)."
  3:
    psi: cos(2*x)*cosh(y)
    lx: pi/4
    ly: ln(2)
    phi1: exp(-3*t)*cosh(y)
    phi3: exp(-3*t)*cos(2*x)
    phi4: 5*exp(-3*t)*cos(2*x)/4
    exact: exp(-3*t)*cos(2*x)*cosh(y)
  4:
    psi: cos(2*x)*cosh(y)
    lx: pi/4
    ly: ln(2)
    phi1: exp(-3*t)*cosh(y)
    phi3: exp(-3*t)*cos(2*x)
    alpha4: 1
    beta4: 0
    phi4: 3*exp(-3*t)*cos(2*x)/4
    exact: exp(-3*t)*cos(2*x)*cosh(y)
    accept:
      duplicate:
        en: "The course gives the solution of variant 3 with another condition on a side."
        ru: "В курсе это решение варианта 3 с другим условием на границе."
  5:
    psi: cos(2*x)*sinh(y)
    lx: pi/2
    ly: ln(2)
    phi1: exp(-3*t)*sinh(y)
    phi2: -exp(-3*t)*sinh(y)
    alpha3: 1
    beta3: 0
    phi3: exp(-3*t)*cos(2*x)
    phi4: 3*exp(-3*t)*cos(2*x)/4
    exact: exp(-3*t)*cos(2*x)*sinh(y)
  6:
    psi: cos(2*x)*sinh(y)
    lx: pi/4
    ly: ln(2)
    phi1: exp(-3*t)*sinh(y)
    alpha2: 1
    beta2: 0
    phi2: -2*exp(-3*t)*sinh(y)
    alpha3: 1
    beta3: 0
    phi3: exp(-3*t)*cos(2*x)
    phi4: 3*exp(-3*t)*cos(2*x)/4
    exact: exp(-3*t)*cos(2*x)*sinh(y)
  7:
    f: -x*y*sin(t)
    psi: x*y
    lx: 1
    ly: 1
    phi2: y*cos(t)
    phi4: x*cos(t)
    exact: x*y*cos(t)
    accept:
      scheme-exact:
        en: "The solution is bilinear in x and y, so the schemes have an error in τ only."
        ru: "Решение билинейно по x и y, поэтому у схем есть погрешность только по τ."
  8:
    f: -x*y*sin(t)
    psi: x*y
    lx: 1
    ly: 1
    alpha2: 1
    beta2: -1
    alpha4: 1
    beta4: -1
    exact: x*y*cos(t)
    accept:
      scheme-exact:
        en: "The solution is bilinear in x and y, so the schemes have an error in τ only."
        ru: "Решение билинейно по x и y, поэтому у схем есть погрешность только по τ."
      duplicate:
        en: "The course gives the solution of variant 7 with another condition on a side."
        ru: "В курсе это решение варианта 7 с другим условием на границе."
  9:
    a: 2
    f: (3*sin(t) + cos(t))*sin(x)*sin(y)
    psi: 0
    lx: pi/2
    ly: pi
    phi2: sin(t)*sin(y)
    alpha4: 1
    beta4: 0
    phi4: -sin(t)*sin(x)
    exact: sin(t)*sin(x)*sin(y)
  10:
    b: 2
    f: (3*sin(t) + cos(t))*sin(x)*sin(y)
    psi: 0
    lx: pi
    ly: pi
    alpha2: 1
    beta2: 0
    phi2: -sin(t)*sin(y)
    alpha4: 1
    beta4: 0
    phi4: -sin(t)*sin(x)
    exact: sin(t)*sin(x)*sin(y)
