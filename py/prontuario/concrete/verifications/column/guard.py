"""The general method on the whole column: the moments of coupled planes, and the guard on every other verdict."""

from collections.abc import Sequence

from prontuario.codes import columns as clauses
from prontuario.concrete.mechanics.column.capacity import Capacity
from prontuario.concrete.mechanics.column.general import General
from prontuario.concrete.mechanics.column.loadings import Bent, Carried, carry, creep_ratio
from prontuario.concrete.mechanics.column.member import AXES
from prontuario.concrete.verifications.column import methods
from prontuario.concrete.verifications.column.bending import NO_EQUILIBRIUM, Bending
from prontuario.text import T, Text
from prontuario.working import Q, Result
from prontuario.working.result import Answer
from prontuario.working.units import percent

_METHOD = "input.method"
_BY_GENERAL_METHOD = Answer(T("Check by the general method", "Verifica con il metodo generale"), {_METHOD: "general"})


def _bent(axes: Sequence[Bending]) -> dict[str, Bent]:
    return {
        b.a.axis: Bent(b.a["L0"].value, b.a["e_i"].value, b.a["phi_ef"].value, b.first.amounts, b.sense) for b in axes
    }


def can_buckle(axes: Sequence[Bending]) -> bool:
    return axes[0].a.member.N.value > 0 and not all(b.a.span.held for b in axes)


def carried_by(axes: Sequence[Bending], capacity: Capacity, precision: float = 1) -> Carried:
    """Unless a precision is asked, the share is only 1, the guarded share or 0: all that a verdict needs."""
    even = all(map(capacity.is_even, AXES))
    return carry(axes[0].a.member, _bent(axes), even=even, by_way_of=clauses.GUARDED_SHARE, precision=precision)


def _share(axes: Sequence[Bending], capacity: Capacity) -> Q:
    return Q(round(carried_by(axes, capacity, 0.004).share, 2), unit=percent)


def note_collapse(r: Result, axes: Sequence[Bending], capacity: Capacity) -> None:
    text = T(
        "By the general method there is no stable equilibrium beyond about {share} of the loads.",
        "Con il metodo generale non c'è un equilibrio stabile oltre il {share} circa dei carichi.",
    )
    r.w.heading(T("Collapse load", "Carico di collasso"))
    r.w.note(text.fill(share=_share(axes, capacity)), axes[0].a.code.cite(clauses.GENERAL_METHOD))


def by_general_method(
    axes: list[Bending], capacity: Capacity, carried: Carried | None = None
) -> tuple[list[Bending], Carried | None]:
    """For coupled planes. `carried` saves time where the guard has found it."""
    if can_buckle(axes):
        carried = carried or carried_by(axes, capacity)
        return _coupled_method(axes, carried), carried
    for bending in axes:
        bending.a.term("M_Ed_general", bending.first.M_end)
    return axes, None


def _coupled_method(axes: Sequence[Bending], carried: Carried) -> list[Bending]:
    """Writes the working, and gives each axis its moment."""
    a = axes[0].a
    a.w.note(T("General method, in both planes.", "Metodo generale, nei due piani."))
    methods.nonlinear_law(a)
    text = T(
        "Each section takes the strain plane that balances $N_Ed$, $M_y$ and $M_z$ together, so cracking about one "
        "axis softens the other. The equilibrium must be stable in both planes. Creep is the larger $φ_ef$, {phi}.",
        "In ogni sezione il piano di deformazione equilibra insieme $N_Ed$, $M_y$ e $M_z$: la fessurazione attorno a "
        "un asse riduce la rigidezza attorno all'altro. L'equilibrio deve essere stabile nei due piani. La legge usa "
        "il maggiore $φ_ef$, {phi}.",
    )
    a.note(text.fill(phi=Q(creep_ratio(a.member, _bent(axes)))), clauses.GENERAL_METHOD)
    if carried.share < 1:
        a.note(T("There is no such equilibrium under these loads.", "Con questi carichi tale equilibrio non esiste."))
    solved = []
    for b in axes:
        shape = None if b.a.span.held else carried.shapes.get(b.a.axis)
        if shape is not None:
            b.a.begin(T("General method", "Metodo generale"))
            methods.report_shape(b.a, b.first, shape)
        solved.append(b._replace(general=General(None, shape)))
    return solved


def guard(r: Result, axes: Sequence[Bending], capacity: Capacity, carried: Carried, *, explain: bool) -> None:
    """For a column that has passed so far. It adds no ratio. To `explain` takes a search for the share carried."""
    a = axes[0].a
    if carried.share == 1:
        return
    if a.member.method == "general":
        r.fail("stability", T("Stability", "Stabilità"), NO_EQUILIBRIUM, a.code.cite(clauses.GENERAL_METHOD))
    elif carried.share < clauses.GUARDED_SHARE:
        text = T(
            "The simplified check gives {ratio}, but by the general method the column carries only about {share} of "
            "the loads.",
            "La verifica semplificata dà {ratio}, ma con il metodo generale il pilastro porta solo il {share} circa "
            "dei carichi.",
        )
        text = text.fill(ratio=Q(r.utilisation or 0), share=_share(axes, capacity)) if explain else NO_EQUILIBRIUM
        leave_to_general_method(r, "general_method", text)
    else:
        text = T(
            "By the general method the column carries a little less than the loads, within our margin of 5 %.",
            "Con il metodo generale il pilastro porta poco meno dei carichi, entro il nostro margine del 5 %.",
        )
        r.warn("general_method_close", text)


def leave_to_general_method(r: Result, id: str, text: Text) -> None:
    r.leave_open(id, text, _METHOD, (_BY_GENERAL_METHOD,))
