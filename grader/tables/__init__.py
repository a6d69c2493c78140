"""Tables as people hand them in: reading the cells, and finding the solution among them."""
