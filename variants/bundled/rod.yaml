format: 1
id: rod
title:
  en: Cooling of a rod
  ru: Остывание стержня
credit:
  en: "Data: a Russian university course text on finite-difference methods."
  ru: "Данные: университетское учебное пособие по разностным методам."

inputs:
  l:
    type: number
    meaning: {en: length of the rod, ru: длина стержня}
  T:
    type: number
    meaning: {en: end time, ru: конечное время}
  k:
    type: number
    meaning: {en: thermal conductivity, ru: коэффициент теплопроводности}
  c:
    type: number
    meaning: {en: heat capacity per unit volume, ru: объёмная теплоёмкость}
  alpha:
    type: number
    meaning: {en: heat exchange coefficient at the right end, ru: коэффициент теплообмена на правом конце}
  u_env:
    type: number
    meaning: {en: temperature of the surroundings, ru: температура окружающей среды}
  psi:
    type: function of x
    meaning: {en: initial excess over that temperature, ru: начальное превышение над температурой среды}

problem:
  domain: [0, l]
  end_time: T
  c: c
  k: k
  initial: u_env + psi
  left: u = u_env
  right: -k*u_x = alpha*(u - u_env)

grid: {I: nx, K: nt, h_x: h, h_t: tau}
parts:
  implicit:
    scheme: implicit
    order: {space: 2, time: 1}
    closure: balance
    norm: maximum
    coarsest: [4, 10]
  crank_nicolson:
    scheme: crank-nicolson
    order: {space: 2, time: 2}
    closure: ghost-node
    norm: maximum
    coarsest: [4, 10]
rubric: {runs: 10, grid: 30, convergence: 20, order-claim: 15, stability-claim: 15, exact: 10}

steps:
  - en: "Find the solution as a Fourier series, and bound its remainder to know how many terms to sum."
    ru: "Найдите решение в виде ряда Фурье и оцените остаток, чтобы выбрать число слагаемых."
  - en: "Build the implicit scheme, closing the right end by the balance of the half cell, and the Crank–Nicolson scheme, closing it with a ghost node."
    ru: "Постройте неявную схему с балансом по половине ячейки на правом конце и схему Кранка — Николсон с фиктивным узлом."
  - en: "Derive each scheme's orders, and study its stability in the maximum norm."
    ru: "Выведите порядки аппроксимации каждой схемы и исследуйте её устойчивость в равномерной норме."
  - en: "Program both. From I = 4 and K = 10, halve the space step again and again, dividing the time step by 4 (implicit) or by 2 (Crank–Nicolson)."
    ru: "Запрограммируйте обе схемы. Начав с I = 4 и K = 10, последовательно уменьшайте шаг по x вдвое, а шаг по времени — вчетверо (неявная схема) или вдвое (схема Кранка — Николсон)."
  - en: "Tabulate the grids, the errors and the ratios of successive errors, and explain the ratios that you see."
    ru: "Сведите в таблицу сетки, погрешности и отношения соседних погрешностей и объясните полученные отношения."

generate:
  l: {from: 2, to: 4, step: 0.5}
  T: {from: 20, to: 60, step: 10}
  k: {from: 0.03, to: 0.08, step: 0.01}
  c: {from: 1.5, to: 2.5, step: 0.5}
  alpha: {from: 0.01, to: 0.03, step: 0.005}
  u_env: [0, 10, 20]
  A: [5, 10, 20]
  psi: [A*sin(pi*x/l)^2, A*sin(pi*x/l)^3]

variants:
  1:
    l: 2
    T: 20
    k: 0.04
    c: 2
    alpha: 0.01
    u_env: 0
    psi: sin(pi*x/l)
    note:
      en: "In this variant the initial and boundary data disagree at a corner."
      ru: "В этом варианте начальное и граничное условия не согласованы в угловой точке."
