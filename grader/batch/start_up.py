"""Settings for each process of our own, made before the libraries load."""

import atexit
import gc
import os


def tune_process() -> None:
    # The matrices are small, and a batch has a process for each core.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    # Collecting garbage while the libraries load, and again at exit, costs a quarter of a second.
    gc.set_threshold(50_000, 20, 100)
    atexit.register(gc.freeze)
