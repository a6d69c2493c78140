format: 1
id: pulse
title:
  en: Spreading of a heat pulse
  ru: Расплывание теплового импульса
credit:
  en: "Data: a Russian university course text on finite-difference methods. The rule for T0 is inferred from its one worked case."
  ru: "Данные: университетское учебное пособие по разностным методам. Правило для T0 восстановлено по единственному разобранному примеру."

inputs:
  T0:
    type: number
    default: 52/15
    personal: russian_initials/15
    meaning: {en: "amplitude: the sum of the places of your initials in the Russian alphabet, over 15", ru: "амплитуда: сумма номеров ваших инициалов в русском алфавите, делённая на 15"}
  x0:
    type: number
    meaning: {en: centre of the pulse, ru: центр импульса}
  l:
    type: number
    meaning: {en: length of the rod, ru: длина стержня}
  T:
    type: number
    meaning: {en: end time, ru: конечное время}
  u0:
    type: function of x
    meaning: {en: initial temperature, ru: начальная температура}

problem:
  domain: [0, l]
  end_time: T
  initial: u0
  left: u = 0
  right: u = 0

grid: {N: nx, M: nt}
parts:
  explicit:
    scheme: explicit
    order: {space: 2, time: 1}
    runs: [{nx: 100, nt: 100, unstable: true}, {nx: 100, nt: 200}]
  crank_nicolson:
    scheme: crank-nicolson
    order: {space: 2, time: 2}
    runs: [{nx: 100, nt: 100}, {nx: 100, nt: 200}]
    rules: {own_sweep: true, allowed_functions: [exp]}
plot_times: [0, 0.1, 0.2, 0.3, 0.5, 1]
rubric: {runs: 10, grid: 30, convergence: 20, order-claim: 15, stability-claim: 15, rules: 10}

steps:
  - en: "Program the explicit and Crank–Nicolson schemes. In the second, call no library function but the exponential."
    ru: "Запрограммируйте явную схему и схему Кранка — Николсон. Во второй из библиотечных функций можно вызывать только экспоненту."
  - en: "Run both with h = 0.1, for τ = 0.01 and for τ = 0.005, and plot u at t = 0, 0.1, 0.2, 0.3, 0.5 and 1."
    ru: "Выполните расчёты по обеим схемам с h = 0,1 при τ = 0,01 и τ = 0,005 и постройте графики u при t = 0; 0,1; 0,2; 0,3; 0,5; 1."
  - en: "Find each scheme's orders. Derive its stability condition by Fourier modes, and use it to explain your runs."
    ru: "Найдите порядки каждой схемы. Методом гармоник выведите условие устойчивости и объясните с его помощью результаты расчётов."
  - en: "Plot each scheme's grid diffusion −ln|λ(κ)|/τ against κ², beside that of the equation itself."
    ru: "Для каждой схемы постройте зависимость сеточной диффузии −ln|λ(κ)|/τ от κ² и сравните её с диффузией исходного уравнения."

generate:
  T0: {from: 1, to: 6, step: 0.2}
  x0: {from: 4.5, to: 5.5, step: 0.1}
  l: 10
  T: 1
  u0: T0*(x - x0)^2*exp(-(x - x0)^2)

variants:
  1:
    x0: 5
    l: 10
    T: 1
    u0: T0*(x - x0)^2*exp(-(x - x0)^2)
