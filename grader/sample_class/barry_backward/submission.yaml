student: Barry Backward
variant: rod-1
claims:
  implicit: {order: O(dt + dx**2), stability: unconditional}
  crank_nicolson: {order: O(dt**2 + dx**2), stability: unconditional}
