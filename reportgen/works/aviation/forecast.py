"""The chosen law over a longer range, the trend of its failure rate, and the overhaul life (section 4.7)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import special

from reportgen.engine.grouping import covering_edges, edge_on_a_multiple, round_width
from reportgen.engine.laws import Exponential, Floats, Law
from reportgen.engine.likelihood import CensoredSample

_FARTHEST = 10  # observation times, as in example 1


@dataclass(frozen=True)
class Forecast:
    times: Floats
    density: Floats
    hazard: Floats
    reliability: Floats
    example: int  # the row whose calculation is shown
    at_stop: float  # P(t_a)
    before_start: float  # F(0), which only the normal law has
    trend: Literal["constant", "rising", "falling", "peaked"]  # of λ(t) while it was observed
    peak: float


@dataclass(frozen=True)
class Overhaul:
    stretch: int  # the one in which it falls, from 0
    probability: float  # q, for the objects that enter that stretch
    score: float
    root: float  # of F(t) = q, in the stretch's own time; negative where F(0) is already above q
    life: float


def make_forecast(law: Law, sample: CensoredSample) -> Forecast:
    at_stop = float(law.reliability(sample.stop_time))
    with np.errstate(over="ignore"):
        end = min(_FARTHEST * sample.stop_time, float(law.quantile(0.9 if at_stop > 0.3 else 0.99)))
        start = min(float(law.quantile(0.001)), float(sample.times[0]))
    start = start if start > end / 2 else 0.0
    step = round_width((end - start) / 10)
    times = covering_edges(edge_on_a_multiple(start, step), step, end)
    times = times[(law.reliability(times) > 1e-12) & np.isfinite(law.density(times))]
    reliability = law.reliability(times)
    distances = np.where((times > 0) & (reliability > 0.01), abs(times - sample.stop_time), np.inf)

    observed = np.geomspace(1e-3, 1 - 1e-9, 1000) * sample.longest
    highest = len(observed) - 1 - int(np.argmax(law.hazard(observed)[::-1]))
    trend: Literal["rising", "falling", "peaked"] = (
        "rising" if highest == len(observed) - 1 else "peaked" if highest else "falling"
    )
    return Forecast(
        times,
        law.density(times),
        law.hazard(times),
        reliability,
        example=int(np.argmin(distances)) if np.isfinite(distances).any() else int(times[0] == 0),
        at_stop=at_stop,
        before_start=float(law.cdf(0.0)),
        trend="constant" if isinstance(law, Exponential) else trend,
        peak=float(observed[highest]),
    )


def overhaul_life(laws: list[Law], change_time: float | None, q: float) -> Overhaul:
    stretch, start = 0, 0.0
    if change_time and (failed := float(laws[0].cdf(change_time))) < q:
        stretch, start, q = 1, change_time, (q - failed) / (1 - failed)
    root = float(laws[stretch].quantile(q))
    return Overhaul(stretch, q, float(special.ndtri(q)), root, start + max(root, 0.0))
