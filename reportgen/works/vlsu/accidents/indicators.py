"""Absolute and relative indicators over the years, and how the districts rank by them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.document.numbers import fixed
from reportgen.works.vlsu.accidents.measures import BASES, COUNTS, MILLION
from reportgen.works.vlsu.accidents.totals import Total

# Numerator, denominator and multiplier. `per_mileage` is formula 1.1 and `severity` is formula 1.2.
RATIOS = {
    "per_population": ("accidents", "population", 1000),
    "per_vehicles": ("accidents", "vehicles", 1000),
    "per_drivers": ("accidents", "drivers", 1000),
    "per_road_length": ("accidents", "road_length", 1),
    "per_mileage": ("accidents", "mileage", 1),
    "severity": ("killed", "injured", 1),
}


@dataclass(frozen=True)
class Point:
    year: int
    value: float


@dataclass(frozen=True)
class Series:
    """One indicator. Comparisons are of the printed values, so that the words agree with the tables."""

    years: tuple[int, ...]
    values: tuple[float | None, ...]
    decimals: int = 0

    @property
    def points(self) -> list[Point]:
        return [
            Point(y, value) for y, value in zip(self.years, self.values, strict=True) if value is not None
        ]

    def at(self, year: int) -> float | None:
        return self.values[self.years.index(year)]

    @property
    def differences(self) -> list[float | None]:
        return [None, *(None if a is None or b is None else b - a for a, b in pairwise(self.values))]

    @property
    def changes(self) -> list[float | None]:
        """Per cent of the year before."""
        return [None, *(_change(a, b) for a, b in pairwise(self.values))]

    @property
    def last_change_at(self) -> int | None:
        return max((at for at, change in enumerate(self.changes) if change is not None), default=None)

    @property
    def overall_change(self) -> float | None:
        points = self.points
        return _change(points[0].value, points[-1].value) if len(points) > 1 else None

    @property
    def overall_size(self) -> float | None:
        return None if self.overall_change is None else abs(self.overall_change)

    @property
    def direction(self) -> int | None:
        """From the first known year to the last: 1, 0 or −1."""
        shown = [printed(point.value, self.decimals) for point in self.points]
        return (shown[-1] > shown[0]) - (shown[-1] < shown[0]) if len(shown) > 1 else None

    @property
    def peaks(self) -> list[Point]:
        highest = max((point.value for point in self.points), default=None)
        return [point for point in self.points if point.value == highest]

    @property
    def years_of_growth(self) -> list[int]:
        return [year for year, step in zip(self.years, self.differences, strict=True) if step and step > 0]


@dataclass(frozen=True)
class Area:
    """A district or the country."""

    total: Total
    series: Mapping[str, Series]

    @property
    def key(self) -> str:
        return self.total.district.key

    @property
    def name(self) -> str:
        return self.total.district.name

    @property
    def counts(self) -> list[str]:
        return self._known(COUNTS)

    @property
    def bases(self) -> list[str]:
        return self._known(BASES)

    @property
    def ratios(self) -> list[str]:
        return self._known(tuple(RATIOS))

    @property
    def years_without_injured(self) -> list[int]:
        return [point.year for point in self.series["injured"].points if point.value == 0]

    def _known(self, keys: Sequence[str]) -> list[str]:
        return [key for key in keys if self.series[key].points]


@dataclass(frozen=True)
class Ranking:
    highest: list[Area]
    lowest: list[Area]  # empty where all are level
    is_complete: bool


def printed(value: float, decimals: int) -> float:
    return float(fixed(value, decimals).replace(",", "."))


def in_report_unit(key: str, value: float | None) -> float | None:
    return value / MILLION if value and key == "mileage" else value


def analyse(totals: Sequence[Total], years: tuple[int, ...]) -> list[Area]:
    tables = [_columns(total, years) for total in totals]
    decimals = {
        key: _decimals([value for table in tables for value in table[key] if value]) for key in RATIOS
    }
    return [
        Area(total, {key: Series(years, values, decimals.get(key, 0)) for key, values in table.items()})
        for total, table in zip(totals, tables, strict=True)
    ]


def rank(areas: Sequence[Area], key: str, year: int) -> Ranking | None:
    known = [
        (printed(value, area.series[key].decimals), area)
        for area in areas
        if (value := area.series[key].at(year)) is not None
    ]
    if len(known) < 2:
        return None
    high, low = max(value for value, _ in known), min(value for value, _ in known)
    return Ranking(
        [area for value, area in known if value == high],
        [area for value, area in known if value == low != high],
        len(known) == len(areas),
    )


def _columns(total: Total, years: tuple[int, ...]) -> dict[str, tuple[float | None, ...]]:
    columns = {
        key: tuple(in_report_unit(key, total.figures.get((key, year))) for year in years)
        for key in (*COUNTS, *BASES)
    }
    for key, (above, below, multiplier) in RATIOS.items():
        pairs = zip(columns[above], columns[below], strict=True)
        columns[key] = tuple(multiplier * a / b if a is not None and b else None for a, b in pairs)
    return columns


def _change(before: float | None, after: float | None) -> float | None:
    return 100 * (after - before) / before if before and after is not None else None


def _decimals(values: Sequence[float]) -> int:
    """Three significant digits for the smallest value."""
    return max(2, 2 - math.floor(math.log10(min(values)))) if values else 2
