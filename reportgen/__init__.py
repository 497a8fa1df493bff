"""Reliability coursework, calculated by the handbook and formatted to ГОСТ."""
