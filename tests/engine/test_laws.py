import numpy as np
import pytest
from pytest import approx
from scipy import stats

from reportgen.engine.anderson_darling import anderson_darling, limiting_level
from reportgen.engine.laws import Exponential, Normal, Weibull
from reportgen.engine.weibull import coefficients, shape_for


@pytest.mark.parametrize(
    ("law", "reference"),
    [
        (Normal(50, 12), stats.norm(50, 12)),
        (Weibull(2.3, 60, 4), stats.weibull_min(2.3, 4, 60)),
        (Weibull(0.6, 60), stats.weibull_min(0.6, 0, 60)),
        (Exponential(0.02), stats.expon(scale=50)),
    ],
)
def test_laws_agree_with_scipy(law, reference):
    t = np.array([-1, 0.5, 10, 50, 170])
    assert law.density(t) == approx(reference.pdf(t))
    assert law.cdf(t) == approx(reference.cdf(t))
    assert law.reliability(t) == approx(reference.sf(t))
    assert law.hazard(t) == approx(reference.pdf(t) / reference.sf(t))
    assert law.quantile([0.01, 0.9]) == approx(reference.ppf([0.01, 0.9]))


@pytest.mark.parametrize(
    "row",  # of the ВКТУ handbook's table В.1
    [(1.01, 0.995854310, 0.986008423, 0.990113125), (4.0, 0.906402477, 0.254286207, 0.280544475)],
)
def test_weibull_coefficients_are_the_tabulated_ones(row):
    found = coefficients(row[0])
    assert (shape_for(row[3]), found.mean, found.sigma, found.cv) == approx(row, abs=1e-8)


def test_the_statistic_is_scipys():
    sample = np.sort(np.random.default_rng(1).normal(50, 12, 40))
    law = {"loc": 48, "scale": 11}
    expected = stats.goodness_of_fit(stats.norm, sample, known_params=law, statistic="ad", n_mc_samples=1)
    assert anderson_darling(sample, Normal(48, 11)).statistic == approx(expected.statistic)


# Percentage points from Marsaglia and Marsaglia, "Evaluating the Anderson-Darling distribution" (2004).
@pytest.mark.parametrize(("statistic", "level"), [(1.933, 0.9), (2.492, 0.95), (3.878, 0.99)])
def test_the_limiting_distribution_has_the_published_points(statistic, level):
    assert limiting_level(statistic) == approx(level, abs=5e-5)
