"""Markdown with formulas, captions and references, read into blocks."""
