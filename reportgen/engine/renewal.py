"""Renewal: a part is replaced at once each time that it fails."""

import math
from collections.abc import Iterator, Sequence
from itertools import count, takewhile

import numpy as np
from scipy import special

from reportgen.engine.laws import Exponential, Floats, Law, Normal, floats

_NEGLIGIBLE = 1e-10
_FEWEST_NODES, _MOST_NODES = 2**13, 2**18
_NODES_PER_SPREAD = 400


def life_of(lives: Sequence[Law], failure: int) -> Law:
    """The law of the life that ends in this failure, counted from 1. The last law repeats."""
    return lives[min(failure, len(lives)) - 1]


def failure_time_cdfs(lives: Sequence[Law], times: Floats) -> Floats:
    """Row k − 1 is F_k, the chance that the k-th failure has come by each time; their sum is Ω(t).

    Rows go on until the rest is negligible. `times` rise from zero.
    """
    first = lives[0]
    if all(isinstance(law, Normal) for law in lives):
        rows = _normal_sums([law for law in lives if isinstance(law, Normal)], times)
    elif isinstance(first, Exponential) and len(lives) == 1:
        rows = (floats(special.gammainc(k, first.rate * times)) for k in count(1))
    else:
        rows = _convolutions(lives, times)
    return np.array([next(rows), *takewhile(lambda row: row[-1] > _NEGLIGIBLE, rows)])


def _normal_sums(lives: Sequence[Normal], times: Floats) -> Iterator[Floats]:
    mean = variance = 0.0
    for index in count():
        law = lives[min(index, len(lives) - 1)]
        mean, variance = mean + law.mean, variance + law.sigma**2
        yield Normal(mean, math.sqrt(variance)).cdf(times)


def _convolutions(lives: Sequence[Law], times: Floats) -> Iterator[Floats]:
    """F_k = F_(k−1) ∗ dF, with each life's probability gathered onto the nearest node of a fine grid."""
    end = float(times[-1])
    spread = min(float(np.ptp(law.quantile([0.25, 0.75]))) for law in lives)
    wanted = min(max(_NODES_PER_SPREAD * end / spread, _FEWEST_NODES), _MOST_NODES)
    nodes = 2 ** math.ceil(math.log2(wanted))
    grid = np.linspace(0, end, nodes)
    spectra = {law: np.fft.rfft(np.diff(law.cdf(grid + grid[1] / 2), prepend=0), 2 * nodes) for law in lives}
    cdf = lives[0].cdf(grid)
    yield lives[0].cdf(times)
    for failure in count(2):
        product = np.fft.rfft(cdf, 2 * nodes) * spectra[life_of(lives, failure)]
        cdf = np.clip(np.fft.irfft(product)[:nodes], 0, 1)
        yield np.interp(times, grid, cdf)
