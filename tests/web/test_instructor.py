"""The instructor's way through the page, in a browser."""

import csv
import io
import threading
from zipfile import ZipFile

import pytest
from selenium.webdriver.common.keys import Keys

import reportgen
from tests.web.contents import docx_text, pdf_pages, sheet_rows

pytestmark = pytest.mark.xdist_group("browser")

MARKUP = "<img src=x><b>Ли"


def printed(variant):
    return {point.key: point.shown for point in reportgen.solve("mnau-4", variant=variant).checkpoints}


def filled(blank, answers):
    text = io.StringIO()
    rows = ([label, unit, answers.get(code, answer), code] for label, unit, answer, code in blank)
    csv.writer(text, delimiter=";").writerows(rows)
    return text.getvalue().encode()


def test_the_key_holds_the_chosen_variants(page):
    page.click("For instructors")
    page.wait(lambda: page.driver.current_url.endswith("instructor"))
    page.click("mnau-4")
    page.type("variants", "7-2" + Keys.ENTER)
    assert page.error("variants").startswith("'7-2'")
    page.type("variants", "2,7")
    page.click("Moodle")
    page.click("Make the key")
    text = " ".join(pdf_pages(page.download(".pdf").read_bytes()))
    assert printed(2)["life"] in text and printed(7)["life"] in text and printed(3)["life"] not in text
    assert page.download(".xml").read_bytes().count(b'type="cloze"') == 2


def test_a_roster_gives_one_zip_and_a_bad_row_is_named(page):
    roster = f"ПІБ;Варіант\nПерший А. А.;2\nДругий Б. Б.;7\nТретій В. В.;2\n{MARKUP};77\n"
    page.open("instructor/mnau-4")
    page.drop("roster", {"група.csv": roster.encode("cp1251")})
    page.type("title.group", "М-21" + Keys.ENTER)
    assert page.find("progress[max='4']")
    with ZipFile(page.download(".zip")) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert MARKUP in page.text("#group .error") and not page.all("img[src=x]")
    assert "Перший А. А. (№ 1), Третій В. В. (№ 3)" in page.text("#group .notes")

    assert len(files) == 3 * 2 + 3
    for stem, student, variant in (("2_Перший_А_А", "Перший А. А.", 2), ("7_Другий_Б_Б", "Другий Б. Б.", 7)):
        text = docx_text(files[f"mnau-4_{stem}.docx"])
        assert student in text and "М-21" in text and printed(variant)["life"] in text
    assert sheet_rows(files["mnau-4_М-21_summary.xlsx"])[4][1] == MARKUP


def test_stop_ends_the_work_and_leaves_no_file(page, temporary):
    page.open("instructor/mnau-4")
    page.drop("roster", {"a.csv": ("ПІБ;Варіант\n" + "Прізвище І. П.;5\n" * 500).encode()})
    page.click("Build the reports")
    page.find("progress[max]")
    assert list(temporary.iterdir())
    page.click("Stop")
    page.wait(lambda: all(thread.name != "group" for thread in threading.enumerate()))
    assert not page.all("progress, .downloads a")
    assert not list(temporary.glob("reportgen-*"))


def test_filled_sheets_are_marked(page):
    page.open("instructor/mnau-4")
    page.click("Make the sheet")
    blank = sheet_rows(page.download("answers.xlsx").read_bytes())
    right = printed(2)
    sheets = {
        "a.csv": filled(blank, right | {"student": "Перший", "variant": "2"}),
        "b.csv": filled(blank, right | {"student": MARKUP, "variant": "2", "life": "1"}),
        "c.txt": b"1 2 3",
    }
    page.drop("sheets", sheets)
    page.click("Mark the sheets")
    page.find(".marks")
    rows = {row.text.split(" 2 ")[0]: row.text for row in page.all(".marks tbody tr")}
    assert f"{len(right)}/{len(right)}" in rows["Перший"]
    assert f"{len(right) - 1}/{len(right)}" in rows[MARKUP] and right["life"] in rows[MARKUP]
    assert "c.txt" in page.text("#marks .error") and not page.all("img[src=x]")
    marks = sheet_rows(page.download("marks.xlsx").read_bytes())
    assert {row[0]: row[2] for row in marks[1:]} == {"Перший": len(right), MARKUP: len(right) - 1}
