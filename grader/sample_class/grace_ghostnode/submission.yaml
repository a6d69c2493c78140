student: Grace Ghostnode
variant: heat-3
claims:
  explicit: {order: O(tau + h^2), stability: tau <= h^2/(2*a^2)}
  implicit: {order: O(tau + h^2), stability: unconditional}
  crank_nicolson: {order: O(tau^2 + h^2), stability: unconditional}
parts:
  explicit: {call: "HeatSolver(a, l, T, f, u0, g0).run(N, M, sigma=0)"}
  implicit: {call: "HeatSolver(a, l, T, f, u0, g0).run(N, M, sigma=1)"}
  crank_nicolson: {call: "HeatSolver(a, l, T, f, u0, g0).run(N, M, sigma=0.5)"}
