"""Read a difference scheme back from the grids that a program returns."""
