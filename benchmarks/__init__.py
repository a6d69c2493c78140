"""Benchmarks of fairness and speed. They are no part of the installed package."""
