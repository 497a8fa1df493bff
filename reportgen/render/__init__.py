"""From the document model to files. Knows nothing of reliability."""
