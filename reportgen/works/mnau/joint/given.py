"""A joint as its drawing and technical conditions give it. Lengths are millimetres."""

from dataclasses import dataclass

from reportgen.errors import InputError
from reportgen.reading.options import ReadingOptions
from reportgen.works.mnau.joint.options import Options

JOINT_OPTIONS = [name for name in Options.model_fields if name not in ReadingOptions.model_fields]


@dataclass(frozen=True)
class Part:
    name: str
    upper: float
    lower: float
    rate: float


@dataclass(frozen=True)
class Joint:
    size: float
    hole: Part
    shaft: Part
    least_initial: float
    initial: float  # the largest clearance of a new joint
    allowed: float
    limit: float
    overhaul: float


def difference(a: float, b: float) -> float:
    """Without the binary noise that would make equal lengths compare unequal."""
    return round(a - b, 10) + 0.0


def drawn_clearances(hole: Part, shaft: Part) -> tuple[float, float]:
    """The least and the largest that the deviations allow."""
    return difference(hole.lower, shaft.upper), difference(hole.upper, shaft.lower)


def own_joint(options: Options) -> Joint:
    given = options.model_dump()
    if missing := [name for name in JOINT_OPTIONS if given[name] is None]:
        raise InputError(
            f"mnau-4 needs a variant or a whole joint, and the joint lacks {', '.join(missing)}. Add "
            "--variant 3, or give these options; 'reportgen new mnau-4' writes a spec that has them all."
        )
    hole, shaft = _part("hole", given), _part("shaft", given)
    joint = Joint(
        given["size"],
        hole,
        shaft,
        *drawn_clearances(hole, shaft),
        given["clearance_allowed"],
        given["clearance_limit"],
        given["overhaul"],
    )
    _check_clearances(joint)
    return joint


def _part(key: str, given: dict[str, float]) -> Part:
    part = Part(str(given[f"{key}_name"]), *(given[f"{key}_{name}"] for name in ("upper", "lower", "rate")))
    if part.upper < part.lower:
        raise InputError(
            f"Options: {key}_upper = {part.upper:g} is below {key}_lower = {part.lower:g}. "
            "Check their signs, and that they are not swapped."
        )
    return part


def _check_clearances(joint: Joint) -> None:
    if joint.initial <= 0:
        raise InputError(
            f"Options: hole_upper − shaft_lower = {joint.initial:g} mm, so the new joint has no clearance, "
            "and the method is for clearance fits. Check the signs of the deviations."
        )
    if difference(joint.allowed, joint.initial) <= 0:
        raise InputError(
            f"Options: clearance_allowed = {joint.allowed:g} must exceed the new joint's largest clearance, "
            f"hole_upper − shaft_lower = {joint.initial:g}. Check them; all are in millimetres."
        )
    if difference(joint.limit, joint.allowed) <= 0:
        raise InputError(
            f"Options: clearance_limit = {joint.limit:g} must exceed clearance_allowed = {joint.allowed:g}. "
            "Check that they are not swapped."
        )
    if joint.limit >= joint.size + min(joint.shaft.lower, joint.hole.lower):
        raise InputError(
            f"Options: size = {joint.size:g} is too small for clearance_limit = {joint.limit:g} and these "
            "deviations. Give them all in millimetres."
        )
