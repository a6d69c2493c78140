"""Everything that the service keeps, in one SQLite file."""
