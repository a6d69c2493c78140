"""The result record and every way to show it, with all wording in English and Russian."""
