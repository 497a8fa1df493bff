"""Laws of time to failure."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import special

Floats: TypeAlias = NDArray[np.float64]


def floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)


class Law(ABC):
    """Stated through logarithms, which stay finite far into both tails."""

    name: ClassVar[str]
    parameters: ClassVar[int]  # how many a goodness-of-fit test counts as estimated

    @abstractmethod
    def log_density(self, t: ArrayLike) -> Floats: ...

    @abstractmethod
    def log_reliability(self, t: ArrayLike) -> Floats: ...

    @abstractmethod
    def quantile(self, probability: ArrayLike) -> Floats:
        """The time by which this share has failed."""

    def density(self, t: ArrayLike) -> Floats:
        return np.exp(self.log_density(t))

    def reliability(self, t: ArrayLike) -> Floats:
        return np.exp(self.log_reliability(t))

    def cdf(self, t: ArrayLike) -> Floats:
        return 0.0 - np.expm1(self.log_reliability(t))

    def log_cdf(self, t: ArrayLike) -> Floats:
        with np.errstate(divide="ignore"):
            return np.log(self.cdf(t))

    def hazard(self, t: ArrayLike) -> Floats:
        return np.exp(self.log_density(t) - self.log_reliability(t))


@dataclass(frozen=True)
class Normal(Law):
    name = "normal"
    parameters = 2
    mean: float
    sigma: float

    def _standardised(self, t: ArrayLike) -> Floats:
        return (floats(t) - self.mean) / self.sigma

    def log_density(self, t: ArrayLike) -> Floats:
        return -(self._standardised(t) ** 2) / 2 - math.log(self.sigma * math.sqrt(2 * math.pi))

    def log_reliability(self, t: ArrayLike) -> Floats:
        return floats(special.log_ndtr(-self._standardised(t)))

    def log_cdf(self, t: ArrayLike) -> Floats:
        return floats(special.log_ndtr(self._standardised(t)))

    def quantile(self, probability: ArrayLike) -> Floats:
        return self.mean + self.sigma * floats(special.ndtri(probability))


@dataclass(frozen=True)
class Weibull(Law):
    name = "weibull"
    parameters = 2
    shape: float
    scale: float
    shift: float = 0.0

    def _reduced(self, t: ArrayLike) -> Floats:
        return np.maximum(floats(t) - self.shift, 0.0) / self.scale

    def log_density(self, t: ArrayLike) -> Floats:
        inside = math.log(self.shape / self.scale) + special.xlogy(self.shape - 1, self._reduced(t))
        return np.where(floats(t) < self.shift, -np.inf, inside + self.log_reliability(t))

    def log_reliability(self, t: ArrayLike) -> Floats:
        with np.errstate(over="ignore"):
            return -(self._reduced(t) ** self.shape)

    def hazard(self, t: ArrayLike) -> Floats:
        """Directly: far in the tail, the difference of the two logarithms loses every digit."""
        rising = self.shape / self.scale * np.exp(special.xlogy(self.shape - 1, self._reduced(t)))
        return np.where(floats(t) < self.shift, 0.0, rising)

    def quantile(self, probability: ArrayLike) -> Floats:
        return self.shift + self.scale * (-np.log1p(-floats(probability))) ** (1 / self.shape)


@dataclass(frozen=True)
class Exponential(Law):
    name = "exponential"
    parameters = 1
    rate: float

    def log_density(self, t: ArrayLike) -> Floats:
        return np.where(floats(t) < 0, -np.inf, math.log(self.rate) + self.log_reliability(t))

    def log_reliability(self, t: ArrayLike) -> Floats:
        return -self.rate * np.maximum(floats(t), 0.0)

    def quantile(self, probability: ArrayLike) -> Floats:
        return -np.log1p(-floats(probability)) / self.rate
