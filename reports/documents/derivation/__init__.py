"""A scheme's truncation error and stability, as blocks of a document."""
