import math

import numpy as np
import pytest
from scipy import stats

from reportgen.engine.fisher import standard_errors
from reportgen.engine.likelihood import PARAMETER_COUNTS, CensoredSample, FitError, fit, log_likelihood
from reportgen.engine.other_laws import Lognormal, Rayleigh, Uniform, mean_and_sigma
from reportgen.engine.partitions import Point, fit_through

each_law = pytest.mark.parametrize("name", PARAMETER_COUNTS)
SCIPY = {
    "exponential": (stats.expon, lambda law: (0, 1 / law.rate)),
    "normal": (stats.norm, lambda law: (law.mean, law.sigma)),
    "lognormal": (stats.lognorm, lambda law: (law.log_sigma, 0, math.exp(law.log_mean))),
    "weibull": (stats.weibull_min, lambda law: (law.shape, 0, law.scale)),
    "uniform": (stats.uniform, lambda law: (0, law.longest)),
    "rayleigh": (stats.rayleigh, lambda law: (0, law.scale)),
}


def random_sample(seed):
    lives = np.random.default_rng(seed).weibull(1 + seed / 2, 80)
    stop = float(np.quantile(lives, 0.25 + seed / 5))
    return CensoredSample(np.sort(lives[lives <= stop]), 80, stop)


@each_law
@pytest.mark.parametrize("seed", range(3))
def test_fits_agree_with_scipy(name, seed):
    sample, (family, arguments) = random_sample(seed), SCIPY[name]
    data = stats.CensoredData(uncensored=sample.times, right=[sample.stop_time] * sample.survivors)
    expected = family.fit(data, **({} if name == "normal" else {"floc": 0}))
    assert arguments(fit(name, sample)) == pytest.approx(expected, rel=1e-3)


@each_law
def test_functions_and_moments_agree_with_scipy(name):
    law, (family, arguments) = fit(name, random_sample(1)), SCIPY[name]
    theirs, t = family(*arguments(law)), np.array([-1, 0, 0.1, 1, 3])
    assert law.density(t) == pytest.approx(theirs.pdf(t))
    assert law.reliability(t) == pytest.approx(theirs.sf(t))
    assert law.quantile([1e-7, 0.6]) == pytest.approx(theirs.ppf([1e-7, 0.6]))
    assert mean_and_sigma(law) == pytest.approx((theirs.mean(), theirs.std()))


@each_law
@pytest.mark.parametrize("factor", [1e-3, 1e7])
def test_the_unit_of_time_does_not_matter(name, factor):
    sample = random_sample(0)
    scaled = CensoredSample(sample.times * factor, sample.units, sample.stop_time * factor)
    assert fit(name, scaled).cdf(sample.times * factor) == pytest.approx(fit(name, sample).cdf(sample.times))


@each_law
@pytest.mark.parametrize("seed", range(3))
def test_standard_errors_match_a_numerical_hessian(name, seed):
    sample = random_sample(seed)
    law = fit(name, sample)
    errors = standard_errors(law, sample)
    best, steps = np.array([getattr(law, key) for key in errors]), 1e-4 * np.eye(len(errors))

    def at(shift):
        return log_likelihood(type(law)(*(best + shift)), sample)

    hessian = [[(at(a + b) - at(a - b) - at(b - a) + at(-a - b)) / 4e-8 for a in steps] for b in steps]
    expected = np.sqrt(np.diag(np.linalg.inv(-np.array(hessian))))
    assert list(errors.values()) == pytest.approx(expected, rel=1e-4)


@each_law
def test_partitions_pass_through_their_points(name):
    law = fit_through(name, Point(1000, 0.03), Point(4000, 0.2))
    assert law.cdf(4000) == pytest.approx(0.2)
    assert (law.cdf(1000) == pytest.approx(0.03)) == (law.parameters == 2)


def test_equal_times_determine_only_laws_of_one_parameter():
    sample = CensoredSample(np.array([5.0, 5.0]), 2, 9.0)
    assert fit("uniform", sample) == Uniform(5)
    assert fit("rayleigh", sample) == Rayleigh(math.sqrt(12.5))
    with pytest.raises(FitError, match="two different"):
        fit(Lognormal.name, sample)
