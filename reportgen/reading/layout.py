"""Which cells of a table are the sample, and in what order."""

import math
from dataclasses import dataclass, field

from reportgen.errors import InputError
from reportgen.reading.block import DASHES, Block, Column, filled, find_block, is_data
from reportgen.reading.cells import Cell, Table, column_letter, quote
from reportgen.reading.columns import choose_column, several_columns
from reportgen.reading.intervals import Interval, find_intervals, has_edges
from reportgen.reading.notation import split_range
from reportgen.reading.numbering import drop_numbering_row, find_numbering_columns
from reportgen.reading.options import ReadingOptions
from reportgen.reading.vocabulary import is_unit, names_date, names_index, simplify

_FEWEST_TERMS_OF_A_SUM = 5


@dataclass(frozen=True)
class Found:
    """Either single values or intervals."""

    passed_over: list[str]
    values: list[Cell] = field(default_factory=list)
    intervals: list[Interval] = field(default_factory=list)


def find_sample(table: Table, options: ReadingOptions) -> Found:
    block = _without_opening_label(find_block(table))
    block, runs_down = drop_numbering_row(block, options)
    if _lies_on_its_side(block):
        block, runs_down = block.transposed(), True
    every_column = block.columns()
    columns = [column for column in every_column if not _holds_words(column, every_column)]
    numbering = find_numbering_columns(block, columns, options)
    notes = [*block.passed_over, *(["the row numbers"] if numbering else [])]
    columns = _without(columns, numbering)
    if not columns:
        raise every_column[0].filled[0].error("opens a table that has no column of values. Add the values.")
    if options.layout != "grid" and (intervals := find_intervals(columns, options)):
        return Found(notes, intervals=intervals)
    if options.layout == "grouped":
        raise InputError(
            f"{table.source} is not grouped data. Give rows of lower edge, upper edge and count, "
            "or leave out --set layout=grouped."
        )
    if options.column is not None:
        columns = [choose_column(every_column, options.column)]
    elif options.layout == "auto":
        _check_one_sample(columns)
    if others := _without(every_column, columns + numbering):
        names = (
            quote(column.heading) if column.heading else column_letter(column.position + 1)
            for column in others
        )
        notes.append(f"column {', '.join(names)}")
    if numbering and (unnumbered := _unnumbered_value(numbering[0], columns[0])):
        raise unnumbered.error(
            "has no row number, unlike the values above. Number it, or remove it if it is a total."
        )
    cells = _in_order(columns, runs_down or len(numbering) > 1 or all(column.heading for column in columns))
    # A printed grid fills its last cells with dashes.
    while len(columns) > 1 and cells and cells[-1].text in DASHES:
        cells.pop()
    if options.layout == "auto":
        _check_no_bare_total(cells)
    return Found(notes, values=cells)


def _without(columns: list[Column], unwanted: list[Column]) -> list[Column]:
    positions = {column.position for column in unwanted}
    return [column for column in columns if column.position not in positions]


def _without_opening_label(block: Block) -> Block:
    """ "Times:" before a list that goes on over several lines."""
    first = block.body[0]
    if not first[0].text.endswith((":", "=")) or len(block.body) < 2 or not is_data(filled(block.body[1])[0]):
        return block
    notes = (*block.passed_over, f"the header {quote(first[0].text)}")
    return Block(block.source, (), (first[1:], *block.body[1:]), notes)


def _lies_on_its_side(block: Block) -> bool:
    """Whether each quantity has a row, not a column."""
    rows = [filled(row) for row in block.body]
    if sum(split_range(cell.text) is not None for cell in rows[0]) > 2:
        return True
    if len(rows) == 3 and len(rows[0]) > 3:
        return has_edges([Column(n, "", tuple(row)) for n, row in enumerate(rows)]) or _are_labelled(
            block, rows
        )
    return _are_labelled(block, rows)


def _are_labelled(block: Block, rows: list[list[Cell]]) -> bool:
    if any(is_data(row[0]) for row in rows) or min(sum(map(is_data, row)) for row in rows[:2]) < 2:
        return False
    return names_index(rows[0][0].text) or sum(bool(column.heading) for column in block.columns()[1:]) < 2


def _holds_words(column: Column, columns: list[Column]) -> bool:
    """Names, remarks, dates of failure or units. Unnamed words inside a grid are faults, and stay."""
    cells = column.filled
    if names_date(column.heading) and len(columns) > 1 and any(cell.is_date for cell in cells):
        return True
    if any(map(is_data, cells)):
        return False
    is_full = len(cells) == len(column.cells) > 1
    return bool(column.heading) or (is_full and (column is columns[0] or all(is_unit(c.text) for c in cells)))


def _check_one_sample(columns: list[Column]) -> None:
    headings = {simplify(column.heading) for column in columns if column.heading}
    names = {heading for heading in headings if not is_unit(heading)}
    lengths = [len(column.filled) for column in columns]
    stand_apart = columns[-1].position - columns[0].position >= len(columns) and max(lengths) > 2 * min(
        lengths
    )
    is_split_title = len(headings) == 2 and len(columns) > 3 and not columns[2].heading
    if (
        (len(names) > 1 and not is_split_title)
        or (len(names) < len(headings) == len(columns) > 1)
        or stand_apart
    ):
        raise several_columns(columns, "Choose one", "; or, if all are one sample, add --set layout=grid")


def _unnumbered_value(numbering: Column, column: Column) -> Cell | None:
    last = column.cells[-1]
    return last if last.text and not numbering.cells[-1].text else None


def _in_order(columns: list[Column], runs_down: bool) -> list[Cell]:
    lines = [column.cells for column in columns]
    return [cell for line in (lines if runs_down else zip(*lines, strict=True)) for cell in line if cell.text]


def _check_no_bare_total(cells: list[Cell]) -> None:
    """A spreadsheet's AutoSum leaves a total with no word beside it."""
    values = [cell.value or 0 for cell in cells]
    if sum(map(bool, values)) > _FEWEST_TERMS_OF_A_SUM and math.isclose(sum(values[:-1]), values[-1]):
        raise cells[-1].error(
            "equals the sum of the values before it. If it is a total, remove it; "
            "if it is a value, add --set layout=grid."
        )
