"""What stands between the values of a text file.

A tab or a semicolon is plain to see. A comma may also be a decimal mark, and a space may also group
thousands: there the whole file decides, and a file that does not is refused.
"""

import csv
import re
from itertools import pairwise
from typing import NamedTuple

from reportgen.errors import InputError
from reportgen.reading.cells import quote
from reportgen.reading.notation import is_number, may_group_thousands, split_range
from reportgen.reading.vocabulary import is_unit, names_index

_LETTER = re.compile(r"[^\W\deE]|(?<![\d.])[eE]")
_SPLIT_THOUSANDS = re.compile(r"(?<![\d.,])\d{1,3} 0\d\d(?!\d)")
_LIST_PUNCTUATION = re.compile(r'^"|"$|(?<=\d)[.,;)]$')
_GROUPED_FRACTION = re.compile(r"(?<![\d.,])\d \d{3}[.,]\d")
_JUDGED_LINES = 2_000


class Line(NamedTuple):
    number: int
    text: str


def is_numbers(text: str) -> bool:
    return re.search(r"\d", text) is not None and not _LETTER.search(text)


def words_of(text: str) -> list[str]:
    """The parts between spaces, less the punctuation of a list. "15 – 30" stays whole."""
    joined = re.sub(r"(?<=\d) ([-–—]) (?=\d)", r"\1", text)
    # A no-break space stays only where it groups thousands.
    words = re.split(r"[ \t]+|(?<!\d)\xa0|\xa0(?!\d{3}(?!\d))", joined)
    return [_LIST_PUNCTUATION.sub("", word) for word in words if word]


def choose_separator(lines: list[Line], source: str, decimal: str) -> str:
    """One of the option's names, or "bar", "list" (comma and space) or "wide" (two spaces or more)."""
    lines = lines[:_JUDGED_LINES]
    numeric = [line for line in lines if is_numbers(line.text)]
    with_digits = [line for line in lines if re.search(r"\d", line.text)]
    worded_width = _usual_width([line for line in with_digits if not is_numbers(line.text)])
    is_worded = not numeric or (len(numeric) * 2 < len(with_digits) and worded_width > 1)
    body = lines if is_worded else numeric
    counts = {
        name: sum(sign in _unquoted(line.text).rstrip(" \t") for line in body)
        for name, sign in (("semicolon", ";"), ("tab", "\t"), ("bar", "|"))
    }
    commonest = max(counts, key=counts.__getitem__)
    if counts[commonest] and (not is_worded or counts[commonest] * 2 >= len(body)):
        return commonest
    if is_worded:
        return _separator_of_words(lines)
    header = next((line.text for line in reversed(lines) if line.number < numeric[0].number), "")
    if any("," in line.text for line in numeric) and (found := _comma_role(numeric, header, source, decimal)):
        return found
    return _space_role(numeric, source)


def join_units(fields: list[str], text: str) -> list[str]:
    """The comma in "Наработка, ч" parts no columns."""
    joined = fields[:1]
    for field in fields[1:]:
        if is_unit(field) and not is_numbers(joined[-1]) and f"{joined[-1]}, {field}" in text:
            joined[-1] += f", {field}"
        else:
            joined.append(field)
    return joined


def _fields(text: str) -> list[str]:
    try:
        fields = next(csv.reader([text], skipinitialspace=True), [])
    except csv.Error:
        fields = text.split(",")
    fields = [field.strip() for field in fields]
    return join_units(fields, text) if ", " in text and not is_numbers(text) else fields


def _unquoted(text: str) -> str:
    return re.sub(r'"[^"]*"', "_", text)


