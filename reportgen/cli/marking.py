"""The commands for answer keys and marking."""
