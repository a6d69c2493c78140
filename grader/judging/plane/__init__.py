"""Judge a program on a rectangle: its rows, its iteration or splitting, and its claims."""
