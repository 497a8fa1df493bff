"""Lives in whole engine hours. A seed's data depend on every number here, and on the order of the draws."""

import math

from reportgen.engine.laws import Law, Normal, Weibull
from reportgen.engine.simulation import Draws
from reportgen.works.drawing import Drawn, even_sample


def draw_lab_1(draws: Draws) -> Drawn:
    return Drawn((even_sample(draws, _law(draws), draws.integer(60, 90), 0),))


def draw_lab_2(draws: Draws) -> Drawn:
    return Drawn((even_sample(draws, _law(draws), draws.integer(50, 65), 0),))


def draw_lab_3(draws: Draws) -> Drawn:
    law = _law(draws)
    lives = even_sample(draws, law, draws.integer(70, 100), 0)
    stop_time = 100 * math.ceil(float(law.quantile(draws.uniform(0.6, 0.8))) / 100)
    return Drawn(
        ([life for life in lives if life <= stop_time],), {"units": len(lives), "stop_time": stop_time}
    )


def _law(draws: Draws) -> Law:
    life = draws.uniform(1500, 6000)
    laws = Normal(life, life * draws.uniform(0.18, 0.28)), Weibull(draws.uniform(1.9, 2.6), life)
    return laws[draws.integer(0, 1)]
