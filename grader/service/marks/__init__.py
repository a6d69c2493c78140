"""Where each student stands, and the marks that follow from it."""
