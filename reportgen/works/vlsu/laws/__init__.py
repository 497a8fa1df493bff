"""Practical works 2 to 4: a sample tested against the normal, Weibull and exponential laws."""

from reportgen.works.numbered_variants import numbered_variants, read_number
from reportgen.works.vlsu.laws.options import Options
from reportgen.works.work import Work, in_turn

_VARIANTS = numbered_variants(10)

WORKS = tuple(
    Work(
        id=f"vlsu-{number}",
        summary=f"ВлГУ, practical {number}: a sample's characteristics, and Pearson's test of the {law} law",
        language="ru",
        standard="gost-7.32",
        options=Options,
        variants=_VARIANTS,
        variant_help="a number from 1 to 10",
        read_variant=read_number(_VARIANTS),
        data_help="at least 5 times to failure, or intervals and their counts",
        solver=f"reportgen.works.vlsu.laws.solution:solve_{law.lower()}",
        plotter="reportgen.works.vlsu.laws.figures:plots",
        roster=in_turn(_VARIANTS),
        drawer=f"reportgen.works.vlsu.laws.fresh:draw_{law.lower()}",
    )
    for number, law in ((2, "normal"), (3, "Weibull"), (4, "exponential"))
)
