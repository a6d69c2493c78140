"""Loading a student's program and calling it in a confined child process."""
