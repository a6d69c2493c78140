"""Octave and MATLAB: rewrite the files for Octave, and keep one process for many runs.

`reading` and `program_text` understand the files, `sites` and `stages` mark them, and `preparing`
writes them out beside the code in `runtime`. `runner` gives the orders, and `errors` words what
went wrong.
"""
