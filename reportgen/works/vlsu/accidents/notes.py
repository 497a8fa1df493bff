"""What the console says about the table and the analysis."""

from collections.abc import Iterable, Iterator, Sequence

from reportgen.reading.cells import quote
from reportgen.works.result import Note, NoteCode
from reportgen.works.vlsu.accidents.entries import Entries, Entry
from reportgen.works.vlsu.accidents.measures import BASES
from reportgen.works.vlsu.accidents.options import YEARS_ASKED
from reportgen.works.vlsu.accidents.regions import DISTRICTS, MOVED_CODES, UNPLACED, nearest_region
from reportgen.works.vlsu.accidents.steps import Steps
from reportgen.works.vlsu.accidents.territories import Territory
from reportgen.works.vlsu.accidents.totals import Gap

_MOST_LISTED = 12
_YEAR_OF_MOVE = 2018


def _listed(items: Iterable[object], separator: str = ", ") -> str:
    texts = list(dict.fromkeys(map(str, items)))
    rest = len(texts) - _MOST_LISTED
    return separator.join(texts[:_MOST_LISTED]) + (f" and {rest} more" if rest > 0 else "")


def describe_gaps(gaps: Sequence[Gap]) -> str:
    lines = (
        f"{_listed(gap.measures) or 'all figures'} of {_listed(map(quote, gap.names)) or 'every territory'} "
        f"in {_listed(gap.years)}"
        for gap in gaps
    )
    return f"Missing: {_listed(lines, '; ')}."


def describe_unplaced(territories: Sequence[Territory]) -> str:
    names = [
        quote(territory.name) + (f" (did you mean {quote(near.name)}?)" if near else "")
        for territory in territories
        for near in [nearest_region(territory.name)]
    ]
    return f"Not in the handbook's list: {', '.join(names)}." if names else ""


def notes_on_reading(
    entries: Entries, territories: Sequence[Territory], repeats: Sequence[Entry], period: Sequence[int]
) -> Iterator[Note]:
    years = sorted({year for territory in territories for _, year in territory.figures})
    count = sum(len(territory.figures) for territory in territories)
    whom = "1 territory" if len(territories) == 1 else f"{len(territories)} territories"
    when = f"{years[0]} to {years[-1]}" if len(years) > 1 else years[0]
    text = f"Read {count} figures from {entries.source}: {whom}, {when}."
    if entries.passed_over:
        text += f" Passed over: {_listed(entries.passed_over, '; ')}."
    if repeats:
        text += f" Repeated figures are counted once: row {_listed(entry.cell.row for entry in repeats)}."
    if outside := [year for year in years if year not in period]:
        text += f" Outside the period, and not used: {_listed(outside)}; see the options years and last_year."
    yield Note(NoteCode.DATA_READ, text)
    if empty := [t.name for t in territories if not any(year in period for _, year in t.figures)]:
        yield Note(
            NoteCode.MISSING_DATA, f"Left out, having no figure in the period: {_listed(map(quote, empty))}."
        )
    if entries.is_made_up:
        yield Note(
            NoteCode.SIMULATED_DATA,
            f"{entries.source} says that its data are made up, and so does the report. "
            "Remove that line when you put in real statistics.",
        )


def notes_on_analysis(steps: Steps) -> Iterator[Note]:
    yield from _on_territories(steps)
    if steps.gaps:
        yield Note(
            NoteCode.MISSING_DATA, f"{describe_gaps(steps.gaps)} Sums that need them are shown as missing."
        )
    if len(steps.years) < min(YEARS_ASKED, steps.options.years):
        yield Note(
            NoteCode.MISSING_DATA,
            f"The handbook asks for {YEARS_ASKED} years; the table covers {len(steps.years)}.",
        )
    for area in (steps.country, *steps.shown):
        if years := area.years_without_injured:
            yield Note(
                NoteCode.STEP_OMITTED,
                f"Severity is undefined for {quote(area.name)} in {_listed(years)}: nobody was injured.",
            )
    if absent := [key for key in BASES if key not in steps.measures]:
        yield Note(
            NoteCode.STEP_OMITTED, f"The table has no {_listed(absent)}, so those ratios are left out."
        )
    if steps.is_mileage_unit_assumed:
        yield Note(NoteCode.ASSUMED_VALUE, "The heading of the mileage names no unit; million km is assumed.")


def _on_territories(steps: Steps) -> Iterator[Note]:
    country = steps.country.total
    if steps.unplaced:
        yield Note(
            NoteCode.MISSING_DATA,
            f"{describe_unplaced(steps.unplaced)} They count towards the country, in no district. "
            "Correct the names, or add a column «Округ».",
        )
    known = (*DISTRICTS.values(), UNPLACED)
    if own := [area.name for area in steps.districts if area.total.district not in known]:
        yield Note(
            NoteCode.ASSUMED_VALUE,
            f"Taken as districts of their own, since the handbook has none so named: {_listed(map(quote, own))}.",
        )
    if not country.is_whole:
        yield Note(
            NoteCode.MISSING_DATA,
            "The table covers only part of the country. Totals are of its territories, and the report says so.",
        )
    if differing := [area.name for area in (steps.country, *steps.districts) if area.total.differs]:
        yield Note(
            NoteCode.DOUBTFUL_VALUE,
            f"The rows of {_listed(map(quote, differing))} differ from the sums of their parts, and are used as given.",
        )
    moved = [r.name for r in country.regions if r.listed and r.listed.code in MOVED_CODES and not r.given]
    if moved and steps.years[-1] >= _YEAR_OF_MOVE:
        yield Note(
            NoteCode.HANDBOOK_ERROR,
            f"Counted in the Siberian district, as the handbook has it, though in the Far Eastern since "
            f"{_YEAR_OF_MOVE}: {_listed(map(quote, moved))}. A column «Округ» overrides the list.",
        )
