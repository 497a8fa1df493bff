"""The choice of a column by the `column` option."""

from reportgen.errors import InputError
from reportgen.reading.block import Column
from reportgen.reading.cells import column_letter, quote
from reportgen.reading.vocabulary import simplify

# A column's letter is often typed on the Cyrillic layout.
_LATIN_TWINS = str.maketrans("АВСЕНКМ", "ABCEHKM")


def choose_column(columns: list[Column], wanted: str) -> Column:
    """By its heading; else by its letter or number; else by the start of its heading."""
    name, letter = simplify(wanted), wanted.strip().upper().translate(_LATIN_TWINS)
    for fitting in (
        [column for column in columns if name and simplify(column.heading) == name],
        [column for column in columns if letter in (_letter(column), str(column.position + 1))],
        [column for column in columns if name and simplify(column.heading).startswith(name)],
    ):
        if len(fitting) == 1:
            return fitting[0]
        if fitting:
            raise several_columns(fitting, "Choose one by its letter")
    raise InputError(
        f"{columns[0].cells[0].origin.name} has no column {quote(wanted)} to read. "
        f"It has {_listed(columns)}: name one, as in --set column={_letter(columns[-1])}."
    )


def several_columns(columns: list[Column], request: str, otherwise: str = "") -> InputError:
    return InputError(
        f"{columns[0].cells[0].origin.name} has several columns of numbers: {_listed(columns)}. "
        f"{request}, as in --set column={_letter(columns[0])}{otherwise}."
    )


def _letter(column: Column) -> str:
    return column_letter(column.position + 1)


def _listed(columns: list[Column]) -> str:
    names = [f"{_letter(column)} {quote(column.heading)}".removesuffix(" «»") for column in columns[:12]]
    return ", ".join(names) + (", …" if len(columns) > 12 else "")
