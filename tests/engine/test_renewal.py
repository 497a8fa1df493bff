import math

import numpy as np
import pytest
from pytest import approx

from reportgen.engine.laws import Weibull
from reportgen.engine.renewal import failure_time_cdfs


def series(shape, t, terms=60):
    """The Weibull renewal function for unit scale, by the power series of Smith and Leadbetter (1963)."""
    moments = [math.gamma(k * shape + 1) / math.factorial(k) for k in range(terms + 1)]
    weights = [0.0]
    for k in range(1, terms + 1):
        weights.append(moments[k] - sum(moments[j] * weights[k - j] for j in range(1, k)))
    return sum(
        (-1) ** (k - 1) * weights[k] * t ** (k * shape) / math.gamma(k * shape + 1)
        for k in range(1, terms + 1)
    )


@pytest.mark.parametrize(("shape", "tolerance"), [(0.6, 1e-4), (1.0, 1e-6), (1.5, 1e-6), (2.2, 1e-6)])
def test_numerical_convolution_gives_the_weibull_renewal_function(shape, tolerance):
    times = np.linspace(0, 2.5, 6)
    assert failure_time_cdfs([Weibull(shape, 1)], times).sum(axis=0) == approx(
        series(shape, times), abs=tolerance
    )


def test_the_error_stays_small_over_many_lives():
    assert failure_time_cdfs([Weibull(1, 2)], np.array([0.0, 250])).sum(axis=0)[-1] == approx(125, abs=1e-4)
