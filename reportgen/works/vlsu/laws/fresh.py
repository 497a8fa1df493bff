"""Samples like the variants. A seed's data depend on every number here, and on the order of the draws."""

from reportgen.engine.laws import Exponential, Law, Normal, Weibull
from reportgen.engine.simulation import Draws
from reportgen.works.drawing import Drawn, even_sample


def draw_normal(draws: Draws) -> Drawn:
    """Narrower than the printed variants, so that the handbook's rule for v points to the normal law."""
    mean = draws.uniform(20, 85)
    return _drawn(draws, Normal(mean, mean * draws.uniform(0.2, 0.27)))


def draw_weibull(draws: Draws) -> Drawn:
    return _drawn(draws, Weibull(draws.uniform(1.6, 2.1), draws.uniform(25, 45)))


def draw_exponential(draws: Draws) -> Drawn:
    return _drawn(draws, Exponential(1 / draws.uniform(11, 47)))


def _drawn(draws: Draws, law: Law) -> Drawn:
    return Drawn((even_sample(draws, law, 5 * draws.integer(7, 9), 1),))
