"""`steel.select`: the lightest profile of a family that passes as a member."""

from collections.abc import Iterator, Sequence
from functools import cache

from prontuario.checks.steel_inputs import STEEL, read_steel
from prontuario.checks.steel_member.figures import add_figures, draw_member_section
from prontuario.checks.steel_member.inputs import MEMBER_KEYS, MEMBER_PANELS, read_member
from prontuario.checks.steel_member.values import NAMES, add_values
from prontuario.codes import Code
from prontuario.jobs import Choice, Kind, Number, Panel, Values, When
from prontuario.present.wording import STATUS
from prontuario.steel import shapes
from prontuario.steel.catalogue import HOLLOW, Profile
from prontuario.steel.members.member import Member
from prontuario.steel.members.selection import Candidate, by_mass, lightest, trial
from prontuario.steel.members.verification import verify_member
from prontuario.steel.properties import PROPERTIES, quantity
from prontuario.steel.section import Section
from prontuario.text import T, Text, literal, same
from prontuario.working import Column, Link, Result, Table
from prontuario.working.figures import Cell
from prontuario.working.units import kg_per_m, mm

_NEIGHBOURS = 2
_PROFILE = T("Profile", "Profilo")
_FAMILIES = {
    **{name: same(name) for name in ("IPE", "HEA", "HEB", "HEM", "UPN", "UPE")},
    "L": T("Angles", "Angolari"),
    "SHS": T("Square hollow (SHS)", "Tubi quadri (SHS)"),
    "RHS": T("Rectangular hollow (RHS)", "Tubi rettangolari (RHS)"),
    "CHS": T("Round hollow (CHS)", "Tubi tondi (CHS)"),
}
_OF_ANGLES = When("family", ("L",), harmless=True)
_FAMILY = [
    Choice("family", T("Family", "Serie"), _FAMILIES, sample="HEA"),
    Choice(
        "made",
        T("Made", "Produzione"),
        {"hot": T("Hot-finished", "A caldo"), "cold": T("Cold-formed", "A freddo")},
        default="hot",
        when=When("family", HOLLOW, harmless=True),
    ),
    Number("count", T("Number of angles", "Numero di angolari"), symbol="n", min=1, max=2, integer=True, default=1,
           when=When("family", ("L",))),
    Number("gap", T("Gap in a pair", "Distanza nella coppia"), mm, "s", min=0, max=1000, default=0,
           when=_OF_ANGLES),
]  # fmt: skip


class _Family:
    """The profiles in order of mass, each built only when it is asked for."""

    def __init__(self, v: Values, code: Code) -> None:
        self.v, self.code, self.name = v, code, v.word("family")
        self.made = v.word("made") if self.name in HOLLOW else "hot"
        self.profiles = by_mass(self.name, self.made)

    def candidate(self, index: int) -> Candidate:
        section = _built(self.profiles[index], self.made)
        if self.name == "L" and self.v.num("count") == 2:
            section = shapes.angle_pair(section, self.v.num("gap"))
        return Candidate(section, read_steel(self.v, self.code, section.thickest))

    def between(self, start: int, stop: int) -> Iterator[Candidate]:
        return map(self.candidate, range(max(start, 0), min(stop, len(self.profiles))))


_built = cache(Profile.section)


def run(v: Values, code: Code, r: Result) -> None:
    member, family = read_member(v, code), _Family(v, code)
    if not (member.N.value or member.bent):
        text = T("Give an axial force or a moment to choose for.", "Indica uno sforzo normale o un momento.")
        raise v.error("N", text)
    index = lightest(member, family.between(0, len(family.profiles)), code)
    if index is None:
        return _none_passes(r, v, member, family.candidate(-1), code)
    chosen, steel = family.candidate(index)
    r.w.note(_chosen(family.name, chosen.name))
    found = verify_member(r, member, chosen, steel, code)
    r.fact("name", (chosen.single or chosen).name, _PROFILE, literal(chosen.name), headline=True)
    r.value("mass", quantity(chosen, "mass"), headline=True)
    add_values(r, found, headlines=2)
    if r.status == "incomplete":
        text = T(
            "No profile of this family passes outright. {name} is the lightest that does not fail what was checked.",
            "Nessun profilo della serie è pienamente verificato. {name} è il più leggero che supera "
            "le verifiche svolte.",
        )
        r.warn("none_complete", text.fill(name=chosen.name))
    draw_member_section(r, found)

    def compare() -> None:
        near = list(family.between(index - _NEIGHBOURS, index + _NEIGHBOURS + 1))
        r.table(_neighbours(member, near, min(index, _NEIGHBOURS), code))
        others = [candidate.section for candidate in family.between(index - 1, index + 2)]
        others.sort(key=lambda other: other.name != chosen.name)
        r.links(_OPEN, [_link(v, section) for section in others], in_place=True)
        add_figures(r, found)

    return r.later(compare)


