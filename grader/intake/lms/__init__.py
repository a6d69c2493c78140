"""What the downloads of Moodle, Canvas and Gradescope say of the work in them."""
