"""What is said: problems, derivations, sheets and summaries, as lists of blocks."""
