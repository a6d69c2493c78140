student: Floyd Fluxless
variant: interface-8
claims:
  solve: {order: O(h)}
