"""Finding work that resembles other work. It is for the instructor to read, and changes no mark.

`find_similar` takes a class's `Work` and gives the pairs to look at, with the lines that match.
Those lines count in the texts that `source_texts` gives.
"""

from grader.similarity.pairs import Work, find_similar
from grader.similarity.sources import source_texts

__all__ = ["Work", "find_similar", "source_texts"]
