"""Nineteen problems on the reliability of vehicles."""

from reportgen.works.numbered_variants import numbered_variants, read_number
from reportgen.works.problems.options import Options
from reportgen.works.work import Work

_LONGEST_LIST = 5000

WORKS = (
    Work(
        id="problems",
        summary="Nineteen problems on the reliability of vehicles",
        language="ru",
        standard="gost-7.32",
        options=Options,
        variants=numbered_variants(40),
        variant_help=f"your number in the group's list, 1 to {_LONGEST_LIST}, or else --set record_book=NUMBER",
        read_variant=read_number(numbered_variants(_LONGEST_LIST)),
        data_help="none: the data come from the handbook's tables",
        solver="reportgen.works.problems.solution:solve",
        plotter="reportgen.works.problems.figures:plots",
    ),
)
