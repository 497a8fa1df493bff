"""What goes into messages, in the user's language: numbers, lists and the names of laws."""

from collections.abc import Iterable, Sequence

from reportgen.document.numbers import MINUS, TO_SUPERSCRIPT
from reportgen.messages import current_language, later, tr

# Russian and Ukrainian messages must use these as a subject or a direct object, which have one form.
LAWS = {
    "normal": later("normal law"),
    "weibull": later("Weibull law"),
    "exponential": later("exponential law"),
    "lognormal": later("lognormal law"),
    "uniform": later("uniform law"),
    "rayleigh": later("Rayleigh law"),
}


def law_name(name: str) -> str:
    return tr(LAWS[name])


def numeral(value: float, form: str = "g") -> str:
    """-1.5e-05 in English, −1,5·10⁻⁵ otherwise. Not for a command that the user will copy."""
    text = format(value, form)
    if current_language() == "en":
        return text
    digits, _, power = text.partition("e")
    digits = digits.replace(".", ",").replace("-", MINUS)
    return f"{digits}·10{str(int(power)).translate(TO_SUPERSCRIPT)}" if power else digits


def between_numerals() -> str:
    """A comma cannot part numbers that have decimal commas."""
    return ", " if current_language() == "en" else "; "


def first_of(items: Sequence[str], most: int, separator: str = ", ") -> str:
    shown = separator.join(items[:most])
    return (
        tr("{items} and {count} more", items=shown, count=len(items) - most) if len(items) > most else shown
    )


def with_passed_over(summary: str, passed_over: Iterable[str]) -> str:
    items = "; ".join(passed_over)
    return tr("{summary} Passed over: {items}.", summary=summary, items=items) if items else summary


def variant_name(variant: str) -> str:
    """Stands where a message would name the data file."""
    return tr("Variant {variant}", variant=variant)
