"""The analysis, as the report words it."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.works.vlsu.accidents.indicators import Area, Ranking
from reportgen.works.vlsu.accidents.options import Options
from reportgen.works.vlsu.accidents.territories import Territory
from reportgen.works.vlsu.accidents.totals import Gap


@dataclass(frozen=True)
class Comparison:
    year: int
    areas: list[Area]
    shares: list[float | None]  # per cent of the country's accidents
    rankings: Mapping[str, Ranking]
    ratios: list[str]  # those that have a ranking


@dataclass(frozen=True)
class DataRow:
    name: str
    year: int
    values: list[float | None]


@dataclass(frozen=True)
class Steps:
    options: Options
    years: tuple[int, ...]
    country: Area
    districts: list[Area]
    shown: list[Area]  # all the districts, or the one chosen
    comparison: Comparison | None
    unplaced: list[Territory]
    moved: list[Territory]
    gaps: list[Gap]
    measures: list[str]
    rows: list[DataRow]
    decimals: list[int]  # of each measure in the rows
    is_made_up: bool
    is_mileage_unit_assumed: bool
