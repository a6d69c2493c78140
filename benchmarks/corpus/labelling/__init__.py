"""Find by runs of our own, with no help from the grader, whether a program is wrong."""
