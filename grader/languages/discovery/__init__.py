"""Find a submission's solvers by running it, whatever language it is in.

A language only runs and reports (`evidence`); everything is decided here. `search` tells the whole
story: run the program, find the constants that set its grid (`knobs`), tie them to the grid's
names (`grid_binding`), keep the arrays that may be solutions (`candidates`), give each part one
(`parts`), and finish its recipe (`trimming`, `data_binding`).
"""
