"""Bringing things into the course: assignments, rosters, and work from an LMS."""
