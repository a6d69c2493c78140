student: Соня Сеткина
variant: periodic-3
claims:
  solve: {order: O(h²), stability: диагональное преобладание}
