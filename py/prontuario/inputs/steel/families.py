"""A family of profiles to choose from, in place of a section."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from prontuario.codes import Code
from prontuario.inputs.steel.defaults import FORMED, HOT_FINISHED, NO_GAP, SINGLE
from prontuario.inputs.steel.load_line import load_line_doubts
from prontuario.inputs.steel.profiles import FAMILIES
from prontuario.inputs.steel.remarks import cold_formed_doubts
from prontuario.inputs.steel.steels import read_steel
from prontuario.jobs import Choice, Number, Values, When
from prontuario.steel.mechanics import shapes
from prontuario.steel.mechanics.catalogue import HOLLOW, PAIRED
from prontuario.steel.mechanics.members.families import area, built, by_mass
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.members.selection import Candidate
from prontuario.steel.verifications.subjects.member import Bar, Member
from prontuario.text import T
from prontuario.working.result import LIMIT
from prontuario.working.units import mm

_OF_PAIRS = When("family", PAIRED, harmless=True)
FAMILY_DETAILS = [
    Choice(
        "made",
        T("Made", "Produzione"),
        FORMED,
        optional=True,
        assumes=HOT_FINISHED,
        blank=T("Not stated", "Non indicata"),
        when=When("family", HOLLOW, harmless=True),
    ),
    Number("count", T("Number", "Numero"), symbol="n", min=1, max=2, integer=True, default=1,
           when=When("family", PAIRED), assumes=SINGLE),
    Number("gap", T("Gap in a pair", "Distanza nella coppia"), mm, "s", min=0, max=1000, default=0,
           when=_OF_PAIRS, assumes=NO_GAP),
]  # fmt: skip
FAMILY_FIELDS = [Choice("family", T("Family", "Serie"), FAMILIES, sample="HEA"), *FAMILY_DETAILS]


_paired = lru_cache(maxsize=512)(shapes.pair)


class Profiles:
    """The job's family, in order of mass."""

    def __init__(self, v: Values, code: Code) -> None:
        self.v, self.code, self.name = v, code, v.word("family")
        self.made = str(v.get("made") or "hot")
        self.count = int(v.num("count")) if self.name in PAIRED else 1
        steel = read_steel(v, code)
        # A grade has no strength for the thickest profiles.
        self.profiles = [p for p in by_mass(self.name, self.made) if steel.covers(code, p.thickest)]

    def section(self, index: int) -> Section:
        section = built(self.profiles[index], self.made)
        return _paired(section, self.v.num("gap")) if self.count == 2 else section

    def as_typed(self, section: Section) -> dict[str, object]:
        """One of them as a job's `section`."""
        typed = {key: self.v.raw[key] for key in ("made", "count", "gap") if self.v.has(key) and self.v.get(key)}
        return {"shape": "catalogue", "name": (section.single or section).name, **typed}


class Family(Profiles):
    """The member in each profile."""

    def __init__(self, v: Values, member: Member, code: Code) -> None:
        super().__init__(v, code)
        self.member = member

    def candidate(self, index: int) -> Candidate:
        profile, section = self.profiles[index], self.section(index)
        # Here the keys of a section stand beside the member's.
        doubts = cold_formed_doubts(self.v.replaced(section=self.v), section, Bar.made_of)
        doubts = [replace(doubt, worse=lambda bar: bar.made_of(built(profile, "cold"))) for doubt in doubts]
        if self.member.may_twist:
            doubts += load_line_doubts(self.v, section, Bar.loaded_on)
        return Candidate(Bar(self.member, section, read_steel(self.v, self.code, section.thickest), self.code), doubts)

    def between(self, start: int, stop: int) -> list[Candidate]:
        return [self.candidate(index) for index in range(max(start, 0), min(stop, len(self.profiles)))]

    def worth_trying(self) -> Iterator[tuple[int, Candidate]]:
        """Those that are too light are passed over before their outline is built."""
        member, fyd = self.member, read_steel(self.v, self.code, 1).fy / self.code.gamma_M0.value
        moment = max(abs(member.My.value), abs(member.Mz.value))
        for index, profile in enumerate(self.profiles):
            # No lever arm is longer than the side of a square that holds the section.
            reach = self.count * max(profile.sizes) + (self.v.num("gap") if self.count == 2 else 0)
            if max(abs(member.N.value), 2 * moment / reach) <= LIMIT * self.count * area(profile, self.made) * fyd:
                yield index, self.candidate(index)
