"""The format-neutral document: its tree, numbering, formulas and numbers. Knows nothing of reliability."""
