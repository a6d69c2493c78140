"""Reading a student's claims of order and stability."""