def _usual_width(lines: list[Line]) -> int:
    widths = sorted(len(_fields(line.text)) for line in lines)
    return widths[len(widths) // 2] if widths else 0


def _separator_of_words(lines: list[Line]) -> str:
    # Rows such as "Частота, шт. 4 9 2": a label, then numbers.
    if all(re.search(r"(?: +[-\d][^ ]*(?<!,)){3}$", line.text[-100:].rstrip()) for line in lines[-2:]):
        return "space"
    # In "Pump 12,5" the comma is a decimal mark.
    without_decimals = [
        Line(number, re.sub(r"(?<= )(\d+),(?=\d+(?: |$))", r"\1", text)) for number, text in lines
    ]
    width = _usual_width(lines)
    has_header = any(len(_fields(text)) == width and not re.search(r"\d|, ", text) for _, text in lines[:5])
    if width > 1 and (has_header or _usual_width(without_decimals) > 1):
        return "comma"
    if sum("  " in line.text.strip() for line in lines) * 2 > len(lines):
        return "wide"
    return "space" if any(sum(map(is_number, words_of(line.text))) >= 3 for line in lines) else "none"


def _comma_role(lines: list[Line], header: str, source: str, decimal: str) -> str | None:
    """None where the commas stand inside numbers."""
    texts = [line.text.strip() for line in lines]
    if any('"' in text for text in texts):
        return "comma" if any("," in _unquoted(text) for text in texts) else None
    words = [word for text in texts for word in words_of(text)]
    inner = [word for word in words if "," in word]
    if decimal == "point":
        is_grouping = inner and all(may_group_thousands(word.partition(".")[0]) for word in inner)
        if not is_grouping or len(inner) == len(texts):
            return "comma" if inner else "list"
    fit = sum(is_number(word) or split_range(word) is not None for word in inner)
    first = next(line for line in lines if "," in line.text)
    rows = [_fields(text) for text in texts]
    if decimal == "auto" and (_has_comma_columns(rows, header) or _chain_as_intervals(rows)):
        return "comma"
    if any(", " in text for text in texts):
        if inner and decimal == "auto" and len(inner) * 3 < len(words):
            raise _two_readings(source, next(line for line in lines if inner[0] in line.text), inner[0])
        return "list"
    if decimal != "auto":
        return None
    if fit * 2 > len(inner) or not inner:
        if len(rows) > 3 and all(len(row) == 2 and " " not in row[1] for row in rows) and _count_up(rows):
            if any("." in text for text in texts):
                return "comma"
            raise _two_readings(source, first, first.text)
        return None
    if any("." in text.rstrip(".") for text in texts):
        return "comma"
    raise _two_readings(source, first, first.text)


def _has_comma_columns(rows: list[list[str]], header: str) -> bool:
    """Whether the header names as many comma-separated columns as the rows hold."""
    names = _fields(header)
    if len(names) < 2 or any(len(row) > len(names) for row in rows) or len(rows[0]) != len(names):
        return False
    if any(" " in field and not (is_number(field) or split_range(field)) for field in rows[0]):
        return False
    if names_index(names[0]) and not is_unit(names[1]):
        return True
    # A comma with a space after it is prose.
    return any(f",{name}" in header.replace('"', "") for name in names[1:]) and not (
        len(names) == 2 and is_unit(names[1])
    )


def _count_up(rows: list[list[str]]) -> bool:
    return all(row[0] == str(number) for number, row in enumerate(rows, start=1))


def _chain_as_intervals(rows: list[list[str]]) -> bool:
    edges = [split_range(row[0]) or () if len(row) == 2 else tuple(row[:-1]) for row in rows]
    return len(edges) > 1 and all(len(a) == len(b) == 2 and a[1] == b[0] for a, b in pairwise(edges))


def _two_readings(source: str, line: Line, text: str) -> InputError:
    return InputError(
        f"{source}, line {line.number}: in {quote(text)} a comma may part two values or be a decimal mark. "
        "If commas part the values, add --set decimal=point. If they are decimal marks, put semicolons or "
        "spaces between the values and add --set decimal=comma."
    )


def _space_role(lines: list[Line], source: str) -> str:
    texts = [line.text.strip() for line in lines]
    rows = [words_of(text) for text in texts]
    spaced = [line for line, row in zip(lines, rows, strict=True) if len(row) > 1]
    if not spaced or (len(rows) > 2 and len(spaced) == len(rows) and _count_up(rows)):
        return "space"
    words = [word for row in rows for word in row]
    whole = [word for word in words if word.isdigit()]
    # In "1 250,5 980,0" the only whole numbers are the thousands.
    heads = [
        a for row in rows for a, b in pairwise(row) if a.isdigit() and len(a) < 3 and is_number(f"{a} {b}")
    ]
    is_grouping = bool(heads) and len(heads) == len(whole)
    is_grouping |= any(_SPLIT_THOUSANDS.search(text) for text in texts)
    is_ragged = len({len(row) for row in rows[:-1]}) > 1 or len(rows[-1]) > len(rows[0])
    if all(map(is_number, texts)):
        if is_grouping or (is_ragged and max(map(len, rows)) == 2):
            return "none"
        is_grouping = len(heads) == len(spaced) and max(map(len, rows)) == 2
    elif (
        is_grouping
        or is_ragged
        or (len(rows[0]) != len(rows[-1]) and any(map(_GROUPED_FRACTION.search, texts)))
    ):
        wide = [re.split(r" {2,}", text) for text in texts]
        is_even = len({len(row) for row in wide[:-1]}) <= 1 and 1 < len(wide[0]) >= len(wide[-1])
        if is_even and all(is_number(field) for row in wide for field in row):
            return "wide"
    if is_grouping:
        raise InputError(
            f"{source}, line {spaced[0].number}: in {quote(spaced[0].text)} a space may part two values or "
            "group thousands. If spaces part the values, add --set separator=space; if each line is one "
            "value, --set separator=none. Otherwise put semicolons between the values."
        )
    return "space"
