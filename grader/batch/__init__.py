"""Grading a class: the workers, the output folder, and what is written for the class as a whole."""
