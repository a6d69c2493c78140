"""An instructor's jobs before the work comes in: solve, analyse, audit, generate, hand out."""