def _chosen(family: str, name: str) -> Text:
    return T(
        "The {family} profiles were tried in order of mass. This is the working of {name}.",
        "I profili {family} sono stati provati in ordine di peso. Segue la verifica di {name}.",
    ).fill(family=family, name=name)


_OPEN = T("Open as a member", "Apri come asta")


def _none_passes(r: Result, v: Values, member: Member, last: Candidate, code: Code) -> None:
    """The heaviest profile is worked in full, to show how far off the family is."""
    heaviest, shown = last.section, Result()
    found = verify_member(shown, member, *last, code)
    reason = T(
        "No {family} profile passes. The heaviest, {name}: {why} Try another family or steel, or add restraints.",
        "Nessun profilo {family} è verificato. Il più pesante, {name}: {why} Prova un'altra serie o un altro "
        "acciaio, oppure aggiungi dei ritegni.",
    ).fill(family=v.word("family"), name=heaviest.name, why=_why(shown))
    r.fail("selection", T("No profile passes", "Nessun profilo è verificato"), reason)
    r.w.lines += shown.w.lines
    r.unchecked += shown.unchecked
    r.absent("name", "", _PROFILE, headline=True)
    r.absent("mass", PROPERTIES["mass"].symbol, PROPERTIES["mass"].about)
    add_values(shown, found, headlines=0)
    for name in NAMES:
        r.absent(name, shown.values[name].symbol, shown.values[name].about)
    draw_member_section(r, found)
    r.links(_OPEN, [_link(v, heaviest)])


def _why(result: Result) -> Text:
    """What keeps a profile from passing."""
    check = result.governing
    if result.status == "incomplete" or check is None:
        gap = next(remark.text for remark in result.unchecked if remark.governs)
        return T("not checked, and could govern: {gap}", "esclusa, ma può essere determinante: {gap}").fill(gap=gap)
    if check.ratio is None:
        return check.reason or check.label
    return T("“{check}” gives {ratio} > 1.", "«{check}» dà {ratio} > 1.").fill(
        check=check.label, ratio=max(round(check.ratio, 3), 1.001)
    )


def _neighbours(member: Member, near: Sequence[Candidate], marked: int, code: Code) -> Table:
    results = [trial(member, candidate, code) for candidate in near]
    rows: list[list[Cell]] = []
    for (section, _), result in zip(near, results, strict=True):
        ratio = result.utilisation and round(result.utilisation, 3)
        rows.append([section.name.replace(" ", "\u00a0"), section.mass, ratio, STATUS[result.status]])
    note = T("It is the lightest of its family.", "È il più leggero della serie.")
    if marked:
        note = T("Why not {name}? {why}", "Perché non {name}? {why}")
        note = note.fill(name=near[marked - 1].section.name, why=_why(results[marked - 1]))
    columns = [
        Column(_PROFILE),
        Column(PROPERTIES["mass"].about, kg_per_m),
        Column(T("Ratio", "Sfrutt.")),
        Column(T("Verdict", "Esito")),
    ]
    return Table(T("The profile and its neighbours", "Il profilo e i suoi vicini"), columns, rows, marked, note)


def _link(v: Values, section: Section) -> Link:
    typed = {key: v.raw[key] for key in ("made", "count", "gap") if v.has(key) and v.get(key)}
    profile = {"shape": "catalogue", "name": (section.single or section).name, **typed}
    carried = {key: v.raw[key] for key in ("steel", *MEMBER_KEYS) if v.has(key)}
    return Link(literal(section.name), "steel.member", {"section": profile, **carried})


KIND = Kind(
    "steel.select",
    T("Choose a profile", "Scelta del profilo"),
    T(
        "The lightest profile of a family that passes as a strut, a beam or a column.",
        "Il profilo più leggero di una serie che risulta verificato come asta compressa, inflessa o pressoinflessa.",
    ),
    [Panel(_PROFILE, [*_FAMILY, STEEL]), *MEMBER_PANELS],
    run,
)
