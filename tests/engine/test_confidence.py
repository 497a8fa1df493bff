import pytest

from reportgen.engine.confidence import exponential_factors, student_coefficient


def test_students_coefficient_is_two_sided():
    assert student_coefficient(10, 0.9) == pytest.approx(1.812, abs=5e-4)


def test_exponential_factors_follow_the_printed_chi_square_table():
    factors = exponential_factors(10, 0.9)
    assert (factors.lower, factors.upper) == pytest.approx((20 / 31.410, 20 / 10.851), rel=1e-4)
    assert exponential_factors(10, 0.9, time_limited=True).lower == pytest.approx(20 / 33.924, rel=1e-4)
