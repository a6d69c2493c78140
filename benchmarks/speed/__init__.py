"""How fast Gridmark grades, alone and beside nbgrader. Linux only."""
