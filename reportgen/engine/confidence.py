"""Two-sided confidence limits for a mean life."""

from dataclasses import dataclass

from scipy import special


def student_coefficient(dof: int, confidence: float) -> float:
    return float(special.stdtrit(dof, (1 + confidence) / 2))


@dataclass(frozen=True)
class MeanFactors:
    """What an exponential mean is multiplied by to give its limits, and the χ² quantiles behind them."""

    high_quantile: float
    low_quantile: float
    lower: float
    upper: float


def exponential_factors(failures: int, confidence: float, *, time_limited: bool = False) -> MeanFactors:
    """With 2r degrees of freedom; the cautious lower limit of a `time_limited` test takes 2r + 2."""
    high = float(special.chdtri(2 * (failures + time_limited), (1 - confidence) / 2))
    low = float(special.chdtri(2 * failures, (1 + confidence) / 2))
    return MeanFactors(high, low, 2 * failures / high, 2 * failures / low)
