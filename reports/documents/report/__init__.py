"""What a student's report says, and in which order. `outline` is the whole of it."""
