"""The page in the browser: a thin door onto the library."""
