"""Read the scheme and the iteration of a program on a rectangle back from its values."""
