"""What downloaded files say."""

import io
import re
from zipfile import ZipFile

import pypdfium2
from lxml import etree, html
from python_calamine import CalamineWorkbook


def docx_text(contents):
    with ZipFile(io.BytesIO(contents)) as archive:
        return _plain("".join(etree.fromstring(archive.read("word/document.xml")).itertext()))


def pdf_pages(contents):
    document = pypdfium2.PdfDocument(contents)
    try:
        return [_plain(page.get_textpage().get_text_range()) for page in document]
    finally:
        document.close()


def sheet_rows(contents):
    return CalamineWorkbook.from_filelike(io.BytesIO(contents)).get_sheet_by_index(0).to_python()


def links(answer):
    """Addresses by file name."""
    return {
        link.get("download"): link.get("href")
        for link in html.fromstring(answer["html"]).xpath("//a[@download]")
    }


def _plain(text):
    return re.sub(r"\s+", " ", text)
