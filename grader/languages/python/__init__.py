"""Programs in Python: scripts, modules and notebooks."""
