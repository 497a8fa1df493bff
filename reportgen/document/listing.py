"""Arranges long runs of values for tables."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

LONGEST_LISTING = 500
_KEPT_AT_EACH_END = 20


def shown_rows(rows: int, values: int | None = None) -> list[int | None]:
    """Row indices to print, with None where the middle is left out because there are too many values."""
    if (rows if values is None else values) <= LONGEST_LISTING:
        return list(range(rows))
    return [*range(_KEPT_AT_EACH_END), None, *range(rows - _KEPT_AT_EACH_END, rows)]


@dataclass(frozen=True)
class ValueGrid:
    """Values down the columns: a value's number is its row's number plus its column's offset."""

    offsets: list[int]
    rows: list[tuple[int, list[float | None]] | None]


def value_grid(values: Sequence[float], columns: int = 10) -> ValueGrid:
    height = 10 * math.ceil(len(values) / (10 * columns))
    offsets = list(range(0, len(values), height))
    rows = [
        None
        if row is None
        else (row + 1, [values[o + row] if o + row < len(values) else None for o in offsets])
        for row in shown_rows(min(height, len(values)), len(values))
    ]
    return ValueGrid(offsets, rows)
