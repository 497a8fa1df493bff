"""Samples like tables 9 and 10. A seed's data depend on every number here, and on the order of the draws."""

from reportgen.engine.laws import Normal, Weibull
from reportgen.engine.simulation import Draws
from reportgen.works.drawing import Drawn, even_sample


def draw(draws: Draws) -> Drawn:
    mean = draws.uniform(135, 190)
    first = Normal(mean, mean * draws.uniform(0.19, 0.27))
    second = Weibull(draws.uniform(1.6, 2.2), draws.uniform(42, 62), draws.uniform(5, 10))
    return Drawn((even_sample(draws, first, 86, 1), even_sample(draws, second, 70, 1)))
