"""The life of a joint, and the wear and sizes that its parts may reach."""

import math
from dataclasses import dataclass

from reportgen.document.numbers import decimals_of, significant
from reportgen.works.mnau.joint.given import Joint, Part, difference, drawn_clearances

_FINEST_DECIMALS = 6  # a nanometre


@dataclass(frozen=True)
class Permissible:
    wear: float
    size: float  # the handbook's: the new size and the wear of one overhaul interval
    sound_size: float  # the new size and the permissible wear


@dataclass(frozen=True)
class PartWear:
    given: Part
    deviation: float  # the one that gives the largest clearance
    new_size: float
    limit: float
    permissible: Permissible | None  # none where the joint wears out before its overhaul


@dataclass(frozen=True)
class Reuse:
    """What parts at their permissible sizes would come to."""

    clearance: float  # at the handbook's sizes
    sound_clearance: float
    age: float  # when the wear becomes the permissible one


@dataclass(frozen=True)
class Wear:
    joint: Joint
    allowed: float
    limit: float
    rate: float
    life: float
    hole: PartWear
    shaft: PartWear
    reuse: Reuse | None

    @property
    def is_consistent(self) -> bool:
        """Whether the deviations give the stated largest clearance, which a misprint may prevent."""
        return drawn_clearances(self.joint.hole, self.joint.shaft)[1] == self.joint.initial

    @property
    def given_decimals(self) -> int:
        joint = self.joint
        deviations = (joint.hole.upper, joint.hole.lower, joint.shaft.upper, joint.shaft.lower)
        return max(3, decimals_of(joint.size, joint.allowed, joint.limit, *deviations))

    @property
    def decimals(self) -> int:
        """One more than the data have, unless the results are exact without it."""
        lengths = [self.hole.limit, self.shaft.limit]
        lengths += [part.permissible.wear for part in (self.hole, self.shaft) if part.permissible]
        needed = decimals_of(*(round(length, _FINEST_DECIMALS) for length in lengths))
        return self.given_decimals + (needed > self.given_decimals)

    @property
    def rate_digits(self) -> int:
        rates = (self.joint.hole.rate, self.joint.shaft.rate, self.rate)
        return 1 + decimals_of(*(rate / 10 ** math.floor(math.log10(rate)) for rate in rates))

    @property
    def life_digits(self) -> int:
        """Enough to show that a life just short of the overhaul is short of it."""
        digits = 4
        while not self.reuse and significant(self.life, digits) == significant(self.joint.overhaul, digits):
            digits += 1
        return digits


def work_wear(joint: Joint) -> Wear:
    limit, rate = difference(joint.limit, joint.initial), joint.hole.rate + joint.shaft.rate
    life = limit / rate
    if math.isclose(life, joint.overhaul):
        life = joint.overhaul
    age = life - joint.overhaul

    def part_wear(part: Part, deviation: float, growth: int) -> PartWear:
        size, wear = joint.size + deviation, age * part.rate
        permissible = Permissible(wear, size + growth * joint.overhaul * part.rate, size + growth * wear)
        return PartWear(part, deviation, size, life * part.rate, permissible if age >= 0 else None)

    clearance, sound_clearance = (round(joint.initial + time * rate, 10) for time in (joint.overhaul, age))
    return Wear(
        joint,
        difference(joint.allowed, joint.initial),
        limit,
        rate,
        life,
        part_wear(joint.hole, joint.hole.upper, 1),
        part_wear(joint.shaft, joint.shaft.lower, -1),
        Reuse(clearance, sound_clearance, age) if age >= 0 else None,
    )
