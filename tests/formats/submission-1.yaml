student: Жанна Ежова
variant: pulse-1
parameters: {T0: 23/15}
claims:
  explicit: {order: O(tau + h^2), stability: tau <= h^2/2}
  crank_nicolson: {order: O(tau^2 + h^2), stability: unconditional}
parts:
  explicit:
    file: lab.py
    set: {N: nx + 1}
    call: Solver(N, tau).u
