"""Any of six laws by maximum likelihood, for a sample that is observed up to a set time."""

import math
from dataclasses import dataclass

import numpy as np

from reportgen.engine import censored
from reportgen.engine.laws import Floats, Law
from reportgen.engine.other_laws import Lognormal, Rayleigh, Uniform

PARAMETER_COUNTS = {"exponential": 1, "normal": 2, "lognormal": 2, "weibull": 2, "uniform": 1, "rayleigh": 1}
_LEAST_SPREAD = 1e-6  # of the longest time


class FitError(ValueError):
    """The data do not determine this law. The message says why."""


@dataclass(frozen=True)
class CensoredSample:
    times: Floats  # of the failures: positive, ascending and not past the stop
    units: int
    stop_time: float

    @property
    def failures(self) -> int:
        return len(self.times)

    @property
    def survivors(self) -> int:
        return self.units - self.failures

    @property
    def longest(self) -> float:
        """The longest time that any object is known to have worked."""
        return self.stop_time if self.survivors else float(self.times[-1])

    def failed_by(self, time: float) -> int:
        return int(np.searchsorted(self.times, time, side="right"))


def log_likelihood(law: Law, sample: CensoredSample) -> float:
    surviving = sample.survivors * float(law.log_reliability(sample.stop_time)) if sample.survivors else 0.0
    return float(law.log_density(sample.times).sum()) + surviving


def fit(name: str, sample: CensoredSample) -> Law:
    times, survivors, stop = sample.times, sample.survivors, sample.stop_time
    if PARAMETER_COUNTS[name] == 2 and times[-1] - times[0] < _LEAST_SPREAD * times[-1]:
        raise FitError("its two parameters need at least two different failure times")
    match name:
        case "exponential":
            return censored.fit_exponential(times, survivors, stop)
        case "normal":
            return censored.fit_normal(times, survivors, stop)
        case "lognormal":
            # The normal fit wants positive values, so the logarithms are counted from below the first.
            origin = math.log(times[0]) - 1
            logs = np.log(np.append(times, stop)) - origin
            normal = censored.fit_normal(logs[:-1], survivors, float(logs[-1]))
            return Lognormal(normal.mean + origin, normal.sigma)
        case "weibull":
            return censored.fit_weibull(times, survivors, stop)
        case "uniform":
            return Uniform(sample.longest * (sample.units / sample.failures))
    return Rayleigh(math.sqrt(censored.total_time(times**2, survivors, stop**2) / (2 * sample.failures)))
