"""Bisection. Importing scipy.optimize for one root would take a tenth of a report's time."""

from collections.abc import Callable


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """To the last digits of a float. The function must change sign between `low` and `high`."""
    is_negative_below = function(low) < 0 or function(high) > 0
    while high - low > 1e-15 * max(1.0, abs(low), abs(high)):
        middle = (low + high) / 2
        if (function(middle) < 0) == is_negative_below:
            low = middle
        else:
            high = middle
    return (low + high) / 2
