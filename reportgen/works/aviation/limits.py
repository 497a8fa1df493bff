"""Two-sided confidence limits of the parameters. They always surround the maximum likelihood estimates."""

import math
from dataclasses import dataclass

from scipy import special

from reportgen.engine.confidence import MeanFactors, exponential_factors
from reportgen.engine.fisher import standard_errors
from reportgen.engine.laws import Exponential
from reportgen.engine.likelihood import CensoredSample, fit
from reportgen.works.aviation.trials import Parameter, parameters_of


@dataclass(frozen=True)
class Interval:
    estimate: Parameter
    error: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Limits:
    intervals: dict[str, Interval]  # by parameter; empty where the Fisher matrix gives none
    score: float
    chi2: MeanFactors | None  # for the exponential law


def confidence_limits(name: str, sample: CensoredSample, confidence: float) -> Limits:
    law, score = fit(name, sample), float(special.ndtri((1 + confidence) / 2))
    estimates, errors = parameters_of(law), standard_errors(law, sample)
    if isinstance(law, Exponential):
        chi2 = exponential_factors(sample.failures, confidence)
        lower, upper = (_rate_limit(law.rate, sample, x) for x in (chi2.low_quantile, chi2.high_quantile))
        return Limits({"rate": Interval(estimates["rate"], errors["rate"], lower, upper)}, score, chi2)
    intervals = {key: _interval(estimates[key], error, score) for key, error in errors.items()}
    # A uniform law that ends before the stop could have left no survivors.
    if "longest" in intervals and intervals["longest"].lower <= sample.stop_time:
        intervals = {}
    return Limits(intervals, score, None)


def _rate_limit(rate: float, sample: CensoredSample, quantile: float) -> float:
    """The formula of the handbook's example 1."""
    units, n = sample.units, sample.failures
    return rate * units * quantile / (n * (2 * units - n + quantile / 2))


def _interval(estimate: Parameter, error: float, score: float) -> Interval:
    value, margin = estimate.value, score * error
    if estimate.is_location:
        return Interval(estimate, error, value - margin, value + margin)
    # Taken for the logarithm, the limits of a positive parameter stay positive.
    factor = math.exp(min(margin / value, 400))
    return Interval(estimate, error, value / factor, value * factor)
