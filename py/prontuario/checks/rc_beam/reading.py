"""From the job's values to a concrete beam, with each fault at its field."""

from typing import cast

from prontuario.codes import Code
from prontuario.codes.concrete import USUAL_COVER
from prontuario.codes.concrete_beams import AUTO, UNIT_WEIGHT, USUAL_C, USUAL_EXPOSURE
from prontuario.concrete.mechanics.beam.bars import (
    HANGERS,
    NEXT_LAYER,
    NO_BARS,
    NONE,
    Reinforcement,
    Row,
    Slot,
    hogged_nodes,
)
from prontuario.concrete.mechanics.beam.cut import cut_of
from prontuario.concrete.mechanics.beam.shape import Shape
from prontuario.concrete.mechanics.design.layouts import Covering
from prontuario.concrete.verifications.beam.member import infer_member
from prontuario.concrete.verifications.beam.subject import RcBeam
from prontuario.concrete.verifications.creep_steps import CREEP, SHRINKAGE
from prontuario.concrete.verifications.shear.member import Member
from prontuario.concrete.verifications.shear.web import Stirrups
from prontuario.geometry.bars import clear_gaps
from prontuario.geometry.cage import Misfit
from prontuario.inputs.beams import read_beam, read_loads, with_own_weight
from prontuario.inputs.concrete import (
    bar_text,
    read_concrete,
    read_cover,
    read_exposure,
    read_minima,
    read_rebar,
    read_stirrups,
)
from prontuario.inputs.concrete.shapes import read_outline
from prontuario.jobs import Unreadable, Values
from prontuario.statics import Beam
from prontuario.text import T
from prontuario.working import Q, Result
from prontuario.working.units import mm2, permille

_COUNTS = {
    "bottom": T("Give one row for all, or one for each span: {n}.", "Indica una sola fila, o una per campata: {n}."),
    "top": T(
        "Give one row for all, or one for each inner or fixed support: {n}.",
        "Indica una sola fila, o una per ogni appoggio interno o incastro: {n}.",
    ),
}
_TOP_UNUSED = T(
    "This beam has no inner or fixed support, so these bars are not counted. Its top row is the hangers.",
    "La trave non ha appoggi interni né incastri: queste barre non sono considerate. La fila superiore è quella dei "
    "reggistaffa.",
)
_COVER_UNUSED = T("$c$ is given, so the cover is not used.", "È indicato $c$, quindi il copriferro non è usato.")
_STIRRUP_UNUSED = T(
    "The bars are placed by $c$, so this diameter is not used.",
    "Le barre sono posizionate con $c$, quindi questo diametro non è usato.",
)
_NO_ROOM = T(
    "This distance from the faces leaves no room for the bars in this section.",
    "Questa distanza dai lembi non lascia posto alle barre in questa sezione.",
)
_OVERLAP = T(
    "These bars do not fit side by side. Use fewer and larger ones, or two layers, as in 4Ø20 & 2Ø20.",
    "Queste barre non stanno affiancate. Usane meno e più grosse, o due strati, come in 4Ø20 & 2Ø20.",
)
_TOO_MUCH = T("The bars take up more than the whole section.", "Le barre occupano più della sezione.")


WITHIN, SPREAD = "effective", "flange"

_KEPT = 15
_read: list[tuple[Values, RcBeam]] = []


def beam_of(v: Values, code: Code) -> RcBeam:
    """The declarations of one job ask for it many times, so the last few are kept."""
    return next((s for values, s in _read if values is v), None) or read_rc_beam(v, code, Result())


def read_rc_beam(v: Values, code: Code, r: Result) -> RcBeam:
    r.w.heading(T("Loads", "Carichi"))
    beam, sizes = read_beam(v), v.group("section")
    A = Q(read_outline(sizes).area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))
    loads = with_own_weight(v, beam, read_loads(v, beam, r), A, UNIT_WEIGHT, r.w)
    b, h = sizes.num("b"), sizes.num("h")
    shape = Shape(b, h, sizes.num("bf"), sizes.num("hf")) if sizes.case == "T" else Shape(b, h, b, 0.0)
    stirrups = read_stirrups(v, b)
    covering = _read_covering(v, r, stirrups)
    if v.has("top") and not hogged_nodes(beam):
        r.warn("top_unused", _TOP_UNUSED, v.field("top"))
    typed = _read_rows(v, beam)
    bars = Reinforcement({slot: row for slot, (row, _) in typed.items()}, v.num("top_length"))
    bottom = [row for slot, row in bars.rows.items() if slot.key == "bottom"]
    exposure = read_exposure(v)
    creep = None if v.get("creep") == AUTO else Q(v.num("creep"), "φ", about=CREEP)
    shrinkage = None if v.get("shrinkage") == AUTO else Q(v.num("shrinkage"), "ε_cs", permille, SHRINKAGE)
    s = RcBeam(
        *(beam, loads, code, shape, read_concrete(v, code), read_rebar(v, code), covering, bars, stirrups),
        cot_theta=v.maybe("cot_theta"),
        minima=read_minima(v),
        exposure=exposure,
        limits=exposure or USUAL_EXPOSURE,
        partitions=v.flag("partitions"),
        creep=creep,
        shrinkage=shrinkage,
        member=Member(str(v.get("member") or infer_member(shape, bottom)), v.has("member")),
        held=v.flag("held"),
        cover_given=v.has("cover") or v.has("c"),
        spread=v.get("top_spread") == SPREAD,
    )
    _refuse_misfits(v, s, {slot: key for slot, (_, key) in typed.items()})
    _read[:] = [*_read[-_KEPT:], (v, s)]
    return s


