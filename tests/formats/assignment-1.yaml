format: 1
id: wire
title: {en: Cooling of a wire, ru: Остывание проволоки}
inputs:
  l: number
  T: number
  k: number
  alpha: number
  psi: function of x
problem:
  domain: [0, l]
  end_time: T
  k: k
  initial: psi
  left: u = 0
  right: -k*u_x = alpha*u
grid: {I: nx, K: nt, h_x: h, h_t: tau}
parts:
  implicit: {scheme: implicit, order: {space: 2, time: 1}}
  crank_nicolson: {scheme: crank-nicolson, order: {space: 2, time: 2}}
rubric: {runs: 10, grid: 30, convergence: 20, order-claim: 15, stability-claim: 15, exact: 10}
optional: [exact]
limits: {call_cpu_seconds: 5}
variants:
  1: {l: 2, T: 20, k: 0.04, alpha: 0.01, psi: sin(pi*x/l)}
