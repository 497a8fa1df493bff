"""A result that an instructor checks. Each work lists its own, in the order of calculation."""

from dataclasses import dataclass

from reportgen.document.numbers import fixed


@dataclass(frozen=True)
class Checkpoint:
    key: str  # the same in every variant and release, because answer sheets store it
    label: str  # plain text in the work's language
    value: float | str
    shown: str  # exactly as the report prints it; for a choice, one of `choices`
    unit: str = ""
    tolerance: float = 0.0  # absolute: what honest hand rounding and table look-up may cost
    choices: tuple[str, ...] = ()
    misprinted: float | None = None  # what a student gets who follows a misprinted formula


def measured(
    key: str,
    label: str,
    value: float,
    shown: str,
    unit: str = "",
    *,
    share: float = 0.01,
    at_least: float = 0.0,
    misprinted: float | None = None,
) -> Checkpoint:
    """Right within `share` of the value, or within `at_least` where that is more."""
    return Checkpoint(
        key, label, float(value), shown, unit, max(share * abs(value), at_least), (), misprinted
    )


def counted(key: str, label: str, value: int, unit: str = "") -> Checkpoint:
    return Checkpoint(key, label, int(value), fixed(value), unit)


def chosen(key: str, label: str, value: str, choices: tuple[str, ...]) -> Checkpoint:
    return Checkpoint(key, label, value, value, choices=choices)
