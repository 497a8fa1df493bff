"""Where the DOCX must break its pages to match the PDF. With no pagination, text flows freely."""

from itertools import groupby, pairwise

from reportgen.render.layout.items import Item, Layout, Pagination, TableItem
from reportgen.render.layout.tables import RowLayout


class Pins:
    def __init__(self, layout: Layout, pagination: Pagination | None, *, pinned: bool) -> None:
        self._pagination = pagination
        self.pinned = pinned and pagination is not None
        self._openers: set[str] = set()
        if pagination and pinned:
            for previous, item in pairwise(layout.items):
                turns_page = pagination.first_page[item.anchor] > self._last_page(previous, pagination)
                # A change of orientation is a section break, which turns the page itself.
                if turns_page and item.landscape == previous.landscape:
                    self._openers.add(item.anchor)

    @staticmethod
    def _last_page(item: Item, pagination: Pagination) -> int:
        anchor = item.row_anchor(len(item.layout.body) - 1) if isinstance(item, TableItem) else item.anchor
        return pagination.last_page[anchor]

    def opens_page(self, item: Item) -> bool:
        return item.anchor in self._openers

    def page_of(self, anchor: str) -> int | str:
        return self._pagination.first_page[anchor] if self._pagination else ""

    @property
    def pages(self) -> int | str:
        return self._pagination.pages if self._pagination else ""

    def parts(self, item: TableItem) -> list[list[RowLayout]]:
        """The table's body, page by page."""
        if not self.pinned:
            return [list(item.layout.body)]
        by_page = groupby(enumerate(item.layout.body), lambda pair: self.page_of(item.row_anchor(pair[0])))
        return [[row for _, row in part] for _, part in by_page]
