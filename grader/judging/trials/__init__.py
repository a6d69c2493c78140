"""Trying one function of a program: on which grids, with which arguments, and what came back."""
