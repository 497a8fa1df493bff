"""The commands for a whole group."""
