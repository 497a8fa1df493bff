"""A LaTeX subset, parsed into one tree that every writer reads."""
