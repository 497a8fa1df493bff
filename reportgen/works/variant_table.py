"""Reads the handbooks' tables that the works hold as CSV files."""

import csv
from functools import cache
from importlib.resources import files


@cache
def read_columns(package: str, name: str) -> dict[str, tuple[float, ...]]:
    """Columns by heading. Lines that start with `#` credit the source; a short column ends in blanks."""
    lines = (files(package) / name).read_text(encoding="utf-8").splitlines()
    headings, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    return {heading: tuple(float(row[i]) for row in rows if row[i]) for i, heading in enumerate(headings)}
