"""Problems 4 to 7: the indicators of a known law at given times."""

import math
from dataclasses import dataclass

from numpy.typing import ArrayLike
from scipy import special

from reportgen.engine.laws import Exponential, Floats, Law, Normal, Weibull, floats
from reportgen.works.problems.answers import probability, quantity
from reportgen.works.problems.rows import Row, Student
from reportgen.works.result import Solution


@dataclass(frozen=True)
class Indicators:
    times: Floats
    reliability: Floats
    failure: Floats
    density: Floats
    hazard: Floats


@dataclass(frozen=True)
class Lifetime:
    row: Row
    law: Law
    times: tuple[int, ...]
    worked: int  # which of the times the report works through
    mean_life: float

    def at(self, times: ArrayLike) -> Indicators:
        # Dividing by P(0) truncates the normal law at zero, and leaves the others as they are.
        reliability = self.law.reliability(times) / self.law.reliability(0.0)
        hazard = self.law.hazard(times)
        return Indicators(floats(times), reliability, 1 - reliability, hazard * reliability, hazard)

    @property
    def table(self) -> Indicators:
        return self.at(self.times)


@dataclass(frozen=True)
class WeibullLifetime(Lifetime):
    gamma: float


def _solution(steps: Lifetime, within: float = 0.002) -> Solution:
    table, time = steps.table, steps.times[steps.worked]
    values = {
        "reliability": table.reliability,
        "density": table.density,
        "hazard": table.hazard,
        "mean_life": steps.mean_life,
    }
    label = f"Вероятность безотказной работы P({time})"
    checkpoints = (
        probability("reliability", label, table.reliability[steps.worked], within=within),
        quantity("mean_life", "Средняя наработка до отказа", steps.mean_life, "ч"),
    )
    return Solution(steps, values, steps.row.notes, checkpoints)


def air_filter(student: Student) -> Solution:
    row = student.row(4)
    shape = row.cells["shape"]
    law, gamma = Weibull(shape, (row.cells["rate"] * 1e-4) ** (-1 / shape)), math.gamma(1 + 1 / shape)
    return _solution(WeibullLifetime(row, law, (50, 100, 150, 200), 0, law.scale * gamma, gamma), 0.005)


def oil_filter(student: Student) -> Solution:
    row = student.row(5)
    law = Normal(row.cells["mode"], row.cells["sigma"])
    ratio = law.mean / law.sigma
    mean_life = law.mean + law.sigma * float(Normal(0, 1).density(ratio) / special.ndtr(ratio))
    return _solution(Lifetime(row, law, (4000, 6000, 8000, 10000), 1, mean_life), 0.005)


def relay(student: Student) -> Solution:
    row = student.row(6)
    law = Exponential(row.cells["rate"] * 1e-5)
    return _solution(Lifetime(row, law, (500, 1000, 2000), 1, 1 / law.rate), 0.001)


def vehicle(student: Student) -> Solution:
    row = student.row(7)
    law = Exponential(row.cells["elements"] * row.cells["rate"] * 1e-6)
    return _solution(Lifetime(row, law, (50, 500, 5000), 1, 1 / law.rate), 0.005)
