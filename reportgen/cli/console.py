"""What the commands print. Results go to standard output, notes to standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from reportgen.document.title import TitleFields
from reportgen.reading.options import ReadingOptions
from reportgen.reading.standards import standard_names
from reportgen.resources import Templates
from reportgen.works import all_works
from reportgen.works.result import Note, Result
from reportgen.works.work import Work


def print_columns(rows: Iterable[Sequence[str]]) -> None:
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def print_works() -> None:
    print_columns((work.id, work.summary) for work in all_works().values())
    print(f"\nStandards: {', '.join(standard_names(Templates()))}")


def print_work(work: Work) -> None:
    print(f"{work.id}: {work.summary}\n")
    print_columns([("Variant", work.variant_help), ("Data", work.data_help), ("Standard", work.standard)])
    print("\nOptions, for --set NAME=VALUE or a spec's [options]:")
    fields = sorted(
        work.options.model_fields.items(), key=lambda item: item[0] in ReadingOptions.model_fields
    )
    print_columns(
        (name, "" if field.default in (None, ()) else _show(field.default), field.description or "")
        for name, field in fields
    )
    print(
        f"\nTitle fields, for --set title.NAME=VALUE or a spec's [title]:\n{', '.join(TitleFields.model_fields)}"
    )


def print_values(result: Result) -> None:
    print_columns((key, _show(value)) for key, value in result.values.items())


def print_json(result: Result) -> None:
    # Escaped where the output is not UTF-8, so that it stays valid JSON.
    is_utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(result.to_json() if is_utf8 else json.dumps(result.to_dict(), indent=2))


def print_notes(notes: Iterable[Note]) -> None:
    for note in notes:
        print(f"Note: {note.text}", file=sys.stderr)


def print_paths(paths: Iterable[Path]) -> None:
    for path in paths:
        print(path)


def _show(value: object) -> str:
    if isinstance(value, list):
        return " ".join(map(_show, value))
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.8g}" if isinstance(value, float) else str(value)
