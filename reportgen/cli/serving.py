"""The command for the page in the browser."""
