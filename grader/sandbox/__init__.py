"""Confined child processes, with limits on what they may use. It knows no language."""
