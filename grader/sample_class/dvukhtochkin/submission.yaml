student: Денис Двухточкин
variant: heat-1
claims:
  explicit: {order: "O(τ + h)", stability: "a^2*tau/h^2 <= 0,5"}
  implicit: {order: "O(τ + h)", stability: безусловно устойчива}
  crank_nicolson: {order: "O(τ² + h²)", stability: безусловно устойчива}
