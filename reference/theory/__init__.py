"""The truncation error and the stability of a scheme, derived from its rows."""
