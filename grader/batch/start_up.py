"""Settings for each process of our own, made before the libraries load."""

import atexit
import gc
import os


def tune_process() -> None:
    # The matrices are small, and a batch has a process for each core.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # Laying out a PDF makes many objects that live to its end. Rarer collections save an eighth.
    gc.set_threshold(50_000, 20, 100)
    # The last collection would walk all of sympy and scipy: a quarter of a second in each command.
    atexit.register(gc.freeze)
