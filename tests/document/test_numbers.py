import pytest

from reportgen.document.numbers import exact, fixed, scientific, significant


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (2.675, 2, "2,68"),
        (0.5, 0, "1"),
        (-2.5, 0, "−3"),
        (-0.0004, 3, "0,000"),
        (1e-7, 8, "0,00000010"),
        (None, 2, "–"),
    ],
)
def test_halves_round_away_from_zero_and_zero_has_no_sign(value, decimals, text):
    assert fixed(value, decimals) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1.4204e-4, "1,42·10⁻⁴"),
        (9.996, "10,0"),
        (0.09996, "0,100"),
        (12345.6, "12346"),
        (0, "0"),
        (-2.5e10, "−2,50·10¹⁰"),
    ],
)
def test_three_significant_digits(value, text):
    assert significant(value, 3) == text


def test_rounding_may_carry_into_the_power():
    assert scientific(9.999e-5) == "1,00·10⁻⁴"


def test_a_given_number_is_not_padded():
    assert [exact(value) for value in (250.0, 0.1 + 0.2, 1e6)] == ["250", "0,3", "1000000"]


def test_nan_is_never_printed():
    with pytest.raises(ValueError, match="nan"):
        fixed(float("nan"))
