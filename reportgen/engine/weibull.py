"""The Weibull shape from the coefficient of variation, and the coefficients that handbooks tabulate."""

import math
from dataclasses import dataclass

from reportgen.engine.roots import root

_SHAPES = (0.05, 1000.0)


@dataclass(frozen=True)
class WeibullCoefficients:
    """One row of the handbooks' table: the mean and σ of the law with this shape and unit scale."""

    shape: float
    mean: float  # K_b
    sigma: float  # G_b, also written C_b

    @property
    def cv(self) -> float:
        return self.sigma / self.mean


def coefficients(shape: float) -> WeibullCoefficients:
    first, second = math.lgamma(1 + 1 / shape), math.lgamma(1 + 2 / shape)
    mean = math.exp(first)
    return WeibullCoefficients(shape, mean, mean * math.sqrt(math.expm1(second - 2 * first)))


def shape_for(cv: float) -> float | None:
    """None where no shape from 0.05 to 1000 gives this coefficient of variation."""
    if not coefficients(_SHAPES[1]).cv < cv < coefficients(_SHAPES[0]).cv:
        return None
    return root(lambda shape: coefficients(shape).cv - cv, *_SHAPES)
