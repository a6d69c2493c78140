"""New variants from the ranges and choices in an assignment file."""
