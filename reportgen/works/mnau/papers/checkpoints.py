"""What an instructor checks in lab 5."""

from collections.abc import Iterator

from reportgen.document.numbers import fixed, significant
from reportgen.works.checkpoint import Checkpoint, chosen, counted, measured
from reportgen.works.mnau.papers.steps import Steps

_LAWS = {"normal": "нормальний", "exponential": "експоненціальний", "weibull": "Вейбулла–Гнеденка"}

# Students draw the line by eye. The handbook's own readings are 2 to 15 % from least squares.
_BY_EYE = 0.15


def checkpoints(steps: Steps) -> Iterator[Checkpoint]:
    digits, (normal, exponential, weibull) = steps.digits, steps.fits
    yield counted("size", "Число членів ряду N", steps.series.size)
    for key, label, fit, value in (
        ("normal.mean", "Нормальний закон: середній наробіток", normal, normal.time),
        ("normal.sigma", "Нормальний закон: відхилення σ", normal, steps.sigma),
        ("exponential.mean", "Експоненціальний закон: середній наробіток", exponential, exponential.time),
        ("weibull.scale", "Закон Вейбулла–Гнеденка: параметр a", weibull, weibull.time),
    ):
        yield measured(key, label, value, digits.reading(fit, value), steps.unit, share=_BY_EYE)
    shape = significant(steps.shape, digits.fits["weibull"].parameter)
    yield measured("weibull.shape", "Закон Вейбулла–Гнеденка: параметр b", steps.shape, shape, share=_BY_EYE)
    for fit in steps.fits:
        statistic = fit.test.statistic
        label, shown = f"Критерій Колмогорова λ: закон {_LAWS[fit.name]}", fixed(statistic, digits.statistic)
        yield measured(f"{fit.name}.kolmogorov", label, statistic, shown, share=0.25, at_least=0.2)
    yield chosen("law", "Закон із найменшим λ", _LAWS[steps.best.name], tuple(_LAWS.values()))
