student: Таисия Таблицына
variant: slab-4
claims:
  implicit: {order: O(τ + h²), stability: безусловно устойчива}
