"""Listing and reading archives, within limits and without writing their files to the disk."""
