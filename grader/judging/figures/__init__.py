"""The tables and plots of a report, from a function's runs."""
