import pytest
from pytest import approx

import reportgen

TIMES, SHARES = [1.5, 2.5, 4, 7.5], [0.1, 0.35, 0.6, 0.95]


@pytest.fixture
def solve(tmp_path):
    def solve(text, **options):
        (tmp_path / "data.csv").write_text(text, encoding="utf-8")
        return reportgen.solve("mnau-5", data=tmp_path / "data.csv", **options).values

    return solve


@pytest.mark.parametrize(
    "text",
    [
        "1,5;0,1\n2,5;0,35\n4;0,6\n7,5;0,95",
        "4 0.6\n1.5 0.1\n7.5 0.95\n2.5 0.35",
        "t,F\n1.5,0.1\n2.5,0.35\n4,0.6\n7.5,0.95",
        "Накопичена частість;Наробіток\n0,1;1,5\n0,35;2,5\n0,6;4\n0,95;7,5",
        "0,1;1,5\n0,35;2,5\n0,6;4\n0,95;7,5",
        "Таблиця 3\n№;t, год;F, %\n1;1,5;10\n2;2,5;35\n3;4;60\n4;7,5;95",
        "1;1,5;0,1\n2;2,5;0,35\n3;4;0,6\n4;7,5;0,95",
        "1,5\t10%\n2,5\t35%\n4\t60%\n7,5\t95%",
        "t;1,5;2,5;4;7,5\nF;0,1;0,35;0,6;0,95",
        "1,5;2,5;4;7,5\n0,1;0,35;0,6;0,95",
    ],
)
def test_pairs_read_the_same_however_they_are_laid_out(solve, text):
    values = solve(text)
    assert (values["times"], values["cumulative"], values["size"]) == (TIMES, approx(SHARES), 4)


def test_pairs_may_be_a_list_in_any_order():
    values = reportgen.solve("mnau-5", data=list(zip(TIMES, SHARES, strict=True))[::-1]).values
    assert (values["times"], values["cumulative"]) == (TIMES, SHARES)


def test_a_column_of_counts_beside_the_pairs_gives_n(solve):
    text = "t;Частота m;Частість P;Накопичена частість\n30;2;0,2;0,2\n52;3;0,3;0,5\n66;4;0,4;0,9\n74;1;0,1;1"
    assert solve(text)["size"] == 10


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("120 85\n64 230\n97 150", 6),
        ("0,07 0,21\n0,15 0,09\n0,30 0,12", 6),
        ("№;Знос\n1;0,07\n2;0,09\n3;0,12\n4;0,2\n5;0,3", 5),
        ("1;15\n2;29\n3;42\n4;60\n5;93", 5),
        ("від;до;m;Накопичена частість\n0;5;2;0,2\n5;10;3;0,5\n10;15;4;0,9\n15;20;1;1", 10),
    ],
)
def test_samples_and_intervals_are_not_taken_for_pairs(solve, text, size):
    values = solve(text)
    assert values["size"] == size and values["cumulative"][-1] == 1


def test_what_may_be_pairs_or_a_sample_is_settled_by_an_option(solve):
    text = "0,1 0,2\n0,3 0,5\n0,6 0,7\n0,8 0,9"
    with pytest.raises(reportgen.InputError, match=r"line 1.*pairs=yes.*pairs=no"):
        solve(text)
    assert (solve(text, pairs="yes")["size"], solve(text, pairs=False)["size"]) == (4, 8)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("10;0,1\n20;0,5\n30;0,4\n40;0,9", r"line 3.*cannot fall"),
        ("10;0,1\n20;35\n30;0,6\n40;0,9", r"line 2.*from 0 to 1"),
        ("10;0,1\n20;0,3\n20;0,6\n40;0,9", r"line 3.*repeats a time"),
        ("10;0,1\n20;\n30;0,6\n40;0,9", r"line 2.*should hold a number"),
        ("0;0,1\n20;0,3\n30;0,6\n40;0,9", r"line 1.*is zero"),
        ("t;F\n10;\n20;\n30;\n40;\n55;", r"line 1.*heads an empty column"),
        ("100;10\n200;35\n300;60\n400;95", "may be cumulative frequencies"),
    ],
)
def test_faulty_pairs_are_refused_with_their_place(solve, text, message):
    with pytest.raises(reportgen.InputError, match=message):
        solve(text)
