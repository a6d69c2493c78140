"""The code of the fork server and of the child that runs a student's program.

`boot` loads this folder under a private name, so these processes never import the rest of the
product. Its modules import each other relatively, and nothing but the standard library, numpy and
the two confinement libraries.
"""

import sys

#: What a confined program may read, besides Python's packages and its own files.
SYSTEM_LIBRARIES = (
    "/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/local/lib", f"{sys.base_prefix}/lib",
    "/etc/ld.so.cache", "/usr/share/zoneinfo", "/etc/mime.types", "/dev/urandom",
)  # fmt: skip
#: What the student's program must not read or import.
PRODUCT_PACKAGES = ("grader", "gridmark", "reference", "reports", "variants")
#: A child that times itself writes one of these before its stack. The second is faulthandler's.
OUT_OF_CPU, OUT_OF_TIME = "Out of CPU time", "Timeout ("
