"""Mathematics: problems, schemes, solvers, true solutions, truncation error and stability."""
