"""A column's stirrups, and reading them."""

from dataclasses import replace

from prontuario.concrete.mechanics.column.member import Member, Ties
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.column.ties import spacing_at_ends
from prontuario.inputs.concrete import STIRRUPS, read_section
from prontuario.jobs import Doubted, Group, Number, Other, Safe, Situation, Stated, Values
from prontuario.text import T, Text, same
from prontuario.working import Answer, Doubt, Q
from prontuario.working.units import mm


def _legs(key: str, label: Text, symbol: str, help: Text) -> Number:
    # More legs are designed, not offered.
    sort = Safe([Other(same("2"), 2)], lambda _: False)
    return Number(
        key, label, symbol=symbol, min=2, max=100, integer=True, default=2, help=help, rare=True, assumes=sort
    )


def _closer_at_ends(at: Situation) -> list[Other]:
    s, most = at.here.num("s"), None if at.code.is_ntc else spacing_at_ends(at.code, read_section(at.v))
    if not most or s <= most:
        return []
    worse = T("they keep the same spacing there", "lì il passo resta lo stesso")
    return [
        Other(T("{s} mm at the ends", "{s} mm agli estremi").fill(s=most), most),
        Other(T("{s} mm throughout", "{s} mm ovunque").fill(s=s), s, worse),
    ]


_SPACING = STIRRUPS.fields["s"]
TIES = Group(
    "stirrups",
    STIRRUPS.label,
    [
        STIRRUPS.fields["dia"],
        _SPACING,
        replace(
            _SPACING,
            key="s_ends",
            label=T("Spacing at the ends", "Passo agli estremi"),
            optional=True,
            sample=None,
            rare=True,
            help=T(
                "Over the section's larger side from a beam or a slab. The shear takes the wider spacing.",
                "Per un tratto pari al lato maggiore da travi e solai. A taglio conta il passo più largo.",
            ),
            assumes=Doubted(
                T("stirrups closer at the ends", "staffe infittite agli estremi"), _closer_at_ends, _closer_at_ends
            ),
        ),
        _legs("legs", T("Legs along z", "Bracci lungo z"), "n_z", T("For bending about y.", "Per la flessione su y.")),
        _legs(
            "legs_y", T("Legs along y", "Bracci lungo y"), "n_y", T("For bending about z.", "Per la flessione su z.")
        ),
    ],
    optional=True,
    assumes=Stated(
        T("the code's least stirrups", "staffe minime di norma"), [Other(same("Ø8/150"), {"dia": 8, "s": 150})]
    ),
)


def spacing_doubts(v: Values) -> list[Doubt[Member]]:
    """Drawings give the spacing in centimetres, and read as millimetres it would multiply the steel by ten."""
    assert isinstance(_SPACING, Number)
    given = v.group("stirrups") if v.has("stirrups") else None
    bare = [
        key for key in ("s", "s_ends") if given and given.has(key) and not str(given.raw[key]).strip()[-1].isalpha()
    ]
    small = {key: given.num(key) for key in bare if given and given.num(key) < _SPACING.cm_below}
    if not small:
        return []

    def in_cm(member: Member) -> Member:
        assert member.ties
        ties, meant = member.ties, {key: Q(10 * s, "s", mm) for key, s in small.items()}
        return replace(member, ties=ties._replace(s=meant.get("s", ties.s), s_ends=meant.get("s_ends", ties.s_ends)))

    key, s = next(iter(small.items()))
    answers = tuple(
        Answer(
            same("{s} {unit}").fill(s=s, unit=unit), {f"input.stirrups.{k}": f"{x:g} {unit}" for k, x in small.items()}
        )
        for unit in ("cm", "mm")
    )
    question = T("The stirrups' spacing is read as {s} mm.", "Il passo delle staffe è letto come {s} mm.").fill(s=s)
    supposing = T("it is in centimetres", "è in centimetri")
    return [Doubt("spacing_in_cm", question, supposing, f"input.stirrups.{key}", in_cm, answers, only_weakens=True)]


def read_ties(v: Values, section: Section) -> Ties | None:
    if not v.has("stirrups"):
        return None
    given, outline = v.group("stirrups"), section.outline
    ties = Ties(given.q("dia"), given.q("s"), {"y": given.q("legs"), "z": given.q("legs_y")}, given.maybe("s_ends"))
    for key in ("s", "s_ends"):
        if given.has(key) and given.q(key) <= ties.dia:
            raise given.error(key, T("The stirrups overlap at this spacing.", "Con questo passo le staffe si toccano."))
    for key, side in (("legs", outline.y_max - outline.y_min), ("legs_y", outline.z_max - outline.z_min)):
        if given.q(key) * ties.dia >= side:
            raise given.error(
                key, T("These legs do not fit in the section.", "Questi bracci non stanno nella sezione.")
            )
    return ties
