"""Running and labelling the programs on a rectangle: `elliptic` and `plate`."""
