"""Task 1 for one part: tests the law that v points to, and the others if that one fails."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.engine.anderson_darling import AndersonDarling, anderson_darling, limiting_level
from reportgen.engine.laws import Exponential, Floats, Law, Normal
from reportgen.works.variant_table import read_columns
from reportgen.works.vktu.estimates import WeibullEstimate, estimate_weibull, law_for
from reportgen.works.vktu.sample import GroupedTimes, group_times

LAWS = ("normal", "weibull", "exponential")


@dataclass(frozen=True)
class Level:
    """a*(Ω²), with the two entries of table Д.1 that it lies between; none past the table."""

    value: float
    nodes: tuple[tuple[float, float], tuple[float, float]] | None = None


def printed_level(statistic: float) -> Level:
    table = read_columns(__package__, "omega_levels.csv")
    index = math.floor(statistic * 100)
    if index + 1 >= 10 * len(table["omega2"]):
        return Level(limiting_level(statistic))
    below, above = ((i / 100, table[str(i % 10)][i // 10]) for i in (index, index + 1))
    return Level(below[1] + (above[1] - below[1]) * (statistic - below[0]) * 100, (below, above))


@dataclass(frozen=True)
class Hypothesis:
    law: Law
    weibull: WeibullEstimate | None
    density: Floats  # this and the next three are table 4, at the midpoints
    cdf: Floats
    reliability: Floats
    hazard: Floats
    test: AndersonDarling
    level: Level
    threshold: float

    @property
    def accepted(self) -> bool:
        return self.level.value < self.threshold

    @property
    def level_decimals(self) -> int:
        """Three, as in table Д.1, unless that would print the level equal to the threshold."""
        return next((d for d in range(3, 9) if round(self.level.value, d) != round(self.threshold, d)), 3)


@dataclass(frozen=True)
class Part:
    sample: GroupedTimes
    tried: tuple[Hypothesis, ...]  # the first is the one that v points to
    chosen: Hypothesis


def work_part(times: Sequence[float], alpha: float) -> Part:
    sample = group_times(times)
    first = _hypothesis(law_for(sample.moments.cv), sample, alpha)
    assert first is not None  # every v above 0.33 has a Weibull shape
    tried = [first]
    if not first.accepted:
        others = (_hypothesis(name, sample, alpha) for name in LAWS if name != first.law.name)
        tried += [other for other in others if other]
    return Part(sample, tuple(tried), min(tried, key=lambda hypothesis: hypothesis.test.statistic))


def _hypothesis(name: str, sample: GroupedTimes, alpha: float) -> Hypothesis | None:
    moments, weibull = sample.moments, None
    law: Law
    if name == "normal":
        law = Normal(moments.mean, moments.sigma)
    elif name == "exponential":
        law = Exponential(1 / moments.mean)
    elif weibull := estimate_weibull(moments, float(sample.ordered[0])):
        law = weibull.law
    else:
        return None
    t, test = sample.grouping.midpoints, anderson_darling(sample.ordered, law)
    if not math.isfinite(test.statistic):
        return None
    indicators = law.density(t), law.cdf(t), law.reliability(t), law.hazard(t)
    return Hypothesis(law, weibull, *indicators, test, printed_level(test.statistic), 1 - alpha)
