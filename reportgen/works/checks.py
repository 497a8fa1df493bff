"""Checks on users' data that the works share."""

from collections.abc import Sequence

from reportgen.errors import InputError
from reportgen.reading.fields import LONGEST_TIME, SHORTEST_TIME

_LEAST_SPREAD = 1e-6  # of the largest value


def has_scatter(values: Sequence[float]) -> bool:
    return max(values) - min(values) >= _LEAST_SPREAD * max(values) > 0


def check_scale(values: Sequence[float], source: str) -> None:
    """Refuses times that the arithmetic, or the printed digits, could not tell apart."""
    for value in values:
        if value and not SHORTEST_TIME <= value <= LONGEST_TIME:
            raise InputError(
                f"{source}: {value:g} is outside {SHORTEST_TIME:g} to {LONGEST_TIME:g}. "
                "Correct it, or give the data in another unit."
            )
    if not has_scatter(values):
        raise InputError(
            f"{source}: the values agree to six digits, so they show no scatter. Check the data."
        )