def _read_covering(v: Values, r: Result, stirrups: Stirrups | None) -> Covering:
    covering = Covering(USUAL_COVER, stirrups.dia.value if stirrups else 0.0, v.num("c") if v.has("c") else USUAL_C)
    if v.has("cover") and v.has("c"):
        r.warn("cover_unused", _COVER_UNUSED, v.field("cover"))
    elif v.has("cover"):
        cover, stirrup = read_cover(v)
        covering = Covering(cover, stirrup if stirrups or v.has("stirrup_dia") else 0.0, None)
    if v.has("stirrup_dia") and covering.c is not None:
        r.warn("stirrup_unused", _STIRRUP_UNUSED, v.field("stirrup_dia"))
    return covering


def parse_face(typed: str) -> Row:
    """One layer, or two with the outer one first."""
    layers = [bar_text.parse_row(part) for part in typed.split(NEXT_LAYER)]
    if len(layers) > 2:
        raise Unreadable(T("A face takes at most two layers.", "Un lembo ammette al massimo due strati."))
    outer, *inner = (Row(tuple(diameters), pitch) for diameters, pitch in layers)
    return outer._replace(inner=inner[0]) if inner else outer


def parse_top(typed: str) -> Row:
    return NO_BARS if typed.casefold() in (NONE, "nessuna", "nessuno") else parse_face(typed)


def _read_rows(v: Values, beam: Beam) -> dict[Slot, tuple[Row, str]]:
    """Each slot's row, and the key that gave it."""

    def row(parsed: object) -> Row:
        return cast("Row", parsed)

    rows = {HANGERS: (row(v.get("hangers"))._replace(assumed=not v.has("hangers")), "hangers")}
    for key, places in (("bottom", list(range(len(beam.spans)))), ("top", hogged_nodes(beam))):
        given = v.get(key)
        if isinstance(given, list) and places and len(given) != len(places):
            raise v.error(key, _COUNTS[key].fill(n=len(places)))
        for n, at in enumerate(places):
            if isinstance(given, list):
                rows[Slot(key, at)] = row(given[n]), f"{key}.{n}"
            else:
                rows[Slot(key, at)] = rows[HANGERS] if given is None else (row(given), key)
    return rows


def _refuse_misfits(v: Values, s: RcBeam, keys: dict[Slot, str]) -> None:
    """As in a section, bars by face may not overlap. Those placed by `c`, or crowded into a flange, fail instead."""
    distance = "c" if v.has("c") else "cover"
    for stretch in {s.bars.of(stretch): stretch for stretch in s.bars.stretches(s.beam)[::-1]}.values():
        rows = s.bars.of(stretch)
        for slot, row in zip(stretch.slots, rows, strict=True):
            if (count := round(sum(layer.bars_in(s.shape.bf) for layer in row.layers))) > bar_text.MOST_BARS:
                raise v.error(keys[slot], bar_text.TOO_MANY.fill(most=bar_text.MOST_BARS, n=count))
        try:
            cut = cut_of(s.shape, s.covering, rows, s.concrete, s.rebar)
        except Misfit:
            raise v.error(distance, _NO_ROOM) from None
        if min(cut.d) <= s.shape.h / 2:
            raise v.error(distance, _NO_ROOM)
        if sum(cut.As) >= s.shape.area:
            raise v.error(keys[stretch.slots[cut.As[1] > cut.As[0]]], _TOO_MUCH)
        for slot, groups in zip(stretch.slots, cut.groups, strict=True):
            if any(group.face and clear_gaps(group.bars).min() < -1e-6 for group in groups):
                raise v.error(keys[slot], _OVERLAP)
