"""Standard errors of maximum likelihood estimates, from the observed Fisher matrix."""

import math

import numpy as np

from reportgen.engine.censored import inverse_mills
from reportgen.engine.laws import Exponential, Floats, Law, Normal, Weibull
from reportgen.engine.likelihood import CensoredSample
from reportgen.engine.other_laws import Lognormal, Rayleigh, Uniform


def standard_errors(law: Law, sample: CensoredSample) -> dict[str, float]:
    """By parameter name; `law` must be the sample's fit. Empty where the maximum is not a smooth one."""
    times, n = np.append(sample.times, sample.longest), sample.failures
    match law:
        case Exponential(rate):
            return {"rate": rate / math.sqrt(n)}
        case Rayleigh(scale):
            return {"scale": scale / (2 * math.sqrt(n))}
        case Uniform(longest) if sample.survivors:
            return {"longest": longest * math.sqrt(sample.survivors / (n * sample.units))}
        case Normal(mean, sigma):
            location, spread = _normal((times - mean) / sigma, sample.survivors)
            return {"mean": sigma * location, "sigma": sigma * spread}
        case Lognormal(mean, sigma):
            location, spread = _normal((np.log(times) - mean) / sigma, sample.survivors)
            return {"log_mean": sigma * location, "log_sigma": sigma * spread}
        case Weibull(shape, scale):
            # The logarithm of a Weibull time has location ln(scale) and spread 1/shape.
            z = shape * np.log(times / scale)
            location, spread = _errors(z, np.exp(z) * np.append(np.ones(n), sample.survivors))
            return {"shape": shape * spread, "scale": scale * location / shape}
    return {}


def _normal(z: Floats, survivors: int) -> tuple[float, float]:
    hazard = inverse_mills(-float(z[-1]))
    return _errors(z, np.append(np.ones(len(z) - 1), survivors * hazard * (hazard - z[-1])))


def _errors(z: Floats, curvatures: Floats) -> tuple[float, float]:
    """Of a location and a spread, in units of the spread.

    `z` are the standardised failure times and then the stop; `curvatures` are −∂²L/∂z² of each one's terms.
    """
    mixed = curvatures @ z
    information = [[curvatures.sum(), mixed], [mixed, curvatures @ z**2 + len(z) - 1]]
    location, spread = np.sqrt(np.diag(np.linalg.inv(information)))
    return float(location), float(spread)
