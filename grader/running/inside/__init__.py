"""The code of the fork server and of the child that runs a student's program.

`boot` loads this folder as a package of its own, so these processes never import the rest of the
product. Its modules import each other relatively, and nothing but the standard library, numpy and
the two confinement libraries.
"""

#: What the student's program must not read or import.
PRODUCT_PACKAGES = ("grader", "reference", "reports", "variants")
#: A child that times itself writes one of these before its stack. The second is faulthandler's.
OUT_OF_CPU, OUT_OF_TIME = "Out of CPU time", "Timeout ("
