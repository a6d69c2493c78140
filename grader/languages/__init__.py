"""From the files that were handed in to a solver: arguments in, arrays or a failure out."""
