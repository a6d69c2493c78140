"""Work that is handed in as a table of values."""
