"""What a handbook declares about each of its works. Importing it loads nothing heavy."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar

from reportgen.reading.options import ReadingOptions

if TYPE_CHECKING:
    from reportgen.plotting import Plot, Poster
    from reportgen.works.result import Solution

DataSource: TypeAlias = Path | Sequence[float] | Sequence[Sequence[float]]
OptionsT = TypeVar("OptionsT", bound=ReadingOptions, covariant=True)


@dataclass(frozen=True)
class Assignment(Generic[OptionsT]):
    """What a calculation starts from. It never has both a variant and data."""

    variant: str | None
    data: tuple[DataSource, ...]
    options: OptionsT
    as_printed: bool = False
    folder: Path = Path()  # what paths among the options are relative to


@dataclass(frozen=True)
class Work:
    id: str
    summary: str
    language: str
    standard: str
    options: type[ReadingOptions]
    variants: tuple[str, ...]
    variant_help: str
    read_variant: Callable[[str], str | None]  # as typed → as listed, or None where it is not one
    data_help: str
    solver: str  # "module:function", from an Assignment to a Solution
    plotter: str  # "module:function", from the solution's steps to plots by name
    samples: int = 1  # how many times --data may be given
    sheet: str | None = None  # "module:function", from the steps to the Poster of an A1 sheet

    @property
    def handbook(self) -> str:
        """The name of its package, and of its folder of templates."""
        return self.solver.split(".")[2]

    def solve(self, assignment: Assignment[ReadingOptions]) -> "Solution":
        solution: Solution = _load(self.solver)(assignment)
        return solution

    def plots(self, steps: object) -> Mapping[str, "Plot"]:
        return dict(_load(self.plotter)(steps))

    def poster(self, steps: object) -> "Poster | None":
        return _load(self.sheet)(steps) if self.sheet else None


def _load(reference: str) -> Any:
    module, _, name = reference.partition(":")
    return getattr(import_module(module), name)
