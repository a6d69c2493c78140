"""The problems that can be posed, as symbols and as numbers."""
