"""From what was handed in, however it is packed and named, to submissions in memory."""
