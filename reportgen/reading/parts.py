"""The choice among a workbook's sheets, or a document's tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from reportgen.errors import InputError
from reportgen.reading.cells import Table, quote


def choose_part(
    source: str, noun: str, names: Sequence[str], wanted: str | None, load: Callable[[int], Table]
) -> Table:
    """The part that is asked for, or else the only one with data."""
    if wanted is not None:
        return load(_find(source, noun, names, wanted))
    filled = {name: table for position, name in enumerate(names) if (table := load(position)).rows}
    # A cover or a page of instructions holds a number or two at most.
    likely = [name for name, table in filled.items() if _count_numbers(table) > 2] or list(filled)
    if not likely:
        return Table(source, ())
    if len(likely) > 1:
        raise InputError(
            f"{source} has data in several {noun}s: {_listed(likely)}. "
            f"Choose one by its name or number, as in --set sheet={names.index(likely[0]) + 1}."
        )
    others = [name for name in filled if name != likely[0]]
    return replace(filled[likely[0]], passed_over=(f"{noun} {_listed(others)}",) if others else ())


def _find(source: str, noun: str, names: Sequence[str], wanted: str) -> int:
    for known in ([name.strip().casefold() for name in names], [str(n + 1) for n in range(len(names))]):
        if wanted.strip().casefold() in known:
            return known.index(wanted.strip().casefold())
    raise InputError(
        f"{source} has no {noun} {quote(wanted)}. It has {_listed(names)}: name one with --set sheet=…"
    )


def _count_numbers(table: Table) -> int:
    return sum(cell.is_numeric for row in table.rows for cell in row)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(quote, names[:10])) + (", …" if len(names) > 10 else "")
