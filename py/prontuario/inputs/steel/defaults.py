"""What a section's untyped details assume. A family's details stand beside its name, and share these sorts."""

from prontuario.jobs import Doubted, Other, Safe, Situation, Stated, Values
from prontuario.steel.mechanics import shapes
from prontuario.steel.mechanics.catalogue import HOLLOW, PAIRED, Profile
from prontuario.text import T, Text, same

FORMED = {"hot": T("Hot-finished", "A caldo"), "cold": T("Cold-formed", "A freddo")}
JOINED = {"rolled": T("Rolled", "Laminata"), "welded": T("Welded", "Saldata")}
COLD = T("it is cold-formed", "è formato a freddo")


def mm_of(*sizes: float) -> list[Other]:
    return [Other(same("{size} mm").fill(size=size), size) for size in sizes]


def family_of(shape: Values) -> str:
    """The catalogue's family of a section, or the one that its typed sizes resemble."""
    if isinstance(profile := shape.get("name"), Profile):
        return profile.family
    return str(shape.get("family") or {"box": "RHS", "tube": "CHS", "angle": "L", "channel": "UPE"}.get(shape.case, ""))


def is_a_pair(shape: Values) -> bool:
    profile, count = shape.get("name"), shape.maybe("count")
    return (isinstance(profile, Profile) and profile.pair) or (count is not None and count.value == 2)


def _formed(at: Situation) -> list[Other]:
    """Square corners come only from welding, and too thick a wall cannot be bent cold."""
    shape, profile = at.here, at.here.get("name")
    corner = shape.maybe("r")
    if family_of(shape) not in HOLLOW or (corner and not corner.value):
        return []
    if isinstance(profile, Profile):
        *sides, t = profile.sizes
    else:
        *sides, t = [shape.num(key) for key in ("h", "b", "t")] if shape.case == "box" else [1.0, 0.0]
    too_thick = family_of(shape) != "CHS" and not corner and 2 * shapes.usual_corner(t, "cold") > min(sides)
    return [] if too_thick else [Other(FORMED["hot"], "hot"), Other(FORMED["cold"], "cold", COLD)]


def _joined(at: Situation) -> list[Other]:
    """Only a rolled section has a root radius."""
    welded = Other(JOINED["welded"], "welded", T("it is welded", "è saldata"))
    return [] if at.here.num("r") else [Other(JOINED["rolled"], "rolled"), welded]


def _two(at: Situation) -> list[Other]:
    return [Other(T("A pair", "Una coppia"), 2)] * (family_of(at.here) in PAIRED and not is_a_pair(at.here))


def _apart(at: Situation) -> list[Other]:
    return mm_of(10) * is_a_pair(at.here)


def _equal_flanges(at: Situation) -> Text:
    if at.here.has("tf_bottom"):
        return T("flanges of one width", "ali di uguale larghezza")
    return T("equal flanges", "ali uguali")


def _thinner(at: Situation) -> list[Other]:
    return mm_of(0.8 * at.here.num("tf")) * at.here.has("b_bottom")


def _slender_web_fails(at: Situation) -> bool:
    return all(check.ok or "web" in check.id or check.id == "bearing" for check in at.r.checks)


HOT_FINISHED = Doubted(T("hot-finished", "formato a caldo"), _formed, _formed, tried_as="cold_formed")
ROLLED = Doubted(T("a rolled section", "sezione laminata"), _joined, _joined)
SINGLE = Stated(T("a single profile", "profilo singolo"), _two, _two)
NO_GAP = Stated(T("profiles in contact", "profili a contatto"), _apart, _apart)
NO_FILLETS = Stated(T("no root fillets", "senza raccordi"), mm_of(5))
SHARP_TOES = Stated(T("sharp toes", "punte a spigolo vivo"), mm_of(2))
NO_WELDS = Stated(T("welds not counted", "cordoni trascurati"), mm_of(4))
AS_WIDE = Stated(_equal_flanges, lambda at: mm_of(0.7 * at.here.num("b")))
AS_THICK = Stated(T("flanges of one thickness", "ali di uguale spessore"), _thinner, _thinner)
UNSTIFFENED = Safe(applies=_slender_web_fails)
