student: Polly Pulsewright
variant: pulse-1
claims:
  explicit: {order: O(tau + h^2), stability: tau <= h^2/2}
  crank_nicolson: {order: O(tau^2 + h^2), stability: unconditional}
