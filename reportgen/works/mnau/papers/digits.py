"""How many digits each number needs for the next one to follow from it on a calculator."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.document.numbers import decimals_of, fixed, significant
from reportgen.works.mnau.papers.fits import LARGEST_STATISTIC, LEVELS, Fit
from reportgen.works.mnau.papers.series import Series

_MOST_DIGITS = 13


@dataclass(frozen=True)
class FitDigits:
    """`parameter`, `reading`, `slope` and `sums` are significant digits; the rest are decimals."""

    parameter: int
    reading: int
    normal: int  # the normal paper's readings share their decimals, because σ is their difference
    slope: int
    sums: int
    x: int
    y: int
    squares: int | None  # none where the column needs powers of ten
    products: int | None


@dataclass(frozen=True)
class Digits:
    time: int
    share: int
    statistic: int
    fits: dict[str, FitDigits]

    def reading(self, fit: Fit, time: float) -> str:
        digits = self.fits[fit.name]
        return fixed(time, digits.normal) if fit.name == "normal" else significant(time, digits.reading)


def choose_digits(series: Series, fits: Sequence[Fit]) -> Digits:
    statistic = _statistic_decimals([fit.test.statistic for fit in fits])
    share = statistic + _power_above(math.sqrt(series.size))
    if series.kind == "pairs":
        share = max(share, min(6, decimals_of(*series.shares)))
    plotted = series.times[series.on_paper]
    finest = share + 4 - _power_above(min(plotted[0], plotted[-1] - plotted[0]))
    time = min(decimals_of(series.start, *series.times), max(0, finest))
    return Digits(time, share, statistic, {fit.name: _fit_digits(fit, share + 1) for fit in fits})


def _statistic_decimals(statistics: list[float]) -> int:
    """Enough to show which λ is the least, and that a rejected one exceeds the limit."""
    least, second, _ = sorted(statistics)
    pairs = [
        (least, second),
        *((LARGEST_STATISTIC, value) for value in statistics if value > LARGEST_STATISTIC),
    ]
    return next((n for n in range(2, 5) if all(fixed(a, n) != fixed(b, n) for a, b in pairs)), 4)


def _power_above(value: float) -> int:
    return math.floor(math.log10(value)) + 1


def _fit_digits(fit: Fit, parameter: int) -> FitDigits:
    line = fit.line
    # A steep Weibull line makes F sensitive to the scale.
    reading = parameter + (max(0, _power_above(line.slope / 3)) if fit.paper.logarithmic else 0)
    normal = max(0, parameter - _power_above(1 / line.slope))
    last_digit = 10.0 ** (-normal if fit.name == "normal" else -_decimals(fit.time, reading))
    x_reach, y_reach = (
        _power_above(2 * max(abs(v - v0))) for v, v0 in ((line.x, line.x0), (line.y, line.y0))
    )
    for slope in range(parameter + 1, _MOST_DIGITS + 1):
        squares, products = (_decimals(total, slope + 1) for total in (line.square_sum, line.product_sum))
        x, y = max(0, squares + x_reach, products + y_reach), max(slope - 1, products + x_reach)
        x = max(x, slope - x_reach)
        if _reading_error(fit, slope, x, y) < 0.6 * last_digit:
            break
    return FitDigits(
        parameter,
        reading,
        normal,
        slope,
        slope + 1,
        x,
        y,
        squares if 1e-3 <= line.square_sum < 1e9 else None,
        products if 1e-3 <= line.product_sum < 1e9 else None,
    )


def _decimals(value: float, digits: int) -> int:
    """Where `significant` ends the number; negative for one that it writes with a large power of ten."""
    decimals = digits - _power_above(value)
    return max(0, decimals) if value < 1e9 else decimals


def _reading_error(fit: Fit, slope_digits: int, x_decimals: int, y_decimals: int) -> float:
    line = fit.line
    slope = round(line.slope, _decimals(line.slope, slope_digits))
    x0, y0 = round(line.x0, x_decimals), round(line.y0, y_decimals)
    redone = (x0 + (level - y0) / slope for level in LEVELS[fit.name])
    times = map(math.exp, redone) if fit.paper.logarithmic else redone
    return max(abs(time - reading) for time, reading in zip(times, fit.readings, strict=True))
