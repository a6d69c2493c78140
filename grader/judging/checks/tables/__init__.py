"""The checks of work that is handed in as a table."""
