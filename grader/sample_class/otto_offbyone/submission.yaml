student: Otto Offbyone
variant: slab-2
claims:
  implicit: {order: O(tau + h^2), stability: unconditional}
