"""Bad input, tied to the fields that hold it."""

from collections.abc import Iterator
from contextlib import contextmanager

from reportgen.errors import InputError


class Refusal(Exception):
    def __init__(self, errors: dict[str, str]) -> None:
        self.errors = errors  # messages by the field's name


@contextmanager
def beside(field: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise Refusal({field: str(error)}) from error


def for_the_page(message: str) -> str:
    """The page shows each option's name beside its field, and has no flags."""
    return message.replace("--set ", "").removeprefix("--variants: ")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
