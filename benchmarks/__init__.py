"""Benchmarks of fairness and speed. They are no part of the installed package."""

import os

# The matrices here are small, and BLAS threads only contend with the other jobs.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
