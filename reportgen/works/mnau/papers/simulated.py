"""The handbook's simulator. Users' variants depend on every number and on the order of the draws."""

from reportgen.engine.laws import Exponential, Law, Normal, Weibull
from reportgen.engine.simulation import Draws


def simulated_sample(variant: str) -> list[float]:
    """Whole engine hours."""
    draws = Draws(f"mnau-5/{variant}")
    life = draws.uniform(600, 3000)
    laws: tuple[Law, ...] = (
        Normal(life, life * draws.uniform(0.15, 0.3)),
        Exponential(1 / life),
        Weibull(draws.uniform(1.5, 2.6), life),
    )
    return draws.sample(laws[draws.integer(0, 2)], draws.integer(22, 28), 0)
