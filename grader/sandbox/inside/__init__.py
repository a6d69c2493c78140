"""The code of the fork server and of the child that runs a student's program.

`boot` loads this folder under a private name, so these processes never import the rest of the
product. Its modules import each other relatively, and nothing but the standard library, numpy and
the two confinement libraries.
"""

#: What the student's program must not read or import.
PRODUCT_PACKAGES = ("grader", "gridmark", "reference", "reports", "variants")
#: A child that times itself writes one of these before its stack.
OUT_OF_CPU, OUT_OF_TIME = "Out of CPU time", "Out of time asleep"
#: It sets each reading of its clock between two of these.
BEAT = "\x1e"
#: The most that loading libraries may take there, uncounted: a cold disk and a virus scanner.
IMPORT_SECONDS = 300
