student: Пётр Прогонкин
variant: robin-4
claims:
  solve: {order: O(h)}
