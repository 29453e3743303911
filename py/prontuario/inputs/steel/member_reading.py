"""From a member's typed inputs to a Member."""

from prontuario.codes import Code
from prontuario.codes.steel_members import BETA, gamma_M1
from prontuario.jobs import Values
from prontuario.steel.verifications.subjects.member import Member
from prontuario.text import T
from prontuario.working import Q

_BY_ENDS = T("Buckling length factor of these ends", "Coefficiente di lunghezza libera per questi vincoli")


def read_member(v: Values, code: Code) -> Member:
    """A typed β stands for its own axis; the other keeps that of the ends."""
    L_lt = v.maybe("L_lt")
    if L_lt and 0 < L_lt.value < 1:
        raise v.error("L_lt", T("Must be 0, or at least 1 mm.", "Deve essere 0, oppure almeno 1 mm."))
    ends, typed = v.word("ends"), [v.maybe("beta_y"), v.maybe("beta_z")]
    beta_y, beta_z = (
        beta or Q(BETA[ends], f"β_{axis}", about=_BY_ENDS) for axis, beta in zip("yz", typed, strict=True)
    )
    member = Member(
        N=v.q("N"),
        My=v.q("My"),
        Mz=v.q("Mz"),
        psi_y=Q(1, "ψ_y") if v.word("load_level") == "top" else v.q("psi_y"),
        far_y=v.q("psi_y"),
        psi_z=v.q("psi_z"),
        L=v.q("L"),
        ends_y="" if typed[0] else ends,
        ends_z="" if typed[1] else ends,
        beta_y=beta_y,
        beta_z=beta_z,
        L_lt=L_lt,
        C1=v.maybe("C1"),
        C2=v.maybe("C2"),
        rolled_method=v.word("lt_method") == "rolled",
        role=v.word("role"),
        packing=v.maybe("packing"),
        load_level=v.word("load_level").replace("open", ""),
        Vy=v.maybe("Vy"),
        Vz=v.maybe("Vz"),
        beta_axes=str(v.get("beta_axes") or ""),
        connection=str(v.get("connection") or ""),
        welds=str(v.get("welds") or ""),
        stiffeners=v.word("stiffeners"),
        gamma_M1=gamma_M1(code, v.flag("bridge")),
        ends=ends,
        span_load=str(v.get("span_load") or ""),
        spread=v.has("span_load"),
        load_line=str(v.get("load_line") or ""),
        sign=str(v.get("sign") or ""),
    )
    return member.hogging() if member.sign == "hogging" else member
