"""Links that carry a section, typed once, to every other concrete check."""

from collections.abc import Mapping

from prontuario.concrete.mechanics.arrangement import face_steel
from prontuario.concrete.mechanics.kernel import Section
from prontuario.text import T
from prontuario.working import Link, Result
from prontuario.working.units import kN, kNm

Input = dict[str, object]

_TITLE = T("Take this section to another check", "Porta questa sezione in un'altra verifica")
_TAKE_EXISTING = ("rc.section", "rc.shear", "rc.column", "rc.existing")


def link_onward(
    r: Result,
    source: str,
    typed: Mapping[str, object],
    section: Section,
    N: float = 0,
    My: float = 0,
    Mz: float = 0,
    *,
    existing: bool = False,
) -> None:
    """Offer every concrete kind but `source`. `typed` is what `section_input` gives; actions are in N and mm."""

    def offer() -> None:
        links = _links(source, typed, section, N, My, Mz)
        r.links(_TITLE, [link for link in links if not existing or link.kind in _TAKE_EXISTING])

    r.later(offer)


def _links(source: str, typed: Mapping[str, object], section: Section, N: float, My: float, Mz: float) -> list[Link]:
    hoops = typed.get("stirrups")
    hoops = hoops if isinstance(hoops, Mapping) else {}
    typed = tied = {key: value for key, value in typed.items() if key != "stirrups"}
    hooped = {key: value for key, value in typed.items() if key != "net_concrete"}
    if hoops and section.cage and section.cage.by_face:
        # Where there are no stirrups to set the bars in, their diameter must.
        typed = {"stirrup_dia": hoops["dia"], **typed}
    # Service and ultimate actions come from different combinations, so neither stands in for the other.
    actions = {} if source == "rc.service" else _given(N=N / kN.size, My=My / kNm.size, Mz=Mz / kNm.size)
    axial = {"N": actions["N"]} if "N" in actions else {}
    bending = {"My": actions["My"]} if "My" in actions else {}
    outline = typed["section"]
    shape = outline if isinstance(outline, Mapping) else {}
    name = str(shape.get("shape")).strip().lower()
    materials: Input = {key: typed[key] for key in ("concrete", "rebar", "exposure") if key in typed}
    h = section.outline.z_max - section.outline.z_min
    face = "top" if My < 0 else "bottom"

    ultimate = T("Ultimate bending", "Pressoflessione allo SLU")
    if not actions.keys() & {"My", "Mz"}:
        ultimate = T("Ultimate bending: add the actions", "Pressoflessione allo SLU: aggiungi le azioni")
    service = T("Stresses and cracks: add the service actions", "Tensioni e fessure: aggiungi le azioni di esercizio")
    shear = T("Shear: add $V_Ed$ and the stirrups", "Taglio: aggiungi $V_Ed$ e le staffe")
    column = T("Column: add length and loads", "Pilastro: aggiungi lunghezza e carichi")
    web, pillar = hooped | axial, tied | (axial if N > 0 else {})
    if hoops:
        shear = T("Shear: add $V_Ed$", "Taglio: aggiungi $V_Ed$")
        web["stirrups"] = {key: hoops[key] for key in ("dia", "s", "legs") if key in hoops}
        pillar["stirrups"] = {key: hoops[key] for key in ("dia", "s", "legs", "legs_y") if key in hoops}
    if bending and face_steel(section, face):
        web["tension"] = face
    links = [
        Link(ultimate, "rc.section", {**typed, **actions}),
        Link(service, "rc.service", typed),
        Link(shear, "rc.shear", web),
        Link(column, "rc.column", pillar),
    ]
    if name in ("rect", "t"):
        design = T("Design the bars for $M_y$ alone", "Progetta l'armatura per il solo $M_y$")
        if not bending:
            design = T("Design for bending: add the moment", "Progetto a flessione: aggiungi il momento")
        sizes = _given(h=h) | _design_cover(typed, section, face)
        links.append(Link(design, "rc.design", {"b": shape["b"], **sizes, **materials, **bending}))
    if name != "polygon" and not shape.get("d_inner") and section.bars.dia.all():
        is_column = name == "circle" or (name == "rect" and (N > 0 or source == "rc.column"))
        if not hoops and section.cage and section.cage.stirrup_dia and "stirrup_dia" in hooped:
            # Left beside the hoops, it would refuse thicker ones from a folded field.
            hoops = {"dia": hooped["stirrup_dia"]}
            hooped = {key: value for key, value in hooped.items() if key != "stirrup_dia"}
        links += _seismic_links(hooped | axial | {"stirrups": hoops}, "column" if is_column else "beam")
    return [link for link in links if link.kind != source]


def _seismic_links(hooped: Input, member: str) -> list[Link]:
    new = T(
        "Seismic ductility and detailing: add the building's data",
        "Duttilità e dettagli sismici: aggiungi i dati dell'edificio",
    )
    old = T(
        "Existing member in an earthquake: add the shear span",
        "Elemento esistente sotto sisma: aggiungi la luce di taglio",
    )
    built = {key: value for key, value in hooped.items() if key != "exposure"}
    return [Link(new, "rc.seismic", {"member": member, **hooped}), Link(old, "rc.existing", built)]


def _given(**amounts: float) -> Input:
    """As a person would type them: six figures, and no zeros."""
    figures = {key: float(f"{amount:.6g}") for key, amount in amounts.items() if amount}
    return {key: int(x) if x.is_integer() else x for key, x in figures.items()}


def _design_cover(typed: Mapping[str, object], section: Section, face: str) -> Input:
    """The cover of bars by face; of others, `c` to the centroid of the stretched ones."""
    if section.cage and section.cage.by_face:
        return {key: typed[key] for key in ("cover", "stirrup_dia") if key in typed}
    steel, h = face_steel(section, face), section.outline.z_max - section.outline.z_min
    return _given(c=round(h - steel[1], 1)) if steel and steel[1] > h / 2 else {}
