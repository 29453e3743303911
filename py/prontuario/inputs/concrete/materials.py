"""Concrete and reinforcing steel, by name or by strength."""

import re
from dataclasses import replace
from typing import NamedTuple, cast

from prontuario.codes import Code
from prontuario.codes.concrete import PLAIN_GRADES
from prontuario.concrete.mechanics.materials import (
    CYLINDER_OVER_CUBE,
    DEFAULT_ES,
    KG_PER_CM2,
    Concrete,
    Rebar,
    Survey,
    mean_modulus,
)
from prontuario.concrete.verifications.material_steps import ECM, ES, FCK, FCM, FYK, FYM
from prontuario.jobs import FIXED, Group, Number, OneOf, Unreadable, Values, Words
from prontuario.jobs.numbers import quoted
from prontuario.text import T
from prontuario.working.units import MPa

_CUBES = {
    12: 15, 16: 20, 20: 25, 25: 30, 28: 35, 30: 37, 32: 40, 35: 45,
    40: 50, 45: 55, 50: 60, 55: 67, 60: 75, 70: 85, 80: 95, 90: 105,
}  # fmt: skip
CLASSES = {f"C{fck}/{cube}": fck for fck, cube in _CUBES.items()}
GRADES = {"B450C": 450, "B450A": 450, "B500A": 500, "B500B": 500, "B500C": 500, "FeB44k": 430, "FeB38k": 375}
GRADES |= PLAIN_GRADES

_CLASS = re.compile(r"c?([0-9]{2})(?:[/\\-]([0-9]{2,3}))?")
_CUBE = re.compile(r"r['’]?_?(?:[cb]k)?[=:]?([0-9]{1,4}(?:[.,][0-9]{1,2})?)(?:(mpa|n/mm[2²q])|(kgf?/cm[2²q]))?")
_GRADE = re.compile(r"b(4[0-9]0|5[0-9]0|600)[abc]?")


class _Named(NamedTuple):
    name: str
    strength: float
    Rck: float | None = None
    in_kg: bool = False


def _cube(typed: str, *, says_MPa: bool, says_kg: bool) -> _Named:
    """Old drawings give Rck in kg/cm², and the two ranges do not meet."""
    size = float(typed.replace(",", "."))
    in_kg = says_kg or (not says_MPa and 120 <= size <= 600)
    Rck = size * KG_PER_CM2 if in_kg else size
    if not (5 if in_kg else 15) <= Rck <= 105:
        text = T(
            "$R_ck$ must be from 15 to 105 MPa, or from 120 to 600 kg/cm². For another old value add “kg/cm²”.",
            "$R_ck$ deve essere tra 15 e 105 MPa, o tra 120 e 600 kg/cm². Per altri valori d'epoca aggiungi «kg/cm²».",
        )
        beyond = T("$R_ck$ must be from 51 to 1070 kg/cm².", "$R_ck$ deve essere tra 51 e 1070 kg/cm².")
        raise Unreadable(beyond if in_kg else text)
    return _Named(f"Rck {typed}{' kg/cm²' * in_kg}", CYLINDER_OVER_CUBE * Rck, Rck, in_kg)


def _concrete_named(typed: str) -> _Named:
    bare = "".join(typed.split()).lower()
    if cube := _CUBE.fullmatch(bare):
        return _cube(cube[1], says_MPa=bool(cube[2]), says_kg=bool(cube[3]))
    match = _CLASS.fullmatch(bare)
    # A lone number could be a cube or a cylinder strength.
    if match and (match[2] or bare.startswith("c")):
        name = f"C{match[1]}/{match[2] or _CUBES.get(int(match[1]))}"
        if name in CLASSES:
            return _Named(name, CLASSES[name])
    text = T(
        "“{typed}” is not a concrete class. Write one from C12/15 to C90/105, such as C25/30, or Rck 30.",
        "«{typed}» non è una classe di calcestruzzo. Scrivine una da C12/15 a C90/105, come C25/30, oppure Rck 30.",
    )
    raise Unreadable(text.fill(typed=quoted(typed)))


