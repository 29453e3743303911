"""What a member's check leaves out, said aloud."""

from prontuario.steel.verifications.buckling.flexural.strut import single_angle
from prontuario.steel.verifications.material import state_material
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.subjects.member import Member
from prontuario.text import T
from prontuario.working import Result

_FORKS = T(
    "The buckling mode of a free end: $M_cr$ is for two forks, so $L_LT$ and $C_1$ must be equivalent ones.",
    "Il modo di un estremo libero: $M_cr$ vale per due appoggi torsionali, con $L_LT$ e $C_1$ equivalenti.",
)
_ONE_LEG = T(
    "The eccentricity of a single bolt, or of a strut that is not in a truss: give it as moments.",
    "L'eccentricità di un bullone singolo, o di un'asta che non è in una reticolare: va data come momenti.",
)
_FRAME = T(
    "The frame's sway, imperfections and second-order effects: the actions are taken as given.",
    "Gli spostamenti laterali, le imperfezioni e il secondo ordine del telaio: le sollecitazioni sono un dato.",
)
_LOCAL = T(
    "Applied torques, local loads on the web, shear lag, deflection and vibration.",
    "I momenti torcenti applicati, i carichi concentrati sull'anima, lo shear lag, la freccia e le vibrazioni.",
)
_OTHERS = T(
    "Connections and their holes, the braces' own strength, seismic rules, fatigue and fire.",
    "I collegamenti e i loro fori, la resistenza dei ritegni, le regole sismiche, la fatica e l'incendio.",
)


def state_limits(r: Result, d: Design) -> None:
    member = d.member
    if member.N < 0:
        _state_tension(r, member)
    if member.bent:
        r.skip("shear", _LOCAL)
    if member.My.value and member.beta_z > 1 and d.can_twist:
        r.skip("forks", _FORKS)
    if member.compressed and single_angle(d.section):
        r.skip("eccentricity", _ONE_LEG)
    if member.compressed:
        r.skip("frame", _FRAME)
    r.skip("connections", _OTHERS)
    state_material(r, d.code, d.section)


def _state_tension(r: Result, member: Member) -> None:
    text = T(
        "$N$ is negative, which is tension: a compression is typed as positive.",
        "$N$ è negativo, cioè di trazione: la compressione si scrive positiva.",
    )
    r.warn("tension", text, "input.N")
    if member.bent:
        text = T(
            "The net section at bolt holes. Tension counts in the section, but not as a help against buckling.",
            "La sezione netta ai fori. La trazione conta nella sezione, ma non a favore della stabilità.",
        )
    else:
        text = T(
            "The net section: this member is in tension, so check it as a tie.",
            "La sezione netta: l'asta è tesa, va verificata come tirante.",
        )
    r.skip("net_section", text, governs=not member.bent)
