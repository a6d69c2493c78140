"""Students' programs, right and wrong, and their labels. Nothing here imports the product."""
