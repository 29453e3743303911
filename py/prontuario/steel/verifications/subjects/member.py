"""What a member's check is given."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel_members import END_SHEAR, FIXED_ENDS, SPAN_MOMENT
from prontuario.steel.mechanics.section import Axis, Section
from prontuario.steel.verifications.grades import Steel
from prontuario.working import Q


class Member(NamedTuple):
    """Its length, restraints and actions. `ends_y` and `ends_z` are unnamed where β is typed.

    What the job leaves open is None, or an empty word. `spread` supposes the shear of loads along the span.
    A load on top makes `psi_y` 1; `far_y` then keeps the typed one, as the other end must still carry its moment.
    """

    N: Q
    My: Q
    Mz: Q
    psi_y: Q
    psi_z: Q
    L: Q
    ends_y: str
    ends_z: str
    beta_y: Q
    beta_z: Q
    gamma_M1: Q
    role: str = "main"
    rolled_method: bool = False
    L_lt: Q | None = None
    C1: Q | None = None
    C2: Q | None = None
    load_level: str = ""
    Vy: Q | None = None
    Vz: Q | None = None
    packing: Q | None = None
    beta_axes: str = ""
    connection: str = ""
    welds: str = ""
    stiffeners: str = "none"
    spread: bool = False
    far_y: Q | None = None
    ends: str = "pinned-pinned"
    span_load: str = ""
    sign: str = ""
    load_line: str = ""

    def M(self, axis: Axis) -> Q:
        return self.My if axis == "y" else self.Mz

    def psi(self, axis: Axis) -> Q:
        return self.psi_y if axis == "y" else self.psi_z

    def far(self, axis: Axis) -> Q:
        """The other end's share of the largest moment."""
        return self.far_y if axis == "y" and self.far_y else self.psi(axis)

    def may_be_loaded(self, axis: Axis) -> bool:
        """Whether this moment may come from loads along the span, for which ψ is left at 1."""
        return bool(self.M(axis).value) and self.psi(axis) >= 1 and self.load_level != "none"

    def hogging(self) -> "Member":
        return self._replace(My=Q(-abs(self.My.value), self.My.symbol, self.My.unit, self.My.about), sign="hogging")

    @property
    def fixed_ends(self) -> int:
        """How many ends of a span that is held at both."""
        return FIXED_ENDS.get(self.ends, 0)

    @property
    def is_cantilever(self) -> bool:
        """By its ends, or by both its β."""
        return self.ends == "fixed-free" or (self.ends == "pinned-pinned" and self.beta_y >= 2 and self.beta_z >= 2)

    @property
    def may_hog(self) -> bool:
        """Whether downward loads make the largest My negative: a cantilever, or a loaded span with a fixed end."""
        return self.is_cantilever or (bool(self.fixed_ends) and self.may_be_loaded("y"))

    @property
    def simple_span(self) -> bool:
        """Whether nothing that is typed speaks of moments at the ends, or of a free one."""
        pinned = self.ends == "pinned-pinned" and self.beta_y.value == 1 and self.beta_z <= 1
        return pinned and self.lateral_length <= self.L and self.far("y") >= 1

    @property
    def loaded(self) -> bool:
        """Whether the job says that My comes from loads along the span."""
        return bool(self.load_level or self.span_load) and self.may_be_loaded("y")

    @property
    def may_twist(self) -> bool:
        """Whether loads across the member may give My, with nothing that holds it from turning under them."""
        across = self.may_be_loaded("y") or self.C1 is not None or self.is_cantilever
        return bool(self.My.value) and across and self.load_level != "none" and not self.restrained

    @property
    def usual_loads(self) -> tuple[str, ...]:
        return (self.span_load,) if self.span_load else ("spread", "point")

    def lowest(self, axis: Axis) -> Q:
        """The least share of the largest moment that occurs: a loaded span with fixed ends has both signs."""
        if axis == "z" or not (self.fixed_ends and self.loaded):
            return self.far(axis)
        reversed_share = Q(-max(SPAN_MOMENT[self.fixed_ends][load] for load in self.usual_loads), "ψ_span")
        return min(self.far(axis), reversed_share, key=lambda share: share.value)

    def span_shear(self, axis: Axis) -> tuple[float, float]:
        """V·L/M of loads along the span: where the moment is largest, and where it vanishes."""
        if axis == "z" or not self.fixed_ends:
            return 2, 4
        at_the_end = max(END_SHEAR[self.fixed_ends][load] for load in self.usual_loads)
        return at_the_end, 4

    @property
    def compressed(self) -> bool:
        return self.N > 0

    @property
    def compression(self) -> Q:
        """Tension steadies a member, and is not counted on."""
        return self.N if self.N >= 0 else Q(0, self.N.symbol, self.N.unit, self.N.about)

    @property
    def bent(self) -> bool:
        return bool(self.My.value or self.Mz.value)

    @property
    def restrained(self) -> bool:
        """Whether twist is prevented all along."""
        return self.L_lt is not None and self.L_lt.value == 0

    @property
    def lateral_length(self) -> Q:
        if self.L_lt is not None:
            return self.L_lt
        return Q(self.L.value, "L_LT", self.L.unit, self.L.about)


class Bar(NamedTuple):
    """A member in its section and steel, under one code: the subject of a check, and of its doubts."""

    member: Member
    section: Section
    steel: Steel
    code: Code

    def made_of(self, section: Section) -> "Bar":
        return self._replace(section=section)

    def loaded_on(self, line: str) -> "Bar":
        return self.but(load_line=line)

    def but(self, **changes: object) -> "Bar":
        """With other fields of the member."""
        return self._replace(member=self.member._replace(**changes))  # type: ignore[arg-type]
