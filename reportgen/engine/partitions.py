"""The method of separating partitions: the law that passes through points of the empirical distribution."""

import math
from dataclasses import dataclass

from scipy import special

from reportgen.engine.laws import Exponential, Law, Normal, Weibull
from reportgen.engine.likelihood import PARAMETER_COUNTS, FitError
from reportgen.engine.other_laws import Lognormal, Rayleigh, Uniform


@dataclass(frozen=True)
class Point:
    time: float
    share: float  # that has failed by then

    @property
    def normal_score(self) -> float:
        return float(special.ndtri(self.share))

    @property
    def cumulative_hazard(self) -> float:
        return -math.log1p(-self.share)


def fit_through(name: str, first: Point, second: Point) -> Law:
    """A law of one parameter passes through the second point alone."""
    if not 0 < second.share < 1:
        raise FitError("the partitions need a time by which some objects have failed, but not all")
    if PARAMETER_COUNTS[name] == 2 and not (first.time < second.time and 0 < first.share < second.share):
        raise FitError("its two parameters need two partitions with different shares of failures")
    match name:
        case "exponential":
            return Exponential(second.cumulative_hazard / second.time)
        case "uniform":
            return Uniform(second.time / second.share)
        case "rayleigh":
            return Rayleigh(second.time / math.sqrt(2 * second.cumulative_hazard))
        case "weibull":
            shape = math.log(second.cumulative_hazard / first.cumulative_hazard) / math.log(
                second.time / first.time
            )
            return Weibull(shape, second.time * second.cumulative_hazard ** (-1 / shape))
        case "normal":
            return Normal(*_line(first.time, second.time, first.normal_score, second.normal_score))
    logs = math.log(first.time), math.log(second.time)
    return Lognormal(*_line(*logs, first.normal_score, second.normal_score))


def _line(x1: float, x2: float, z1: float, z2: float) -> tuple[float, float]:
    return (x1 * z2 - x2 * z1) / (z2 - z1), (x2 - x1) / (z2 - z1)
