student: Noel Nodewise
variant: periodic-1
claims:
  solve: {order: O(h^2)}
