"""What the languages share that an outside tool runs: a compiler or another interpreter.

Such a language reads its `sources` with tree-sitter, `marks` the places that can be set and
watched, and carries out `orders` in the sandbox. What comes back is a `report`. From that much,
`program` makes everything that the seam and discovery ask for.
"""
