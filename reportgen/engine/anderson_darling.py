"""The Anderson–Darling statistic, which Soviet-school handbooks call von Mises' Ω²."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from reportgen.engine.laws import Floats, Law


@dataclass(frozen=True)
class AndersonDarling:
    """The statistic with the columns of its hand calculation."""

    weights: Floats  # (2i − 1) / 2N
    cdf: Floats
    log_cdf: Floats
    lower_terms: Floats
    upper_weights: Floats
    reliability: Floats
    log_reliability: Floats
    upper_terms: Floats
    terms: Floats
    total: float
    statistic: float


def anderson_darling(ordered: Floats, law: Law) -> AndersonDarling:
    size = len(ordered)
    weights = (2 * np.arange(1, size + 1) - 1) / (2 * size)
    log_cdf, log_reliability = law.log_cdf(ordered), law.log_reliability(ordered)
    lower, upper = weights * log_cdf, (1 - weights) * log_reliability
    total = math.fsum(lower + upper)
    return AndersonDarling(
        weights=weights,
        cdf=law.cdf(ordered),
        log_cdf=log_cdf,
        lower_terms=lower,
        upper_weights=1 - weights,
        reliability=law.reliability(ordered),
        log_reliability=log_reliability,
        upper_terms=upper,
        terms=lower + upper,
        total=total,
        statistic=-size - 2 * total,
    )


def limiting_level(statistic: float) -> float:
    """The limiting distribution function, by the series of Anderson and Darling (1954)."""
    if statistic <= 0.02:
        return 0.0
    if statistic >= 25:  # the rest is below 1e-11, and the series cancels badly
        return 1.0
    order = np.arange(12)[:, None]
    spread = (4 * order + 1) ** 2 * math.pi**2 / (8 * statistic)
    w = np.linspace(0, 7, 1401) / np.sqrt(spread)
    integrals = np.trapezoid(np.exp(statistic / (8 * (w**2 + 1)) - spread * (w**2 + 1)), w)
    series = special.binom(-0.5, order[:, 0]) * (4 * order[:, 0] + 1) * integrals
    return min(1.0, float(math.sqrt(2 * math.pi) / statistic * series.sum()))