def _rebar_named(typed: str) -> _Named:
    bare = "".join(typed.split()).lower()
    for name, fyk in GRADES.items():
        if name.lower() == bare:
            return _Named(name, fyk)
    if match := _GRADE.fullmatch(bare):
        return _Named(bare.upper(), float(match[1]))
    text = T(
        "“{typed}” is not a reinforcing steel. Write one such as B450C, B500B, FeB44k or Aq50.",
        "«{typed}» non è un acciaio per armature. Scrivine uno come B450C, B500B, FeB44k o Aq50.",
    )
    raise Unreadable(text.fill(typed=quoted(typed)))


_BY_STRENGTH = T("By strength", "Per resistenza")
_MEAN = T("Mean (existing)", "Media (esistente)")
_ECM = Number(
    "Ecm", ECM, MPa, "E_cm", min=5_000, max=100_000, optional=True, blank=T("from the code", "da norma"), assumes=FIXED
)
_ES = Number("Es", ES, MPa, "E_s", min=150_000, max=250_000, default=DEFAULT_ES, assumes=FIXED)
MEAN_YIELD = Number("fym", FYM, MPa, "f_ym", min=150, max=800, sample=380)
_OLD_CUBES = [f"Rck {size}" for size in (150, 200, 250, 300, 350, 400)]

CONCRETE = OneOf(
    "concrete",
    T("Concrete", "Calcestruzzo"),
    [
        Words(
            "class",
            T("Class", "Classe"),
            parse=_concrete_named,
            names=lambda: {"": [*CLASSES, *_OLD_CUBES]},
            sample="C25/30",
        ),
        Group("strength", _BY_STRENGTH, [Number("fck", FCK, MPa, "f_ck", min=8, max=90, sample=25), _ECM]),
        Group("mean", _MEAN, [Number("fcm", FCM, MPa, "f_cm", min=5, max=90, sample=20), replace(_ECM, rare=True)]),
    ],
    sample="C25/30",
)
REBAR = OneOf(
    "rebar",
    T("Steel", "Acciaio"),
    [
        Words("grade", T("Grade", "Tipo"), parse=_rebar_named, names=lambda: {"": list(GRADES)}, sample="B450C"),
        Group("strength", _BY_STRENGTH, [Number("fyk", FYK, MPa, "f_yk", min=150, max=800, sample=450), _ES]),
        Group("mean", _MEAN, [MEAN_YIELD, replace(_ES, rare=True)]),
    ],
    sample="B450C",
)


def _strength(v: Values, key: str, code: Code, characteristic: str, mean: str) -> tuple[_Named, Survey | None]:
    """The material as the job gives it and, in an existing member, what is known of it."""
    given = v.get(key)
    tested = isinstance(given, Values) and given.case == "mean"
    named = _Named("", given.num(mean if tested else characteristic)) if isinstance(given, Values) else given
    named = cast("_Named", named)
    if code.existing:
        return named, Survey(named.strength, code.existing.FC, nominal=not tested)
    if tested:
        text = T(
            "A mean strength needs “Existing member” and its knowledge level, beside the code. Checks without that "
            "choice take a name or a characteristic strength.",
            "Una resistenza media richiede «Elemento esistente» e il livello di conoscenza, accanto alla norma. Le "
            "verifiche senza questa scelta vogliono un nome o una resistenza caratteristica.",
        )
        raise v.group(key).error(mean, text)
    return named, None


def read_concrete(v: Values, code: Code) -> Concrete:
    (name, fck, Rck, in_kg), survey = _strength(v, "concrete", code, "fck", "fcm")
    typed = None if name else v.group("concrete").maybe("Ecm")
    Ecm = typed.value if typed else survey.modulus if survey else mean_modulus(fck)
    fck = survey.strength if survey else fck
    return Concrete(fck, Ecm, code.alpha_cc.value, code.gamma_c.value, name, Rck, in_kg, survey)


def read_rebar(v: Values, code: Code) -> Rebar:
    (name, fyk, *_), survey = _strength(v, "rebar", code, "fyk", "fym")
    Es = DEFAULT_ES if name else v.group("rebar").num("Es")
    return Rebar(survey.strength if survey else fyk, Es, code.gamma_s.value, name, name in PLAIN_GRADES, survey)
