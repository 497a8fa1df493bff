"""The mathematics of reliability: NumPy and SciPy, with no words and no files."""
