"""Solutions in closed form: deriving them from a problem, and verifying them."""
