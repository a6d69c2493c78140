"""The check of a student's analytic solution."""
