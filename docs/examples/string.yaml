# An equation as on paper, a typed scheme, an option, and a variant with an end of its own.
format: 1
id: string
title: A string with friction
inputs: {a: number, d: number, T: number, psi: function of x}

problem:
  equation: u_tt + d*u_t = a^2*u_xx
  domain: [0, 1]
  end_time: T
  initial: psi
  initial_rate: 0
  left: u = 0
  right: u = 0

parts:
  cross:
    scheme: cross
    order: 2
    options:
      start: {1: {start: first-order}, 2: {start: second-order}}
  averaged:
    scheme: >-
      (u[i,j+1] - 2u[i,j] + u[i,j-1])/tau^2 + d*(u[i,j+1] - u[i,j-1])/(2tau) =
      a^2*(u[i+1,j+1] - 2u[i,j+1] + u[i-1,j+1] + u[i+1,j-1] - 2u[i,j-1] + u[i-1,j-1])/(2h^2)
    order: 2

variants:
  1: {a: 1, d: 0.5, T: 2, psi: sin(pi*x)}
  2: {a: 2, d: 0, T: 1, psi: sin(pi*x/2), problem: {right: u_x = 0}}
  3:
    a: 1
    d: 0
    T: 1
    psi: x*(1 - x) + 0.1
    accept: {corner: The jumps that run in from the ends are the point of this variant.}
