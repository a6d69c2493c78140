"""How blocks are shown: as PDF, HTML, LaTeX or terminal text, with their plots."""
