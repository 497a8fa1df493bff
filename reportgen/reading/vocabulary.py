"""The words by which headings and closing rows are known, in Russian, Ukrainian, Kazakh and English."""

import re

_INDEX = re.compile(
    r"(?:№|#|номер|нөмір|n[oº°]\b|nr\b|порядков).*|[iіj]|id|index|row|num|number|(?:n )?(?:п ?п|з ?п|р ?с)"
)
_TOTAL = re.compile(
    r"(?:итого?|всего|сумма|разом|в?у?сього|сума|підсумок|барлығы|жиыны|total|grand total|sum|∑.*)(?: .*)?"
)
_MEAN = re.compile(r"(?:среднее|середнє|mean|average)(?: .*)?")
_CAPTION = re.compile(r"вар[иі]ант|нұсқа|variant|груп|group|табл|table|задан|завдан|год|рік|year|n$")
_REMARK = re.compile(r"(?:примечани[ея]|примітк[аи]|источник|джерело|notes?|source)\b.*")
_COUNT = re.compile(
    r"(?:частота|частоты|частоти|число|кол|кількість|жиілік|count|freq|failures).*|[mn] ?[ij]?"
)
_DERIVED = re.compile(r"накоп|относит|віднос|теорет|cumul|relative")
_LOWER_EDGE = re.compile(r"от\b|від\b|from\b|нижн|начало|початок|lower|.*min\b")
_UPPER_EDGE = re.compile(r"до\b|to\b|верхн|конец|кінець|upper|.*max\b")
_UNIT = re.compile(
    r"(?:(?:тыс|тис|млн|мото|маш|ч|час\w*|годин\w*|год|сағ|км|мм|мкм|м|с|сут\w*|мин|хв|дн\w*|лет|цикл\w*|шт"
    r"|h|hrs?|hours?|km|mm|s|min|days?|cycles?)\b ?)+"
)


def simplify(heading: str) -> str:
    """Lower case, with one space for any run of punctuation, so that spellings compare equal."""
    return " ".join(re.findall(r"[№#∑°]|[^\W_]+", heading.casefold().replace("ё", "е")))


def names_index(heading: str) -> bool:
    return _INDEX.fullmatch(simplify(heading)) is not None


def names_total(text: str) -> bool:
    # The sum sign is matched before case folding, which would turn it into the deviation's letter.
    return text.startswith("Σ") or _TOTAL.fullmatch(simplify(text)) is not None


def names_mean(text: str) -> bool:
    return _MEAN.fullmatch(simplify(text)) is not None


def names_caption(text: str) -> bool:
    """A word that a number follows in a title, as in "Вариант 5"."""
    return text.endswith((":", "=")) or _CAPTION.match(simplify(text)) is not None


def opens_remark(text: str) -> bool:
    return text.startswith(("# ", "* ", "//")) or _REMARK.fullmatch(simplify(text)) is not None


def names_count(heading: str) -> bool:
    words = simplify(heading)
    return _COUNT.fullmatch(words) is not None and not _DERIVED.search(words)


def names_lower_edge(heading: str) -> bool:
    return _LOWER_EDGE.match(simplify(heading)) is not None


def names_upper_edge(heading: str) -> bool:
    return _UPPER_EDGE.match(simplify(heading)) is not None


def names_date(heading: str) -> bool:
    return re.search(r"\b(?:дата|күні|date)\b", simplify(heading)) is not None


def is_unit(text: str) -> bool:
    return len(text) < 30 and _UNIT.fullmatch(simplify(text)) is not None
