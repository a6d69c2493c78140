"""Spreadsheets, delimited text and printouts, read into cells."""
