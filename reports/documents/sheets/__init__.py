"""What an instructor hands out: the sheet and the starter kit; and the key, which they keep."""
