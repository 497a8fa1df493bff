"""The ten joints of appendix 2 in Марченко Д. Д., «Надійність сільськогосподарської техніки», МНАУ, 2016."""

from dataclasses import replace

from reportgen.works.mnau.joint.given import Joint, Part

_GEAR, _AXLE, _PIVOT = "сателіт", "вісь сателіта", "поворотна цапфа"
_JOURNAL = "передня шийка розподільного вала"

# As printed; a deviation that is not printed is zero. The hole wears at the inner diameter's rate.
# fmt: off
PRINTED = {
    "0": Joint(25, Part(_GEAR, 0.045, 0, 6.38e-5), Part(_AXLE, 0, -0.021, 4.85e-5),
               0.001, 0.066, 0.20, 0.30, 4200),
    "1": Joint(50, Part("нижня втулка", 0.050, 0, 3.94e-5), Part(_PIVOT, 0, -0.100, 2.22e-5),
               0.032, 0.150, 0.40, 0.50, 3850),
    "2": Joint(38, Part("втулка", 0.100, 0.020, 5.10e-5), Part(_PIVOT, 0, -0.160, 1.83e-5),
               0.095, 0.260, 0.40, 0.50, 4000),
    "3": Joint(120, Part("гільза", 0.020, 0, 1.57e-5), Part("поршень", -0.200, -0.220, 4.96e-5),
               0.200, 0.240, 0.30, 0.60, 2800),
    "4": Joint(55, Part("підшипник", 0.115, 0.065, 2.51e-5), Part(_JOURNAL, -0.012, -0.032, 4.55e-5),
               0.077, 0.147, 0.40, 0.50, 1610),
    "5": Joint(78, Part(_GEAR, 0.031, -0.010, 1.59e-5), Part(_AXLE, -0.095, -0.110, 3.88e-5),
               0.085, 0.141, 0.28, 0.50, 2550),
    "6": Joint(88, Part(_GEAR, 0.045, 0.004, 3.01e-5), Part(_AXLE, -0.100, -0.115, 5.32e-5),
               0.104, 0.160, 0.28, 0.50, 2680),
    "7": Joint(24, Part(_GEAR, 0.080, 0.040, 2.11e-5), Part(_AXLE, 0.080, 0.040, 3.89e-5),
               0.040, 0.101, 0.24, 0.35, 3500),
    "8": Joint(34, Part(_GEAR, 0.060, 0.020, 1.29e-5), Part(_AXLE, -0.010, -0.027, 4.14e-5),
               0.030, 0.087, 0.24, 0.40, 2050),
    "9": Joint(11, Part(_GEAR, 0.035, -0.060, 5.61e-5), Part(_AXLE, -0.060, -0.085, 3.11e-5),
               0.060, 0.120, 0.28, 0.40, 3000),
}
# fmt: on

# Both follow from the printed clearances.
CORRECTED = {
    "7": replace(PRINTED["7"], shaft=replace(PRINTED["7"].shaft, upper=0, lower=-0.021)),
    "9": replace(PRINTED["9"], hole=replace(PRINTED["9"].hole, lower=0)),
}
