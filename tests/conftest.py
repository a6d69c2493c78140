import os

# The matrices are small: with threads, BLAS only fights the other test workers for the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
