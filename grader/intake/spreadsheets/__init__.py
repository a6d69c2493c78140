"""Spreadsheets and delimited text, read into cells."""
