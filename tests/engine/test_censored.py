import numpy as np
import pytest
from scipy import stats

from reportgen.engine.censored import fit_exponential, fit_normal, fit_weibull, inverse_mills

FAILURES = np.array([1.0, 2, 3, 4, 5])


@pytest.mark.parametrize("unit", [1e-3, 1, 1e7])
def test_weibull_fit_under_heavy_censoring_is_the_same_in_any_unit(unit):
    law = fit_weibull(FAILURES * unit, 100, 6 * unit)
    assert (law.shape, law.scale / unit) == pytest.approx((1.21554, 71.832), rel=1e-5)


@pytest.mark.parametrize("survivors", [0, 1, 7, 100])
@pytest.mark.parametrize("unit", [1e-3, 1e7])
def test_normal_fit_agrees_with_scipys_general_optimiser(survivors, unit):
    expected = stats.norm.fit(stats.CensoredData(FAILURES, right=[6] * survivors))
    law = fit_normal(FAILURES * unit, survivors, 6 * unit)
    assert (law.mean / unit, law.sigma / unit) == pytest.approx(expected, rel=1e-4)


def test_close_failures_give_a_huge_shape_without_overflow():
    law = fit_weibull(1e7 + FAILURES, 3, 1e7 + 6)
    assert law.shape > 1e6 and 1e7 < law.scale < 1e7 + 20


def test_exponential_rate_is_failures_over_total_time():
    assert fit_exponential(FAILURES, 100, 6).rate == pytest.approx(5 / 615)


def test_inverse_mills_ratio_matches_the_mnau_table():
    assert [inverse_mills(k) for k in (-0.5, 0.1, 0.5)] == pytest.approx([1.141, 0.735, 0.509], abs=5e-4)


@pytest.mark.parametrize("fit", [fit_normal, fit_weibull])
def test_failures_all_at_the_stop_have_no_fit(fit):
    with pytest.raises(ValueError, match="no maximum"):
        fit([6, 6], 3, 6)
