"""Everything that the report of lab 5 words."""

from dataclasses import dataclass

from reportgen.works.mnau.papers.digits import Digits
from reportgen.works.mnau.papers.fits import Fit
from reportgen.works.mnau.papers.series import Series


@dataclass(frozen=True)
class Steps:
    series: Series
    fits: tuple[Fit, ...]  # normal, exponential, Weibull
    digits: Digits
    unit: str

    @property
    def best(self) -> Fit:
        """In a tie the earlier law wins, so the exponential goes before its Weibull twin."""
        return min(self.fits, key=lambda fit: round(fit.test.statistic, 9))

    @property
    def sigma(self) -> float:
        return 1 / self.fits[0].line.slope

    @property
    def shape(self) -> float:
        return self.fits[2].line.slope
