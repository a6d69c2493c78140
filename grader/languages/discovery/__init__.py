"""Find a submission's solvers by running it, whatever language it is in.

A language only runs and reports (`evidence`); everything is decided here, and `search` tells the
whole story. Each way to set the program going (`starts`) is run small (`resting`). The numbers that
may set its grid (`knobs`) are turned (`survey`) and tied to the grid's names (`grid_binding`). The
arrays that follow them (`candidates`) are told apart (`likeness`) and dealt to the parts (`parts`).
Last, each recipe is finished (`found`): cut down, and tied to the variant's data and options.
"""
