"""Pearson's and Kolmogorov's tests on grouped data, and the ways to get a law's share of each interval."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import special

from reportgen.engine.laws import Floats, Law, floats

# A share that underflows would make χ² infinite. With this floor it is merely past any critical value.
_LEAST_EXPECTED = 1e-250


def interval_shares(
    law: Law, edges: ArrayLike, *, open_below: bool = False, open_above: bool = False
) -> Floats:
    """Differences of F. An open end interval takes the whole tail."""
    cdf, reliability = law.cdf(edges), law.reliability(edges)
    if open_below:
        cdf[0], reliability[0] = 0.0, 1.0
    if open_above:
        cdf[-1], reliability[-1] = 1.0, 0.0
    # Each tail keeps its digits in the function that is small there.
    return np.where(cdf[1:] < 0.5, np.diff(cdf), reliability[:-1] - reliability[1:])


def midpoint_shares(law: Law, edges: Floats) -> Floats:
    """The density at each midpoint times the width."""
    return law.density((edges[:-1] + edges[1:]) / 2) * np.diff(edges)


def merged_starts(counts: Sequence[float] | NDArray[np.int64], least: float) -> list[int]:
    """The first cell of each group, merging from the left. A short remainder joins the last group."""
    starts, held = [0], 0.0
    for index, count in enumerate(counts):
        held += float(count)
        if held >= least:
            starts.append(index + 1)
            held = 0.0
    return starts[:-1] or [0]


@dataclass(frozen=True)
class Pearson:
    """The statistic with the columns of its hand calculation, a row for each group of cells."""

    spans: tuple[tuple[int, int], ...]  # each group's first and last cell
    observed: NDArray[np.int64]
    expected: Floats
    differences: Floats
    squares: Floats
    terms: Floats
    statistic: float
    parameters: int

    @property
    def dof(self) -> int:
        """Zero or less where the test cannot be made."""
        return len(self.spans) - self.parameters - 1

    @property
    def probability(self) -> float | None:
        """Of a statistic at least this large."""
        return float(special.chdtrc(self.dof, self.statistic)) if self.dof > 0 else None

    def critical(self, alpha: float) -> float | None:
        return float(special.chdtri(self.dof, alpha)) if self.dof > 0 else None


def pearson(
    observed: ArrayLike, expected: ArrayLike, parameters: int, starts: Sequence[int] | None = None
) -> Pearson:
    """`starts` are the first cells of merged groups. The survivors of a censored sample are one more cell."""
    counts = np.asarray(observed, dtype=np.int64)
    firsts = list(range(len(counts)) if starts is None else starts)
    spans = tuple((first, after - 1) for first, after in zip(firsts, [*firsts[1:], len(counts)], strict=True))
    seen, due = np.add.reduceat(counts, firsts), np.add.reduceat(floats(expected), firsts)
    differences = seen - due
    terms = differences**2 / np.maximum(due, _LEAST_EXPECTED)
    return Pearson(spans, seen, due, differences, differences**2, terms, math.fsum(terms), parameters)


@dataclass(frozen=True)
class Kolmogorov:
    empirical: Floats
    theoretical: Floats
    differences: Floats
    row: int  # where they differ most
    distance: float
    statistic: float
    probability: float


def kolmogorov(empirical: Floats, theoretical: Floats, size: int) -> Kolmogorov:
    """From two distribution functions at the same points."""
    differences = empirical - theoretical
    row = int(np.argmax(np.abs(differences)))
    distance = abs(float(differences[row]))
    statistic = distance * math.sqrt(size)
    probability = float(special.kolmogorov(statistic))
    return Kolmogorov(empirical, theoretical, differences, row, distance, statistic, probability)
