"""Builds one report: every file in memory first, so that bad input writes nothing."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError, suggest
from reportgen.reading.standards import read_standard
from reportgen.resources import Templates
from reportgen.saving import safe_stem, save
from reportgen.task import Task
from reportgen.works.result import Result

FORMATS = ("docx", "pdf", "json")
ENGINES = ("auto", "weasyprint")


def read_formats(formats: str | Iterable[str], known: tuple[str, ...] = FORMATS) -> tuple[str, ...]:
    names = formats.replace(",", " ").split() if isinstance(formats, str) else formats
    chosen = tuple(dict.fromkeys(name.lower().lstrip(".") for name in names))
    for name in chosen or ("",):
        if name not in known:
            raise InputError(f"There is no format '{name}'. {suggest(name, known)}")
    return chosen


@dataclass(frozen=True)
class Output:
    folder: Path = Path("outputs")
    formats: tuple[str, ...] = ("docx", "pdf")
    engine: str = "auto"
    flow: bool = False
    templates: Templates = Templates()  # noqa: RUF009 - frozen
    force: bool = False

    def __post_init__(self) -> None:
        if self.engine not in ENGINES:
            raise InputError(f"There is no engine '{self.engine}'. {suggest(self.engine, ENGINES)}")
        if self.folder.exists() and not self.folder.is_dir():
            raise InputError(f"{self.folder} is a file. Give a folder after -o.")


def report_files(task: Task, result: Result, output: Output) -> dict[str, bytes]:
    """The contents of each format."""
    standard = read_standard(task.standard, output.templates)
    files = {}
    if {"docx", "pdf"} & set(output.formats):
        from reportgen.render.formats import render_document
        from reportgen.report import compose

        document = compose(task, result, standard, output.templates)
        files = render_document(document, standard, output.formats, output.templates, flow=output.flow)
    if "json" in output.formats:
        files["json"] = (result.to_json() + "\n").encode()
    return {name: files[name] for name in output.formats if name in files}


def build_report(task: Task, result: Result, output: Output) -> list[Path]:
    files = report_files(task, result, output)
    stem = safe_stem(task.name, result.variant, task.title.get("student"))
    return [
        save(contents, output.folder / f"{stem}.{name}", force=output.force)
        for name, contents in files.items()
    ]
