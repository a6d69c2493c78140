student: Sally Signflip
variant: robin-2
claims:
  solve: {order: O(h), stability: diagonal dominance}
