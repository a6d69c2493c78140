"""Difference schemes: their rows, their grids, and the solver that the rows generate."""
