from pytest import approx
from scipy import stats

from reportgen.engine.laws import Weibull
from reportgen.engine.simulation import Draws


def test_a_seed_gives_the_digest_of_itself_and_a_counter():
    # The first twelve digits of: printf 'seed\n0' | sha256sum
    assert Draws("seed").uniform() == approx(0xC12A2033CAB0 / 2**48, abs=1e-14)


def test_a_sample_follows_its_law():
    sample = Draws("seed").sample(Weibull(2, 60), 2000, 2)
    assert stats.kstest(sample, stats.weibull_min(2, scale=60).cdf).pvalue > 0.01
