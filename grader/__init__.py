"""Taking work in, running it confined, judging it and scoring it."""
