"""Maximum likelihood for a test stopped at a set time, which some objects survive.

Each fit solves one monotonic equation in numbers that have no unit, so the scale of the times does not matter.
The failure times must be positive and not past the stop, and at least one must come before it.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from reportgen.engine.laws import Exponential, Floats, Normal, Weibull, floats
from reportgen.engine.roots import root


def total_time(failures: ArrayLike, survivors: int, stop_time: float) -> float:
    return math.fsum(floats(failures)) + survivors * stop_time


def fit_exponential(failures: ArrayLike, survivors: int, stop_time: float) -> Exponential:
    return Exponential(len(floats(failures)) / total_time(failures, survivors, stop_time))


def inverse_mills(k: float) -> float:
    """φ(k)/Φ(k), which stays finite where both underflow."""
    return math.sqrt(2 / math.pi) / float(special.erfcx(-k / math.sqrt(2)))


def fit_normal(failures: ArrayLike, survivors: int, stop_time: float) -> Normal:
    """Solves for k = (mean − stop time)/σ, after Cohen (1959)."""
    times = _checked(failures, survivors, stop_time)
    centre, spread = float(times.mean()), float(times.std())
    if not survivors:
        return Normal(centre, spread)
    odds, gap = survivors / len(times), stop_time - centre

    def excess(k: float) -> float:
        pull = odds * inverse_mills(k)
        gap_in_sigmas = max(pull - k, 0.0)
        return 1 - pull * gap_in_sigmas - (spread / gap * gap_in_sigmas) ** 2

    k = _rising_root(excess)
    sigma = gap / (odds * inverse_mills(k) - k)
    return Normal(centre + odds * inverse_mills(k) * sigma, sigma)


def fit_weibull(failures: ArrayLike, survivors: int, stop_time: float) -> Weibull:
    times = _checked(failures, survivors, stop_time)
    # As shares of the longest time, the powers cannot overflow, and a survivor's is 1.
    longest = stop_time if survivors else float(times.max())
    logs = np.log(times / longest)

    def excess(log_shape: float) -> float:
        powers = np.exp(math.exp(log_shape) * logs)
        return float(powers @ logs / (powers.sum() + survivors) - logs.mean()) - math.exp(-log_shape)

    shape = math.exp(_rising_root(excess))
    mean_power = (float(np.exp(shape * logs).sum()) + survivors) / len(times)
    return Weibull(shape, longest * math.exp(math.log(mean_power) / shape))


def _checked(failures: ArrayLike, survivors: int, stop_time: float) -> Floats:
    times = np.sort(floats(failures))
    if not 0 < times[0] < (stop_time if survivors else times[-1]) or times[-1] > stop_time:
        raise ValueError("the likelihood of these times has no maximum")
    return times


def _rising_root(function: Callable[[float], float]) -> float:
    low, high = -1.0, 1.0
    while function(low) > 0:
        low *= 2
    while function(high) < 0:
        high *= 2
    return root(function, low, high)
