"""The PDF, by way of HTML and WeasyPrint."""
