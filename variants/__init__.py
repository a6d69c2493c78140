"""Assignments as YAML, and the code that loads, personalises, audits and generates them."""
