"""The arguments that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from reportgen.errors import InputError

Target = Annotated[str, Argument(metavar="WORK|SPEC.toml", help="A work's name (see 'list'), or a spec.")]
Variant = Annotated[str | None, Option("--variant", metavar="N", help="The handbook's variant.")]
Data = Annotated[
    list[Path] | None,
    Option("--data", metavar="FILE", readable=False, help="Your own data, in place of a variant."),
]
Settings = Annotated[
    list[str] | None,
    Option("--set", metavar="NAME=VALUE", help="An option or title field (see 'list WORK')."),
]
AsPrinted = Annotated[bool, Option("--as-printed", help="Use the handbook's misprinted data uncorrected.")]
Student = Annotated[str | None, Option("--student", metavar="NAME", help="For the title page.")]
Group = Annotated[str | None, Option("--group", metavar="NAME", help="For the title page.")]
Teacher = Annotated[str | None, Option("--teacher", metavar="NAME", help="For the title page.")]
StandardName = Annotated[
    str | None, Option("--standard", metavar="NAME|FILE", help="Formatting rules (see 'list').")
]
Formats = Annotated[str, Option("--format", metavar="LIST", help="Any of docx, pdf and json.")]
Engine = Annotated[
    str, Option("--engine", metavar="NAME", help="What lays out the PDF: auto, weasyprint or typst.")
]
Flow = Annotated[
    bool, Option("--flow", help="Let Word break the pages, for a DOCX that you will edit heavily.")
]
TemplateFolder = Annotated[
    Path | None, Option("--templates", metavar="DIR", help="Templates that override ours.")
]
OutFolder = Annotated[Path, Option("-o", "--out", metavar="FOLDER", help="Where the files go.")]
Force = Annotated[bool, Option("--force", help="Replace a file that exists with other contents.")]


def read_settings(pairs: list[str] | None, **flags: str | None) -> dict[str, object]:
    settings: dict[str, object] = {}
    for pair in pairs or ():
        name, equals, value = pair.partition("=")
        if not equals or not name.strip():
            raise InputError(f"--set {pair}: write it as NAME=VALUE, with no spaces round the sign.")
        settings[name.strip()] = value
    return settings | {name: value for name, value in flags.items() if value is not None}
