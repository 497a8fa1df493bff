"""Task 1, second step: the law and its parameters."""

import math
from dataclasses import dataclass

from reportgen.engine.grouping import Moments
from reportgen.engine.laws import Weibull
from reportgen.engine.weibull import WeibullCoefficients, coefficients, shape_for

NORMAL_UP_TO = 0.33
EXPONENTIAL_BAND = (0.95, 1.05)


def law_for(cv: float) -> str:
    if cv <= NORMAL_UP_TO:
        return "normal"
    return "exponential" if EXPONENTIAL_BAND[0] <= cv <= EXPONENTIAL_BAND[1] else "weibull"


@dataclass(frozen=True)
class WeibullEstimate:
    lower: WeibullCoefficients  # the two rows of table В.1 round the sample's v
    upper: WeibullCoefficients
    found: WeibullCoefficients
    estimated_shift: float
    shift_dropped: bool
    law: Weibull

    @property
    def in_table(self) -> bool:
        return self.lower.shape >= 1 and self.upper.shape <= 4

    @property
    def shape_decimals(self) -> int:
        """As many as a v of seven decimals settles."""
        slope = (self.upper.shape - self.lower.shape) / (self.lower.cv - self.upper.cv)
        return min(6, math.floor(-math.log10(6e-8 * slope)))

    @property
    def coefficient_decimals(self) -> int:
        slope = (self.lower.sigma - self.upper.sigma) / (self.lower.cv - self.upper.cv)
        return min(7, math.floor(-math.log10(5e-8 * slope)))

    @property
    def scale_decimals(self) -> int:
        """As many as the printed G_b settles."""
        error = 0.6 * 10.0**-self.coefficient_decimals * self.law.scale / self.found.sigma
        return max(0, min(math.floor(-math.log10(error)), 6 - math.floor(math.log10(self.law.scale))))

    @property
    def shift_decimals(self) -> int:
        """As many as the printed a and K_b settle."""
        error = 0.5 * (
            10.0**-self.scale_decimals * self.found.mean + 10.0**-self.coefficient_decimals * self.law.scale
        )
        return max(0, math.floor(-math.log10(error)))


def estimate_weibull(moments: Moments, least_time: float) -> WeibullEstimate | None:
    """By linear interpolation between shapes 0.01 apart. None where no shape has the sample's v."""
    shape = shape_for(moments.cv)
    if shape is None:
        return None
    hundredths = math.floor(shape * 100)
    lower, upper = coefficients(hundredths / 100), coefficients((hundredths + 1) / 100)
    share = (moments.cv - lower.cv) / (upper.cv - lower.cv)
    found = WeibullCoefficients(
        lower.shape + share * (upper.shape - lower.shape),
        lower.mean + share * (upper.mean - lower.mean),
        lower.sigma + share * (upper.sigma - lower.sigma),
    )
    scale = moments.sigma / found.sigma
    shift = moments.mean - scale * found.mean
    # The handbook would set c = t_min here, and then need the logarithm of F(t_min) = 0.
    dropped = shift >= least_time
    return WeibullEstimate(
        lower, upper, found, shift, dropped, Weibull(found.shape, scale, 0.0 if dropped else shift)
    )
