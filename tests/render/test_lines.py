import pytest

from reportgen.render.formats import render_document
from reportgen.resources import Templates
from tests.support import pages, reports


@pytest.mark.parametrize("engine", pages.ENGINES)
@pytest.mark.parametrize("ending", ["$x$", "*курсив*"])
def test_a_line_is_filled_wherever_the_space_before_a_formula_falls(ending, engine):
    # Each full stop moves that space by its own width, so in one paragraph it lies just on the margin.
    source = "\n\n".join(f"Начало {'слово ' * 8}и{'.' * stops} {ending} конец" for stops in range(40))
    pdf = render_document(
        reports.from_markdown(source), reports.standard(), ["pdf"], Templates(), engine=engine
    )["pdf"]
    openings = [line for text in pages.page_texts(pdf) for line in text.splitlines() if "Начало" in line]
    assert [line.count("слово") for line in openings] == [8] * 40
