"""Variants that are numbered from 1."""

from collections.abc import Callable


def numbered_variants(count: int) -> tuple[str, ...]:
    return tuple(str(number) for number in range(1, count + 1))


def read_number(variants: tuple[str, ...]) -> Callable[[str], str | None]:
    """07 is variant 7."""
    return lambda text: text.lstrip("0") if text.lstrip("0") in variants else None
