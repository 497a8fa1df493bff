"""Rows and columns that only number the values."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.reading.block import Block, Column, filled
from reportgen.reading.cells import Cell, Row, quote
from reportgen.reading.options import ReadingOptions
from reportgen.reading.vocabulary import names_count, names_index, names_lower_edge


def drop_numbering_row(block: Block, options: ReadingOptions) -> tuple[Block, bool]:
    """Remove a first row such as "i 0 10 20" or "1 2 3 4"; and tell whether the values then run downwards."""
    if len(block.body) < 2 or options.numbering == "no":
        return block, False
    top, below = block.body[0], block.body[1:]
    cells = filled(top)
    has_label = cells[0].value is None
    has_corner = has_label or cells[0].column > filled(below[0])[0].column
    numbers = cells[1:] if has_label else cells
    step = _step(numbers)
    if step is None or numbers[0].value not in (0, 1):
        return block, False
    runs_down = step > 1 and step == len(below) and _step([filled(row)[0] for row in below]) == 1
    if not runs_down:
        if step != 1 or (has_label and not names_index(cells[0].text) and filled(below[0])[0].value is None):
            return block, False
        if not has_corner and not _is_numbering(numbers, filled(below[0]), block.body, options):
            return block, False
        if has_label and filled(below[0])[0].value is None:
            return block, False
    note = f"the column numbers {quote(' '.join(cell.text for cell in cells[:20]))}"
    return replace(block, body=below, passed_over=(*block.passed_over, note)), runs_down


def find_numbering_columns(block: Block, columns: list[Column], options: ReadingOptions) -> list[Column]:
    if options.numbering == "no":
        return []
    found: list[Column] = []
    for column, following in zip(columns, [*columns[1:], None], strict=True):
        cells = column.filled
        if names_index(column.heading) and (following or found or len(columns) > 1):
            # Over a grid, "№ 5" may be a title: there the numbers must bear the heading out.
            is_named = all(other.heading for other in columns) or _step(cells) is not None
            if is_named and all(cell.value is None or cell.value.is_integer() for cell in cells):
                found.append(column)
                continue
        if following is None or (names_lower_edge(column.heading) or (names_count(column.heading) and found)):
            continue
        if (found and _step([*found[-1].filled, *cells]) == 1) or (column is columns[0] and _numbers_rows(block, columns, options)):
            found.append(column)
    return found


def _numbers_rows(block: Block, columns: list[Column], options: ReadingOptions) -> bool:
    cells, beside = columns[0].filled, columns[1].filled
    if options.numbering == "yes":
        return True
    step = _step(cells)
    if step is None or [cell.value for cell in cells[1:]] == [
        cell.value for cell in beside[: len(cells) - 1]
    ]:
        return False
    if step == 1 and (cells[0].value in (0, 1) or (len(cells) > 5 and len(columns) == 2)):
        is_announced = any("column numbers" in note for note in block.passed_over)
        return is_announced or _is_numbering(cells, beside, block.body, options)
    # Down the side of a grid ten wide stand 0, 10, 20.
    return (
        cells[0].value in (0, 1)
        and step == len(columns) - 1 > 4
        and _is_numbering(cells, beside, block.body, options)
    )


def _is_numbering(
    run: Sequence[Cell], beside: Sequence[Cell], body: Sequence[Row], options: ReadingOptions
) -> bool:
    """Whether an unnamed 1, 2, 3… is no data. A sorted sample of small whole numbers may start so."""
    if options.numbering == "yes":
        return True
    values = [cell.value for cell in beside if cell.value is not None]
    if len(run) < 3:
        return False
    if not all(value.is_integer() for value in values) or not values:
        return True
    last = run[-1].value or 0
    by_rows = [cell.value for row in body for cell in row if cell.value is not None]
    goes_on = last <= values[0] <= 2 * last and (values == sorted(values) or by_rows == sorted(by_rows))
    if goes_on and len(body) > 2 and len(filled(body[0])) > 2:
        raise run[0].error(
            "starts a run 1, 2, 3… that may number the values or be values itself. "
            "Add --set numbering=yes or --set numbering=no."
        )
    return True


def _step(cells: Sequence[Cell]) -> int | None:
    """The constant step by which whole numbers rise, if they do."""
    values = [cell.value for cell in cells if cell.value is not None and cell.text.rstrip(".").isdigit()]
    steps = {after - before for before, after in pairwise(values)}
    return int(min(steps)) if len(values) == len(cells) and len(steps) == 1 and min(steps) > 0 else None
