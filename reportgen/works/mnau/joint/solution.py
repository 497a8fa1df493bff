"""Lab 4, from a variant or the user's own joint."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.errors import InputError
from reportgen.works.mnau.joint.checkpoints import checkpoints
from reportgen.works.mnau.joint.given import JOINT_OPTIONS, Joint, drawn_clearances, own_joint
from reportgen.works.mnau.joint.options import Options
from reportgen.works.mnau.joint.variants import CORRECTED, PRINTED
from reportgen.works.mnau.joint.wear import Wear, work_wear
from reportgen.works.result import Note, NoteCode, Solution
from reportgen.works.work import Assignment


@dataclass(frozen=True)
class Steps:
    wear: Wear
    unit: str
    printed: Joint | None  # the variant as printed, where it has been corrected


def solve(assignment: Assignment[Options]) -> Solution:
    joint, printed = _joint(assignment)
    wear, unit = work_wear(joint), assignment.options.unit
    notes = (*_data_notes(joint, printed), *_method_notes(wear, unit))
    return Solution(Steps(wear, unit, printed), _values(wear), notes, tuple(checkpoints(wear, unit)))


def _joint(assignment: Assignment[Options]) -> tuple[Joint, Joint | None]:
    options, variant = assignment.options, assignment.variant
    if assignment.data:
        raise InputError(
            "mnau-4 reads no data file. Give --variant, or describe the joint in options; "
            "'reportgen new mnau-4' writes a spec that has them all."
        )
    if variant is None:
        return own_joint(options), None
    if given := [name for name in JOINT_OPTIONS if name in options.model_fields_set]:
        raise InputError(
            f"Both a variant and options for your own joint ({', '.join(given)}) are given. Keep one; "
            "to print a variant number over your own joint, add --set title.variant=N."
        )
    if variant in CORRECTED and not assignment.as_printed:
        return CORRECTED[variant], PRINTED[variant]
    return PRINTED[variant], None


def _values(wear: Wear) -> dict[str, object]:
    values: dict[str, object] = {
        "clearance_initial": wear.joint.initial,
        "wear_allowed": wear.allowed,
        "wear_limit": wear.limit,
        "rate": wear.rate,
        "life": wear.life,
        "outlasts_overhaul": wear.reuse is not None,
    }
    for key, part in (("hole", wear.hole), ("shaft", wear.shaft)):
        values[f"{key}.wear_limit"] = part.limit
        values[f"{key}.wear_allowed"] = part.permissible.wear if part.permissible else 0.0
        if part.permissible:
            values[f"{key}.size_allowed"] = part.permissible.size
            values[f"{key}.size_by_wear"] = part.permissible.sound_size
    return values


def _data_notes(joint: Joint, printed: Joint | None) -> Iterator[Note]:
    if printed:
        for key, right, wrong in (("hole", joint.hole, printed.hole), ("shaft", joint.shaft, printed.shaft)):
            if right != wrong:
                yield Note(
                    NoteCode.CORRECTED_VALUE,
                    f"The {key}'s deviations are printed as {wrong.upper:g} and {wrong.lower:g} mm. The printed "
                    f"clearances give {right.upper:g} and {right.lower:g}, which are used; --as-printed undoes this.",
                )
    least, largest = drawn_clearances(joint.hole, joint.shaft)
    if (least, largest) != (joint.least_initial, joint.initial):
        effect = (
            "No result depends on it" if largest == joint.initial else "The permissible sizes depend on it"
        )
        yield Note(
            NoteCode.DOUBTFUL_VALUE,
            f"The printed deviations give a clearance of {least:g} to {largest:g} mm, not the printed "
            f"{joint.least_initial:g} to {joint.initial:g}. Both are used as printed. {effect}.",
        )


def _method_notes(wear: Wear, unit: str) -> Iterator[Note]:
    joint, reuse = wear.joint, wear.reuse
    if reuse is None:
        yield Note(
            NoteCode.LIMIT_NOT_MET,
            f"The joint wears out after {wear.life:.6g} {unit}, before its overhaul at {joint.overhaul:g}. "
            "No wear is permissible, so there are no permissible sizes.",
        )
        return
    yield Note(
        NoteCode.UNSOUND_METHOD,
        "The handbook's permissible sizes add the wear of a whole overhaul interval, not the permissible "
        f"wear. They leave a clearance of {reuse.clearance:.4g} mm, where {reuse.sound_clearance:.4g} lasts "
        "just to the next overhaul. The report gives both pairs of sizes.",
    )
    if reuse.sound_clearance > joint.allowed:
        yield Note(
            NoteCode.LIMIT_NOT_MET,
            f"The parts' permissible wear makes a clearance of {reuse.sound_clearance:.4g} mm, and the "
            f"technical conditions allow only {joint.allowed:g}. The report says that they govern.",
        )
