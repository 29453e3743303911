"""`existing`, beside the code: how well an old member is known, and the factors that follow."""

from collections.abc import Callable, Mapping

from prontuario.codes import Code, Existing
from prontuario.codes.concrete import YIELD_IN_KG
from prontuario.codes.existing import CONFIDENCE_FACTORS
from prontuario.concrete.verifications.existing.basis import note_basis
from prontuario.concrete.verifications.material_steps import FC
from prontuario.inputs.concrete.materials import read_concrete, read_rebar
from prontuario.jobs import FIXED, Choice, Flag, Group, Number, Other, Situation, Stated, Values
from prontuario.text import T, Text
from prontuario.working import InputError, Problem, Result


def _surveyed(at: Situation) -> list[Other]:
    """Only a steel that is no longer made suggests that the member is an old one."""
    old = read_rebar(at.v, at.code).name in YIELD_IN_KG
    return [Other(T("Existing, LC1", "Esistente, LC1"), {"level": "LC1"})] if old and at.code.name == "NTC2018" else []


LEVEL = Choice(
    "level",
    T("Knowledge level", "Livello di conoscenza"),
    {
        "LC1": T("LC1: FC = 1.35", "LC1: FC = 1,35"),
        "LC2": T("LC2: FC = 1.20", "LC2: FC = 1,20"),
        "LC3": T("LC3: FC = 1.00", "LC3: FC = 1,00"),
    },
    sample="LC1",
)
OWN_FC = Number(
    "FC", FC, symbol="FC", min=1, max=2, optional=True, rare=True, blank=T("by the level", "dal livello"), assumes=FIXED
)
SEISMIC = Flag(
    "seismic",
    T("Seismic combination", "Combinazione sismica"),
    help=T("It lowers the factors: not for gravity loads.", "Riduce i coefficienti: non vale per i carichi statici."),
    assumes=Stated(T("gravity loads", "combinazione non sismica")),
)
EXISTING = Group(
    "existing",
    T("Existing member", "Elemento esistente"),
    [LEVEL, SEISMIC, OWN_FC],
    optional=True,
    assumes=Stated(T("a new member", "elemento nuovo"), _surveyed, _surveyed),
)


def require_ntc2018(code: Code, what: Text) -> None:
    if code.name != "NTC2018":
        text = T(
            "{what} is checked to NTC 2018 alone: EN 1998 and NTC 2008 are not implemented. Choose NTC 2018.",
            "{what} si verifica solo con le NTC 2018: EN 1998 e NTC 2008 non sono implementate. Scegli NTC 2018.",
        )
        raise InputError(Problem("code", text.fill(what=what)))


def existing_code(in_earthquake: Mapping[str, float], *, always: bool = False) -> Callable[[Values, Code], Code]:
    """A kind's `own_code`. It takes the factors `in_earthquake` if the job is seismic, or `always`."""

    def own_code(v: Values, code: Code) -> Code:
        if v.get("existing") is None:
            return code
        require_ntc2018(code, T("An existing member", "Un elemento esistente"))
        given = v.group("existing")
        level, typed, seismic = given.word("level"), given.maybe("FC"), always or given.flag("seismic")
        confidence = typed.value if typed else CONFIDENCE_FACTORS[level]
        return Code(code.name, code.overrides, Existing(level, confidence, seismic, in_earthquake if seismic else {}))

    return own_code


def note_existing(r: Result, v: Values, code: Code) -> None:
    """If the job has `existing`, report its factors and design strengths."""
    if code.existing:
        note_basis(r, code, code.existing, read_concrete(v, code), read_rebar(v, code))
