"""The commands and characters that formulas may use."""

from reportgen.document.formula.tree import Atom, AtomKind

THIN_SPACE, WORD_SPACE, EM_SPACE = "\u2009", "\u00a0", "\u2003"


def _atoms(kind: AtomKind, names: str, characters: str) -> dict[str, Atom]:
    return {name: Atom(kind, text) for name, text in zip(names.split(), characters, strict=True)}


_FUNCTIONS = "ln lg log exp sin cos tg ctg tan cot arcsin arccos arctg arctan min max lim det"

COMMANDS: dict[str, Atom] = {
    **_atoms(
        "upright",
        "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi "
        "rho sigma tau upsilon phi varphi chi psi omega",
        "αβγδεεζηθϑικλμνξπρστυφφχψω",
    ),
    **_atoms("upright", "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega", "ΓΔΘΛΞΠΣΦΨΩ"),
    **_atoms("upright", "infty partial ldots dots cdots prime circ ast % # & _ $", "∞∂………′°*%#&_$"),
    **_atoms(
        "relation",
        "le leq ge geq ne neq approx sim equiv to rightarrow Rightarrow in ll gg",
        "≤≤≥≥≠≠≈∼≡→→⇒∈≪≫",
    ),
    **_atoms("operator", "cdot times pm mp div", "·×±∓÷"),
    **_atoms("bracket", "{ } lceil rceil lfloor rfloor", "{}⌈⌉⌊⌋"),
    **{name: Atom("function", name) for name in _FUNCTIONS.split()},
    ",": Atom("space", THIN_SPACE),
    ";": Atom("space", WORD_SPACE),
    " ": Atom("space", WORD_SPACE),
    "quad": Atom("space", EM_SPACE),
    "qquad": Atom("space", EM_SPACE * 2),
}

CHARACTERS: dict[str, Atom] = {
    **{atom.text: atom for atom in COMMANDS.values() if atom.kind in ("relation", "operator")},
    **{character: Atom("relation", character) for character in "=<>"},
    **{character: Atom("punctuation", character) for character in ",;:"},
    **{character: Atom("bracket", character) for character in "()[]|"},
    "+": Atom("operator", "+"),
    "-": Atom("operator", "−"),
    "−": Atom("operator", "−"),
    "'": Atom("upright", "′"),
    "~": Atom("space", WORD_SPACE),
}

BIG_OPERATORS = {"sum": "∑", "prod": "∏", "int": "∫"}
OPENING_BRACKETS = "([{⌈⌊"
