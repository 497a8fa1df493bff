"""Intervals (lower, upper], and the moments of a grouped sample."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.engine.laws import Floats, floats


def as_decimal(value: float) -> Decimal:
    """The number as a person wrote it, without the noise of binary arithmetic."""
    return Decimal(f"{value:.15g}")


def equal_edges(first: float, width: float, intervals: int) -> Floats:
    """Added in decimal, so that an edge of 133.0 is the same float as a value of 133.0."""
    return floats([float(as_decimal(first) + index * as_decimal(width)) for index in range(intervals + 1)])


@dataclass(frozen=True)
class Grouping:
    edges: Floats
    counts: NDArray[np.int64]

    @property
    def size(self) -> int:
        return int(self.counts.sum())

    @property
    def midpoints(self) -> Floats:
        return (self.edges[:-1] + self.edges[1:]) / 2

    @property
    def densities(self) -> Floats:
        return self.counts / (self.size * np.diff(self.edges))

    @property
    def cumulative_shares(self) -> Floats:
        return floats(np.cumsum(self.counts) / self.size)


def group(values: Sequence[float] | Floats, edges: ArrayLike) -> Grouping:
    """The edges must cover the values. The first interval also holds its lower edge."""
    bounds = floats(edges)
    written = floats([float(as_decimal(value)) for value in values])
    if written.min() < bounds[0] or written.max() > bounds[-1]:
        raise ValueError("the intervals do not cover the sample")
    positions = np.searchsorted(bounds[1:], written, side="left")
    return Grouping(bounds, np.bincount(positions, minlength=len(bounds) - 1))


@dataclass(frozen=True)
class Moments:
    """With the columns and sums that a hand calculation shows."""

    products: Floats  # count × midpoint
    product_sum: float
    squares: Floats  # count × (midpoint − mean)²
    square_sum: float
    mean: float
    sigma: float

    @property
    def cv(self) -> float:
        return self.sigma / self.mean


def grouped_moments(grouping: Grouping, *, unbiased: bool) -> Moments:
    """The variance divides by N − 1 where `unbiased`, else by N."""
    products = grouping.counts * grouping.midpoints
    mean = math.fsum(products) / grouping.size
    squares = grouping.counts * (grouping.midpoints - mean) ** 2
    sigma = math.sqrt(math.fsum(squares) / (grouping.size - unbiased))
    return Moments(products, math.fsum(products), squares, math.fsum(squares), mean, sigma)
