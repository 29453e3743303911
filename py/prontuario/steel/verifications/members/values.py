"""A member's values. Each name of the job format is there, null where it does not exist."""

from prontuario.steel.verifications.buckling.flexural import chi
from prontuario.steel.verifications.buckling.flexural.strut import Strut
from prontuario.steel.verifications.buckling.interaction.annex_b import about_interaction
from prontuario.steel.verifications.buckling.interaction.factors import Factors, about_factor
from prontuario.steel.verifications.buckling.lateral_torsional import chi_lt
from prontuario.steel.verifications.members.verification import Findings
from prontuario.text import T, Text
from prontuario.working import Q, Result

_PER_AXIS = ("L0", "lambda", "N_cr", "lambda_bar", "curve", "phi", "chi")
_FACTORS = [f"k_{name}" for name in Factors._fields]
NAMES = [
    *(f"{name}_{axis}" for name in _PER_AXIS for axis in "yz"),
    *("lambda_p", "N_b_Rd", "M_cr", "chi_LT", "M_b_Rd", *_FACTORS, "interaction_y", "interaction_z"),
]


def add_values(r: Result, found: Findings, *, headlines: int = 4) -> None:
    d, strut = found.design, found.strut
    weaker = "y" if strut.y.mode.chi < strut.z.mode.chi else "z"
    torsion_governs = strut.torsional and strut.torsional.N_b_Rd < strut.N_b_Rd
    leading = ["N_b_T_Rd" if torsion_governs else "N_b_Rd", "chi_T" if torsion_governs else f"chi_{weaker}"]
    if found.beam and found.beam.bending.M.value:
        leading = [leading[0], "M_b_Rd", "chi_LT"] if d.member.compressed else ["M_b_Rd", "chi_LT", "M_cr"]
    else:
        leading.append("lambda_bar_T" if torsion_governs else f"lambda_{weaker}")
    if d.member.N < 0 or (d.member.bent and not d.member.compressed):
        leading = [name for name in leading if name in ("M_b_Rd", "chi_LT", "M_cr")]
    _add_strut(r, strut)
    _add_bending(r, found)
    if found.packing_max:
        r.value("packing_max", found.packing_max)
    if not d.resist.case.idle:
        r.fact("class", d.resist.case.rank, T("Section class", "Classe della sezione"))
        leading.append("class")
    for name in [name for name in leading if r.values[name].raw is not None][:headlines]:
        r.values[name] = r.values.pop(name)._replace(headline=True)


def _add_strut(r: Result, strut: Strut) -> None:
    r.value("N_b_Rd", strut.N_b_Rd)
    r.value("lambda_p", strut.lambda_p)
    if strut.A.symbol != "A":
        r.value("A_eff", strut.A)
    for axis, flexure in (("y", strut.y), ("z", strut.z)):
        r.value(f"L0_{axis}", flexure.L0)
        r.value(f"lambda_{axis}", flexure.slenderness)
    for name, mode in strut.modes.items():
        r.value(f"N_cr_{name}", mode.N_cr)
        r.value(f"lambda_bar_{name}", mode.lambda_bar)
        r.fact(f"curve_{name}", mode.curve, T("Buckling curve, {name}", "Curva di instabilità, {name}").fill(name=name))
        r.value(f"phi_{name}", mode.phi)
        r.value(f"chi_{name}", mode.chi)
        r.value(f"N_b_{name}_Rd", mode.N_b_Rd)


def _add_bending(r: Result, found: Findings) -> None:
    beam, both = found.beam, found.interaction
    _maybe(r, "M_cr", beam.M_cr if beam else None, "M_cr", chi_lt.M_CR)
    if beam and beam.lambda_bar:
        r.value("lambda_bar_LT", beam.lambda_bar)
    _maybe(r, "chi_LT", beam.chi if beam else None, "χ_LT", chi.CHI_LT)
    _maybe(r, "M_b_Rd", beam.M_b_Rd if beam else None, "M_b,Rd", chi_lt.M_B_RD)
    for i, name in enumerate(_FACTORS):
        _maybe(r, name, both.factors[i] if both else None, name, about_factor(name[2:]))
    _maybe(r, "interaction_y", both.y if both else None, "", about_interaction("y"))
    _maybe(r, "interaction_z", both.z if both else None, "", about_interaction("z"))


def _maybe(r: Result, name: str, q: Q | None, symbol: str, about: Text) -> None:
    if q is None:
        r.absent(name, symbol, about)
    else:
        r.value(name, q)
