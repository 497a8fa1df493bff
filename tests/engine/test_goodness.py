import math

import numpy as np
import pytest
from scipy import stats

from reportgen.engine.goodness import interval_shares, kolmogorov, merged_starts, pearson
from reportgen.engine.laws import Normal


@pytest.mark.parametrize(
    ("counts", "starts"),
    [([5, 17, 9, 6, 3], [0, 1, 2, 3]), ([1, 2, 2, 0, 5, 0], [0, 3]), ([1, 2], [0]), ([5, 5], [0, 1])],
)
def test_cells_merge_from_the_left_and_a_short_remainder_joins_the_last_group(counts, starts):
    assert merged_starts(counts, 5) == starts


def test_pearson_agrees_with_scipy_on_the_merged_cells():
    test = pearson([2, 4, 10, 9, 5], [3, 4, 8, 9, 6], 1, [0, 2, 3, 4])
    assert (test.statistic, test.probability) == pytest.approx(
        stats.chisquare([6, 10, 9, 5], [7, 8, 9, 6], 1)
    )
    assert test.critical(0.05) == pytest.approx(5.991, abs=1e-3)


def test_no_degrees_of_freedom_give_no_probability():
    test = pearson([5, 6, 7], [6, 6, 6], 2)
    assert (test.dof, test.probability, test.critical(0.05)) == (0, None, None)


def test_a_value_where_none_is_expected_gives_a_finite_rejection():
    test = pearson([5, 5, 1], [5, 6, 0], 0)
    assert math.isfinite(test.statistic) and test.probability == 0


def test_shares_keep_their_digits_in_both_tails():
    shares = interval_shares(Normal(0, 1), [-11, -10, 10, 11], open_below=True, open_above=True)
    assert shares == pytest.approx([7.619853e-24, 1, 7.619853e-24], rel=1e-6, abs=0)


def test_kolmogorov_takes_the_largest_difference_of_either_sign():
    test = kolmogorov(np.array([0.25, 0.5]), np.array([0.2, 0.6]), 100)
    assert (test.statistic, test.probability) == pytest.approx((1, 0.27), abs=1e-4)
