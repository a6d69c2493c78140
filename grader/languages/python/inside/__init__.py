"""What runs beside a student's Python program, in the sandbox's child.

These modules import each other and the sandbox's own `inside` relatively, and nothing else but the
standard library and numpy: the child must not hold the rest of the product.
"""

#: Each takes 0.1 to 0.5 s to import, so the server imports those that programs keep asking for.
SLOW_IMPORTS = (
    "scipy.linalg", "scipy.sparse", "scipy.sparse.linalg", "scipy.special", "scipy.optimize",
    "scipy.integrate", "scipy.interpolate", "mpmath", "sympy", "pandas",
)  # fmt: skip
