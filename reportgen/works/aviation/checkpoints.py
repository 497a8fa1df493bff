"""What an instructor checks in section 6."""

from collections.abc import Iterator

from reportgen.document.numbers import scientific, significant
from reportgen.works.aviation.forecast import Overhaul
from reportgen.works.aviation.stretch import Stretch
from reportgen.works.checkpoint import Checkpoint, chosen, counted, measured

_LAWS = {
    "exponential": "экспоненциальный",
    "normal": "нормальный",
    "lognormal": "логарифмически нормальный",
    "weibull": "Вейбулла",
    "uniform": "равномерный",
    "rayleigh": "Рэлея",
}
# Each parameter's name, and its unit with {} for that of time.
_PARAMETERS = {
    "rate": ("Интенсивность отказов λ", "1/{}"),
    "mean": ("Математическое ожидание", "{}"),
    "sigma": ("Среднеквадратическое отклонение", "{}"),
    "log_mean": ("Математическое ожидание ln t", ""),
    "log_sigma": ("Среднеквадратическое отклонение ln t", ""),
    "shape": ("Параметр формы m", ""),
    "scale": ("Параметр масштаба", "{}"),
    "longest": ("Наибольшая наработка b", "{}"),
}
_VERDICTS = ("принимается", "отвергается")


def _shown(value: float, digits: int) -> str:
    return significant(value, digits) if abs(value) < 10**digits else scientific(value, digits)


def stretch_checkpoints(stretch: Stretch, prefix: str, suffix: str, time_unit: str) -> Iterator[Checkpoint]:
    """`prefix` opens each key, and `suffix` ends each label."""
    trial = stretch.chosen
    yield counted(f"{prefix}failures", f"Число отказов n{suffix}", stretch.sample.failures)
    yield chosen(f"{prefix}law", f"Закон{suffix}", _LAWS[trial.law.name], tuple(_LAWS.values()))
    for key, parameter in trial.parameters.items():
        name, unit = _PARAMETERS[key]
        shown = _shown(parameter.value, parameter.digits)
        share = 0.005 if key == "log_mean" else 0.02
        yield measured(
            prefix + key, name + suffix, parameter.value, shown, unit.format(time_unit), share=share
        )
    if trial.critical is not None:
        # Rounding the cells' probabilities moves χ² by much more than it moves them.
        statistic, shown = trial.test.statistic, trial.shown_statistic
        yield measured(f"{prefix}chi2", f"Критерий χ²{suffix}", statistic, shown, share=0.05, at_least=0.05)
        yield counted(f"{prefix}dof", f"Число степеней свободы r{suffix}", trial.test.dof)
        yield chosen(f"{prefix}accepted", f"Гипотеза{suffix}", _VERDICTS[trial.rejected], _VERDICTS)
    for key, interval in stretch.limits.intervals.items():
        name, unit = _PARAMETERS[key]
        for side, word, value in (("lower", "нижняя", interval.lower), ("upper", "верхняя", interval.upper)):
            label, shown = f"{name}: {word} граница{suffix}", _shown(value, 4)
            yield measured(f"{prefix}{key}_{side}", label, value, shown, unit.format(time_unit), share=0.02)


def overhaul_checkpoints(overhaul: Overhaul, time_unit: str) -> Iterator[Checkpoint]:
    if overhaul.life:
        shown = _shown(overhaul.life, 4)
        yield measured("overhaul_life", "Межремонтный ресурс", overhaul.life, shown, time_unit, share=0.05)
