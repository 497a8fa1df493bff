"""Runs Jinja2 templates in the sandbox, and words their mistakes for whoever edited them."""

import traceback
from collections.abc import Mapping

from jinja2 import Environment, TemplateError, TemplateSyntaxError

from reportgen.errors import InputError


def render_template(environment: Environment, name: str, context: Mapping[str, object]) -> str:
    try:
        return environment.get_template(name).render(context)
    except TemplateSyntaxError as error:
        raise InputError(
            f"{error.filename}, line {error.lineno}: {error.message} Correct the template."
        ) from error
    except UnicodeDecodeError as error:
        raise InputError(f"{name}, or a template that it uses, is not UTF-8. Save it as UTF-8.") from error
    except TemplateError as error:
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(".j2")
        ]
        place = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else name
        raise InputError(f"{place}: {type(error).__name__}: {error}. Correct the template.") from error
