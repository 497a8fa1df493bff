"""What the console says about the calculation and the student's own sections."""

from collections.abc import Iterator

from reportgen.works.aviation.forecast import Overhaul
from reportgen.works.aviation.options import Options
from reportgen.works.aviation.stretch import Stretch
from reportgen.works.aviation.trials import best
from reportgen.works.result import Note, NoteCode

REQUIRED_SECTIONS = {
    "enterprise": "Section 1 lacks your account of the host enterprise",
    "design": "Section 2, on the design and working conditions, is not written",
    "maintenance": "Section 3, on maintenance, is not written",
}
OPTIONAL_SECTIONS = ("recommendations", "appendix")


def stretch_notes(stretch: Stretch, options: Options) -> Iterator[Note]:
    chosen, sample = stretch.chosen, stretch.sample
    name = chosen.law.name
    for other, reason in stretch.unfitted.items():
        yield Note(NoteCode.LAW_NOT_FITTED, f"The {other} law is left out: {reason}.")
    if chosen.critical is None:
        yield Note(
            NoteCode.NO_DEGREES_OF_FREEDOM,
            f"χ² has no degrees of freedom left, so the {name} law is used untested. It takes more "
            "failures, or a smaller width.",
        )
    elif chosen.rejected:
        rival = best(stretch.trials)
        remedy = f" It accepts the {rival.law.name} law." if rival.accepted else ""
        yield Note(NoteCode.LAW_REJECTED, f"χ² = {chosen.test.statistic:.4g} rejects the {name} law.{remedy}")
        if all(trial.rejected for trial in stretch.trials):
            yield Note(
                NoteCode.NO_LAW_FITS,
                f"χ² rejects every law, and the {name} law is only an approximation. "
                "If the histograms show two laws, set change_time between them.",
            )
    if stretch.points and not options.t1:
        first, second = (point.time for point in stretch.points)
        yield Note(NoteCode.ASSUMED_VALUE, f"The partitions are at {first:g} and {second:g}.")
    if not stretch.limits.intervals:
        yield Note(
            NoteCode.STEP_OMITTED, f"The Fisher matrix gives no limits for the {name} law on these data."
        )
    if (chi2 := stretch.limits.chi2) and 4 * sample.failures > sample.units:
        rate = stretch.limits.intervals["rate"].estimate.value
        yield Note(
            NoteCode.UNSOUND_METHOD,
            "The handbook's limits for λ are too narrow when many of the objects fail. From the total time "
            f"at work they would be {rate / chi2.upper:.4g} and {rate / chi2.lower:.4g}.",
        )
    if (early := stretch.forecast.before_start) > 0.001:
        yield Note(
            NoteCode.UNSOUND_METHOD, f"The normal law puts {early:.2%} of the failures before time zero."
        )


def overhaul_notes(overhaul: Overhaul, options: Options) -> Iterator[Note]:
    if overhaul.life == 0:
        yield Note(
            NoteCode.LIMIT_NOT_MET,
            f"This law's F(0) is already above q = {options.q:g}, so it gives no overhaul life. "
            "Raise q, or choose a law that starts at zero, such as weibull.",
        )
    if "q" not in options.model_fields_set:
        yield Note(NoteCode.ASSUMED_VALUE, f"The overhaul life is for q = {options.q:g}; the option is 'q'.")


def section_notes(options: Options, written: dict[str, str], has_log: bool) -> Iterator[Note]:
    for key, complaint in REQUIRED_SECTIONS.items():
        if key not in written:
            path = getattr(options, key)
            remedy = f"Write it in {path}" if path else f'Write it in a file, and set {key} = "{key}.md"'
            yield Note(NoteCode.MISSING_SECTION, f"{complaint}; a marked prompt stands there. {remedy}.")
    if not has_log:
        yield Note(
            NoteCode.MISSING_SECTION,
            "Sections 4 and 5 need the failure log, and the data are bare times; marked prompts stand there. "
            "'reportgen new aviation' shows the log's nine columns.",
        )
    if not options.drawing:
        yield Note(NoteCode.MISSING_DATA, "The A1 sheet has no drawing of the unit; the option is 'drawing'.")
    if options.made_up:
        yield Note(
            NoteCode.SIMULATED_DATA, "The note says that the data are made up. For your own, remove made_up."
        )
