student: Вера Встречная
variant: interface-2
claims:
  solve: {order: O(h), stability: диагональное преобладание}
