"""Sorts the log's free text into the classes of the handbook's section 3."""

import re

from reportgen.reading.vocabulary import simplify

NOT_STATED = "Не указано"
DESIGN, PRODUCTION, OPERATION = "Конструктивные", "Технологические", "Эксплуатационные"

_DATE = re.compile(r"\b(?:\d{1,2}([./-])\d{1,2}\1\d{2}(?:\d\d)?|\d{4}-\d\d-\d\d)(?!\d)(?: ?г\b\.?)?")
_EVENT = re.compile(
    r"(?:[,;(]|\s[-–—])\s*(?:отказ|дефект|неисправность|відмова|failure|defect)[\s,;.)]*$", re.I
)
_CLAUSES = re.compile(r"[,;:()]|\.\s|\s[-–—]\s")
_NOUN = r"(?: (?:причина|отказ|дефект|неисправность|недостаток|характер))?"
_CAUSES = {
    DESIGN: rf"(?:констр\w*|design){_NOUN}",
    PRODUCTION: rf"(?:технол|технолог[иі]ч\w*|произв|производствен\w*|виробнич\w*|manufacturing){_NOUN}",
    OPERATION: rf"(?:[эе]кспл|[эе]ксплуатац[иі][ой]\w*|operational){_NOUN}",
}
# Maintenance comes first: «осмотр после посадки» is not a landing.
_STAGES = {
    "Разовый осмотр": r"\bразов\w+ (?:осмотр|огляд)",
    "Техническое обслуживание": r"^(?:при )?то\b|\bф ?(?:\d+|[абвг])\b|\bформ[аеыі]\b|обслу|осмотр|огляд|регламент",
    "Заход на посадку": r"\bзаход",
    "Взлет": r"\bвзлет|\bразбег|\bзл[іь]о?т|take ?off",
    "Набор высоты": r"\bнабор\w* высот|climb",
    "Крейсерский режим": r"крейсер|cruise",
    "Снижение": r"^(?:при |на )?снижени[еи]$|^(?:при|на) снижении|descent",
    "Посадка": r"\bпосадк|\bпробег|landing",
    "Висение": r"\bвисени",
    "Запуск двигателей": r"\bзапуск",
    "Руление": r"\bрулени|taxi",
    "Буксировка": r"буксир|towing",
}
# The gravest first.
_THREATS = (
    r"летное происшествие|авиационное происшествие|катастрофа|авария|accident",
    r"предпосылка|(?:серьезный |авиационный )?[иі]нцидент|передумова|incident",
    r"вынужденная посадка|вимушена посадка|прерванный взлет|forced landing",
    r"полет с выключенным|выключение двигателя",
    r"невыполнение|невиконання",
)


def fault_kind(text: str) -> str:
    """«Течь из штуцера, дефект, 8.08.80» is of the kind «Течь из штуцера»."""
    return " ".join(_EVENT.sub("", _DATE.sub("", text)).replace("()", "").split()).strip(" ,;.") or text


def cause_class(text: str) -> str:
    """Only a class that the student names: «высокие эксплуатационные нагрузки» names none."""
    clauses = [simplify(clause) for clause in _CLAUSES.split(text)]
    named = [name for name, words in _CAUSES.items() if any(re.fullmatch(words, part) for part in clauses)]
    return named[0] if len(named) == 1 else NOT_STATED


def stage(text: str) -> str:
    """When the fault was found, without how."""
    for clause in _CLAUSES.split(text):
        for name, words in _STAGES.items():
            if re.search(words, simplify(clause)):
                return name
    return stated(_CLAUSES.split(text)[0])


def stated(text: str) -> str:
    return text.strip(" .") if simplify(text) else NOT_STATED


def threat_rank(consequence: str) -> int | None:
    """0 for the gravest; None where it is not one that bears on flight safety."""
    clauses = [simplify(clause) for clause in _CLAUSES.split(consequence)]
    ranks = (rank for rank, words in enumerate(_THREATS) if any(re.match(words, part) for part in clauses))
    return next(ranks, None)
