"""The PDF by way of Typst, which pip alone installs on every system."""
