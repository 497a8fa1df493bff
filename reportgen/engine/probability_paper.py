"""Probability papers: the coordinates in which a law's F(t) is straight, and the line through the points."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from reportgen.engine.laws import Exponential, Floats, Law, Normal, Weibull, floats


@dataclass(frozen=True)
class Line:
    """The least-squares line y = y0 + slope · (x − x0), with the columns of its hand calculation."""

    x: Floats
    y: Floats
    x0: float
    y0: float
    squares: Floats
    products: Floats
    square_sum: float
    product_sum: float

    @property
    def slope(self) -> float:
        return self.product_sum / self.square_sum

    def height(self, x: ArrayLike) -> Floats:
        return self.y0 + self.slope * (floats(x) - self.x0)

    def crossing(self, y: float) -> float:
        return self.x0 + (y - self.y0) / self.slope


@dataclass(frozen=True)
class Paper:
    name: str
    ordinate: Callable[[ArrayLike], Floats]  # of a probability
    law: Callable[[Line], Law]
    logarithmic: bool = False
    through_origin: bool = False

    def abscissa(self, times: ArrayLike) -> Floats:
        return np.log(floats(times)) if self.logarithmic else floats(times)

    def fit(self, times: Floats, shares: Floats) -> Line:
        """Of the ordinate on the abscissa. Shares lie strictly between 0 and 1."""
        x, y = self.abscissa(times), self.ordinate(shares)
        x0, y0 = (0.0, 0.0) if self.through_origin else (math.fsum(x) / len(x), math.fsum(y) / len(y))
        squares, products = (x - x0) ** 2, (x - x0) * (y - y0)
        return Line(x, y, x0, y0, squares, products, math.fsum(squares), math.fsum(products))


def _cumulative_hazard(shares: ArrayLike) -> Floats:
    return -np.log1p(-floats(shares))


NORMAL = Paper(
    "normal",
    lambda shares: floats(special.ndtri(shares)),
    lambda line: Normal(line.crossing(0), 1 / line.slope),
)
EXPONENTIAL = Paper(
    "exponential", _cumulative_hazard, lambda line: Exponential(line.slope), through_origin=True
)
WEIBULL = Paper(
    "weibull",
    lambda shares: np.log(_cumulative_hazard(shares)),
    lambda line: Weibull(line.slope, math.exp(line.crossing(0))),
    logarithmic=True,
)
