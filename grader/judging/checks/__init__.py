"""The checks: each is a function from evidence to a `Verdict`."""
