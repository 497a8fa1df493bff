"""Reliability coursework, calculated by the handbook and formatted to ГОСТ."""

from reportgen.api import build, solve
from reportgen.errors import InputError
from reportgen.works.result import Note, NoteCode, Result

__all__ = ["InputError", "Note", "NoteCode", "Result", "build", "solve"]
