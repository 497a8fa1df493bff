"""Lives in whole engine hours. A seed's data depend on every number here, and on the order of the draws."""

from reportgen.engine.laws import Exponential, Normal, Weibull
from reportgen.engine.simulation import Draws
from reportgen.works.drawing import Drawn, even_sample
from reportgen.works.result import NoteCode


def draw(draws: Draws) -> Drawn:
    life = draws.uniform(600, 3000)
    laws = (
        Normal(life, life * draws.uniform(0.15, 0.3)),
        Exponential(1 / life),
        Weibull(draws.uniform(1.5, 2.6), life),
    )
    sample = even_sample(draws, laws[draws.integer(0, 2)], draws.integer(22, 28), 0)
    # All three papers are tried, so a rejected law is no flaw.
    return Drawn((sample,), flaws=(NoteCode.NO_LAW_FITS,))
