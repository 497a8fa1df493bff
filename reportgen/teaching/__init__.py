"""For instructors: answer keys, whole groups, marking and fresh assignments."""
