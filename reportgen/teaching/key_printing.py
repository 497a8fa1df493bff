"""Keys and answer sheets on paper: small type, with no title page and no frame."""

from collections.abc import Mapping
from typing import NoReturn

from reportgen.building import Output
from reportgen.document.markdown.blocks import read_markdown
from reportgen.document.numbering import number_document
from reportgen.document.prose import ProseEnvironment
from reportgen.document.templating import render_template
from reportgen.document.title import TitleFields
from reportgen.errors import InputError
from reportgen.messages import tr
from reportgen.reading.settings import read_toml, validate
from reportgen.reading.standards import read_standard
from reportgen.render.formats import render_document
from reportgen.works.work import Work

_STANDARDS = {"ru": "gost-7.32", "uk": "dstu-3008"}  # for the wording of captions


def print_pages(
    template: str, context: Mapping[str, object], work: Work, output: Output, *, rules: str = "key"
) -> dict[str, bytes]:
    """`rules` names the part of key-standard.toml that changes the standard."""
    templates = output.templates
    base = read_standard(_STANDARDS[work.language], templates)
    path = templates.path("teaching/key-standard.toml")
    values = base.model_dump()
    for section, changes in read_toml(path)[rules].items():
        values[section] = (values.get(section) or {}) | changes
    standard = validate(type(base), values, path.name)
    source = render_template(ProseEnvironment(templates.loader(), work.language), template, context)
    document = number_document(TitleFields(), read_markdown(source, template, _no_picture), {}, standard)
    files = render_document(
        document, standard, output.formats, templates, engine=output.engine, flow=output.flow
    )
    return {f".{name}": contents for name, contents in files.items()}


def _no_picture(name: str, place: str) -> NoReturn:
    raise InputError(
        tr("{place}: a key has no figures. Remove '{name}' from the template.", place=place, name=name)
    )
