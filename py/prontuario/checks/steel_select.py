"""`steel.select`: the lightest profile of a family that passes as a member."""

from collections.abc import Sequence
from functools import cache

from prontuario.checks.steel_inputs import STEEL, read_steel
from prontuario.checks.steel_member.figures import add_figures, draw_member_section
from prontuario.checks.steel_member.inputs import MEMBER_KEYS, MEMBER_PANELS, read_member
from prontuario.checks.steel_member.values import NAMES, add_values
from prontuario.codes import Code
from prontuario.jobs import Choice, Kind, Number, Panel, Values, When
from prontuario.present.wording import STATUS
from prontuario.steel import shapes
from prontuario.steel.catalogue import HOLLOW, families
from prontuario.steel.members.member import Member
from prontuario.steel.members.selection import Candidate, lightest, trial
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


@cache
def _by_mass(family: str, made: str) -> list[Section]:
    return sorted((profile.section(made) for profile in families()[family]), key=lambda section: section.A)


def _candidates(v: Values, code: Code) -> list[Candidate]:
    family = v.word("family")
    sections = _by_mass(family, v.word("made") if family in HOLLOW else "")
    if family == "L" and v.num("count") == 2:
        sections = [shapes.angle_pair(one, v.num("gap")) for one in sections]
    return [Candidate(section, read_steel(v, code, section.thickest)) for section in sections]


def run(v: Values, code: Code, r: Result) -> None:
    member, candidates = read_member(v, code), _candidates(v, code)
    if not (member.N.value or member.bent):
        text = T("Give an axial force or a moment to choose for.", "Indica uno sforzo normale o un momento.")
        raise v.error("N", text)
    index = lightest(member, candidates, code)
    if index is None:
        return _none_passes(r, v, member, candidates, code)
    chosen = candidates[index].section
    r.w.note(_chosen(v.word("family"), chosen.name))
    found = verify_member(r, member, *candidates[index], code)
    r.fact("name", chosen.name, _PROFILE, headline=True)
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
        near = candidates[max(index - _NEIGHBOURS, 0) : index + _NEIGHBOURS + 1]
        r.table(_neighbours(member, near, min(index, _NEIGHBOURS), code))
        r.links(_OPEN, [_link(v, candidate.section) for candidate in candidates[max(index - 1, 0) : index + 2]])
        add_figures(r, found)

    return r.later(compare)


def _chosen(family: str, name: str) -> Text:
    return T(
        "The {family} profiles were tried in order of mass. This is the working of {name}.",
        "I profili {family} sono stati provati in ordine di peso. Segue la verifica di {name}.",
    ).fill(family=family, name=name)


_OPEN = T("Open as a member", "Apri come asta")


def _none_passes(r: Result, v: Values, member: Member, candidates: Sequence[Candidate], code: Code) -> None:
    """The heaviest profile is worked in full, to show how far off the family is."""
    heaviest, shown = candidates[-1].section, Result()
    found = verify_member(shown, member, *candidates[-1], code)
    reason = T(
        "No {family} profile passes. The heaviest, {name}: {why} Try another family or steel, or add restraints.",
        "Nessun profilo {family} è verificato. Il più pesante, {name}: {why} Prova un'altra serie o un altro "
        "acciaio, oppure aggiungi dei ritegni.",
    ).fill(family=v.word("family"), name=heaviest.name, why=_why(shown))
    r.fail("selection", T("No profile passes", "Nessun profilo è verificato"), reason)
    r.w.lines += shown.w.lines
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
        governs = result.governing.label if result.governing else None
        rows.append([section.name.replace(" ", "\u00a0"), section.mass, ratio, STATUS[result.status], governs])
    note = T("It is the lightest of its family.", "È il più leggero della serie.")
    if marked:
        note = T("Why not {name}? {why}", "Perché non {name}? {why}")
        note = note.fill(name=near[marked - 1].section.name, why=_why(results[marked - 1]))
    columns = [
        Column(_PROFILE),
        Column(PROPERTIES["mass"].about, kg_per_m),
        Column(T("Ratio", "Sfrutt.")),
        Column(T("Verdict", "Esito")),
        Column(T("Governing check", "Verifica determinante")),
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
