"""Formulas as people type them, read into sympy without running any code."""
