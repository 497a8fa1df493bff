"""Task 1, first step: grouping and moments (tables 2 and 3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

import numpy as np

from reportgen.engine.grouping import Grouping, Moments, as_decimal, equal_edges, group, grouped_moments
from reportgen.engine.laws import Floats


@dataclass(frozen=True)
class GroupedTimes:
    times: Sequence[float]
    ordered: Floats
    exact_intervals: float
    intervals: int
    exact_width: float
    width: float
    width_decimals: int
    grouping: Grouping
    moments: Moments

    @property
    def moment_decimals(self) -> int:
        """Six, as in the handbook, at the variants' scale; enough at any other to check the next step."""
        return max(0, 7 - math.floor(math.log10(self.width)))

    @property
    def square_decimals(self) -> int:
        return max(0, 5 - 2 * math.floor(math.log10(self.width)))

    @property
    def density_decimals(self) -> int:
        return max(0, 5 + math.floor(math.log10(self.width)))


def group_times(times: Sequence[float]) -> GroupedTimes:
    """The number of intervals is by Kuptsova's formula; their width is rounded up, to cover the sample."""
    ordered = np.sort(np.array(times, dtype=np.float64))
    exact_intervals = 1.15 * (0.42 * (len(times) - 1) ** 2) ** 0.27
    intervals = math.floor(exact_intervals + 0.5)
    exact_width = (as_decimal(ordered[-1]) - as_decimal(ordered[0])) / intervals
    decimals = max(3, 3 - exact_width.adjusted())
    width = float(exact_width.quantize(Decimal(1).scaleb(-decimals), ROUND_CEILING))
    grouping = group(ordered, equal_edges(ordered[0], width, intervals))
    moments = grouped_moments(grouping, unbiased=True)
    return GroupedTimes(
        times, ordered, exact_intervals, intervals, float(exact_width), width, decimals, grouping, moments
    )
