"""Table rules, stroked straight into the PDF.

WeasyPrint fills each side of each cell through a clipping path, which is slow, and which viewers drop
at some zooms. It still lays the rows out; their anchors say where they are.
"""

from collections.abc import Iterator, Mapping
from itertools import accumulate

from reportgen.render.layout.items import Layout, TableItem
from reportgen.render.layout.tables import RowLayout

Anchors = Mapping[str, tuple[float, float, float, float]]  # left, top, right and bottom, in CSS pixels

_POINTS_PER_PIXEL = 0.75
_THICKNESS = 0.5


def page_rules(layout: Layout, anchors: Anchors, page_height: float) -> bytes:
    """PDF operators for every table cell on one page."""
    tables = (item for item in layout.items if isinstance(item, TableItem) and item.anchor in anchors)
    rectangles = [
        f"{x:.2f} {page_height * _POINTS_PER_PIXEL - y - height:.2f} {width:.2f} {height:.2f} re"
        for table in tables
        for x, y, width, height in _cells(table, anchors)
    ]
    return f"q {_THICKNESS} w 0 G {' '.join(rectangles)} S Q".encode() if rectangles else b""


def _cells(item: TableItem, anchors: Anchors) -> Iterator[tuple[float, float, float, float]]:
    table = item.layout
    edges = [0.0, *accumulate(table.widths)]
    rows: list[tuple[str, RowLayout | None]] = [
        *((f"{item.anchor}h{index}", row) for index, row in enumerate(table.head)),
        (f"{item.anchor}n", table.numbers),
        *((item.row_anchor(index), row) for index, row in enumerate(table.body)),
    ]
    placed = [
        (row, [side * _POINTS_PER_PIXEL for side in anchors[name]])
        for name, row in rows
        if row and name in anchors
    ]
    for index, (row, (left, top, _, _)) in enumerate(placed):
        for cell in row.cells:
            bottom = placed[min(index + cell.rows, len(placed)) - 1][1][3]
            yield (
                left + edges[cell.column],
                top,
                edges[cell.column + cell.columns] - edges[cell.column],
                bottom - top,
            )
