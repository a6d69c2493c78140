"""Hold what a report states about a program against runs of that program, made here."""
