"""A document in the formats asked for."""

import logging
from collections.abc import Collection

from reportgen.document.model import Document
from reportgen.document.standard import Standard
from reportgen.errors import InputError
from reportgen.render.docx.writer import write_docx
from reportgen.render.fonts import find_fonts
from reportgen.render.html.writer import WeasyPrintPages, weasyprint_loads
from reportgen.render.layout.plan import lay_out
from reportgen.resources import Templates

_log = logging.getLogger("reportgen")

_NO_PANGO = "WeasyPrint cannot load its Pango libraries (the README says how to install them)"


def render_document(
    document: Document,
    standard: Standard,
    formats: Collection[str],
    templates: Templates,
    *,
    flow: bool = False,
) -> dict[str, bytes]:
    """With `flow`, the DOCX finds its own page breaks; otherwise it takes the PDF's."""
    layout = lay_out(document, standard, find_fonts())
    if not weasyprint_loads():
        if "docx" not in formats:
            raise InputError(f"No PDF can be made: {_NO_PANGO}. Or use --format docx.")
        _log.warning("%s, so there is no PDF, and Word will ask to refresh the contents: say yes.", _NO_PANGO)
        return {"docx": write_docx(layout, templates, None, pinned=False)}
    pages = WeasyPrintPages(layout, templates, pinned=not flow)
    files = {}
    if "docx" in formats:
        files["docx"] = write_docx(layout, templates, pages.pagination(), pinned=not flow)
    if "pdf" in formats:
        files["pdf"] = pages.pdf()
    return files
