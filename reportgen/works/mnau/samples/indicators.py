"""Labs 2 and 3: P(t), λ(t), the gamma-percent life, and confidence limits."""

import math
from dataclasses import dataclass

from reportgen.engine.confidence import MeanFactors, exponential_factors, student_coefficient
from reportgen.engine.grouping import Grouping, LifeTable, life_table
from reportgen.engine.laws import Exponential, Floats, Law, Normal, Weibull
from reportgen.works.grouped.digits import decimals_for
from reportgen.works.grouped.series import Estimate
from reportgen.works.mnau.samples.options import LifeOptions


@dataclass(frozen=True)
class Limits:
    """The limits of the mean move the law along the time axis, or stretch it; its σ or shape stays."""

    student: float | None  # for the normal law
    factors: MeanFactors | None  # for the other two
    lower: Law
    upper: Law
    mean: tuple[float, float]
    gamma_life: tuple[float, float]


@dataclass(frozen=True)
class Indicators:
    table: LifeTable
    reliability: Floats  # this and its limits are at the upper edges, like the empirical one
    lower_reliability: Floats
    upper_reliability: Floats
    hazard: Floats  # at the midpoints
    mean_life: float
    gamma_share: float
    normal_quantile: float
    gamma_life: float
    limits: Limits
    decimals: int  # of times

    @property
    def rate_decimals(self) -> int:
        observed = self.table.hazard[self.table.hazard > 0]
        return max(decimals_for(float(observed.mean()), 3), decimals_for(float(observed.min()), 2))

    @property
    def factor_digits(self) -> int:
        return max(5, math.floor(math.log10(self.limits.mean[1] - self.limits.mean[0])) + self.decimals + 3)


def find_indicators(
    law: Law, found: Estimate, grouping: Grouping, units: int, options: LifeOptions
) -> Indicators:
    table = life_table(grouping, units)
    rows = len(table.hazard)
    ends, share = grouping.edges[1 : rows + 1], options.gamma / 100
    mean_life = 1 / law.rate if isinstance(law, Exponential) else found.mean
    limits = _limits(law, mean_life, grouping.size, options.confidence, share)
    return Indicators(
        table=table,
        reliability=law.reliability(ends),
        lower_reliability=limits.lower.reliability(ends),
        upper_reliability=limits.upper.reliability(ends),
        hazard=law.hazard(grouping.midpoints[:rows]),
        mean_life=mean_life,
        gamma_share=share,
        normal_quantile=float(Normal(0, 1).quantile(share)),
        gamma_life=float(law.quantile(1 - share)),
        limits=limits,
        decimals=found.result_decimals if isinstance(law, Normal) else decimals_for(mean_life, 4),
    )


def _limits(law: Law, mean: float, failures: int, confidence: float, share: float) -> Limits:
    student, factors = None, None
    laws: list[Law]
    if isinstance(law, Normal):
        student = student_coefficient(failures - 1, confidence)
        margin = student * law.sigma / math.sqrt(failures)
        means = (mean - margin, mean + margin)
        laws = [Normal(limit, law.sigma) for limit in means]
    else:
        factors = exponential_factors(failures, confidence)
        shape, scale = (law.shape, law.scale) if isinstance(law, Weibull) else (1.0, mean)
        low, high = factors.lower ** (1 / shape), factors.upper ** (1 / shape)
        means = (mean * low, mean * high)
        laws = [Weibull(shape, scale * low), Weibull(shape, scale * high)]
    shortest, longest = (float(limit.quantile(1 - share)) for limit in laws)
    return Limits(student, factors, laws[0], laws[1], means, (shortest, longest))
