"""The intermediate numbers of a maximum likelihood fit, as a hand calculation would show them."""

import math
from dataclasses import dataclass

import numpy as np

from reportgen.engine.grouping import edge_on_a_multiple, equal_edges, round_width
from reportgen.engine.laws import Floats, Law, Normal, Weibull, floats
from reportgen.engine.likelihood import CensoredSample
from reportgen.engine.other_laws import Lognormal


@dataclass(frozen=True)
class Sums:
    times: float
    squares: float


@dataclass(frozen=True)
class Correction:
    """Cohen's form of the normal estimates: the failures' own moments, corrected for the survivors."""

    mean: float
    variance: float
    factor: float


@dataclass(frozen=True)
class Crossing:
    """The two curves of figure 4.3, for times in shares of the longest.

    In hours both curves grow as t^m, and lie too close together to be told apart on paper.
    """

    shapes: Floats
    power_sums: Floats  # Σ x^m
    weighted_sums: Floats  # Σ x^m·ln x
    first: Floats
    second: Floats
    log_sum: float
    power_sum: float  # at the root
    root: float  # the height at which they cross
    t0: float | None  # the handbook's parameter, where a float can hold it


def likelihood_workings(law: Law, sample: CensoredSample) -> Sums | Correction | Crossing:
    match law:
        case Normal(mean):
            return _correction(sample.times, sample.stop_time, mean)
        case Lognormal(log_mean):
            return _correction(np.log(sample.times), math.log(sample.stop_time), log_mean)
        case Weibull():
            return _crossing(law, sample)
    return Sums(math.fsum(sample.times), math.fsum(sample.times**2))


def weibull_curves(sample: CensoredSample, shapes: Floats) -> tuple[Floats, Floats]:
    logs, n = np.log(sample.times / sample.longest), sample.failures
    powers, weighted = _power_sums(logs, shapes)
    return (powers + sample.survivors) / n, weighted / (n / shapes + logs.sum())


def _power_sums(logs: Floats, shapes: Floats) -> tuple[Floats, Floats]:
    sums = floats([(np.exp(shape * logs).sum(), np.exp(shape * logs) @ logs) for shape in shapes])
    return sums[:, 0], sums[:, 1]


def _correction(values: Floats, stop: float, fitted_mean: float) -> Correction:
    mean = float(values.mean())
    return Correction(mean, float(values.var()), (fitted_mean - mean) / (stop - mean))


def _crossing(law: Weibull, sample: CensoredSample) -> Crossing:
    logs = np.log(sample.times / sample.longest)
    # The second curve has a pole just below the root, and the table must stay clear of it.
    pole = -sample.failures / float(logs.sum())
    step = round_width(max(law.shape - pole, 1e-9 * law.shape) / 3)
    shapes = equal_edges(edge_on_a_multiple(law.shape, step), step, 3)
    shapes = np.insert(shapes, 0, shapes[0] - step)
    power_sum = float(np.exp(law.shape * logs).sum())
    log_t0 = law.shape * math.log(law.scale)
    return Crossing(
        shapes,
        *_power_sums(logs, shapes),
        *weibull_curves(sample, shapes),
        float(logs.sum()),
        power_sum,
        root=(power_sum + sample.survivors) / sample.failures,
        t0=math.exp(log_t0) if abs(log_t0) < 200 else None,
    )
