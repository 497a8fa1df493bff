"""How many digits to print, so that a calculator gets each result from the numbers before it."""

import math

from reportgen.document.numbers import fixed, significant
from reportgen.engine.goodness import Pearson
from reportgen.engine.laws import Weibull


def decimals_for(value: float, digits: int) -> int:
    """The decimals that give a positive value so many significant digits."""
    return max(0, digits - 1 - math.floor(math.log10(value)))


def scale_digits(law: Weibull) -> int:
    """The shape multiplies the error of the scale, and a whole number is printed in full."""
    return max(6 + (law.shape > 4) + (law.shape > 40), math.floor(math.log10(law.scale)) + 1)


def frequency_decimals(size: int) -> int:
    """As many as N times a probability of five decimals settles."""
    return min(3, max(0, math.floor(-math.log10(size * 6e-6))))


def term_decimals(test: Pearson) -> int:
    """Three, unless the terms would then not add up to the printed χ²."""
    drift = abs(sum(round(float(term), 3) for term in test.terms) - round(test.statistic, 3))
    return 3 if drift < 0.0011 else 4


def shown_statistic(value: float, decimals: int = 3) -> str:
    """A law that is far from the data can give a χ² of a hundred digits."""
    return fixed(value, decimals) if value < 1e9 else significant(value, 4)
