"""Made-up samples that are the same on every machine and in every release."""

import hashlib
from itertools import count

from reportgen.engine.laws import Law


class Draws:
    """Uniform numbers from SHA-256 of the seed and a counter: NumPy does not promise to keep its streams."""

    def __init__(self, seed: str) -> None:
        self._seed, self._counter = seed, count()

    def uniform(self, low: float = 0.0, high: float = 1.0) -> float:
        digest = hashlib.sha256(f"{self._seed}\n{next(self._counter)}".encode()).digest()
        return low + (high - low) * (int.from_bytes(digest[:6]) + 0.5) / 2**48

    def integer(self, low: int, high: int) -> int:
        """Both ends included."""
        return low + int(self.uniform() * (high - low + 1))

    def sample(self, law: Law, size: int, decimals: int) -> list[float]:
        """Positive values only. Rounding hides the last-bit differences between maths libraries."""
        values: list[float] = []
        while len(values) < size:
            if (value := round(float(law.quantile(self.uniform())), decimals)) > 0:
                values.append(value)
        return values
