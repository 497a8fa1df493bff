"""TOML files, checked against a model, with mistakes worded for people."""

import tomllib
import typing
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from reportgen.errors import InputError, suggest
from reportgen.reading.text import read_text

ModelT = TypeVar("ModelT", bound=BaseModel)


def read_toml(path: Path) -> dict[str, Any]:
    text = read_text(path)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"{path.name} is not valid TOML: {error}. Put text in straight quotes, write decimals with a point, "
            "and use / in paths."
        ) from error


def validate(model: type[ModelT], values: Mapping[str, object], place: str) -> ModelT:
    try:
        return model.model_validate(values)
    except ValidationError as failure:
        # A misspelt key also shows as a missing one; the spelling is the thing to report.
        error = min(failure.errors(), key=lambda error: error["type"] != "extra_forbidden")
        name = ".".join(str(step + 1) if isinstance(step, int) else step for step in error["loc"])
        reason = error["msg"].removeprefix("Value error, ").replace("Input should", "it should")
        reason = reason.replace("a valid tuple", "a list in [brackets]")
        if error["type"] == "extra_forbidden":
            remedy = suggest(str(error["loc"][-1]), _model_at(model, error["loc"][:-1]).model_fields)
            raise InputError(f"{place}: '{name}' is unknown. {remedy}") from failure
        if error["type"] == "missing":
            raise InputError(f"{place}: '{name}' is missing. Add it.") from failure
        shown = "" if isinstance(error["input"], Mapping) else f" = {str(error['input'])[:60]!r}"
        subject = f"'{name}'{shown} cannot be used: " if name else ""
        raise InputError(f"{place}: {subject}{reason[0].lower()}{reason[1:]}.") from failure


def _model_at(model: type[BaseModel], path: tuple[int | str, ...]) -> type[BaseModel]:
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            annotation = model.model_fields[step].annotation
            inner = (annotation, *typing.get_args(annotation))
            model = next(
                (kind for kind in inner if isinstance(kind, type) and issubclass(kind, BaseModel)), model
            )
    return model
