"""Warnings on inputs that are overridden or unusual, and what is said of an effective length left out."""

from prontuario.checks.rc_column.reading import owner
from prontuario.codes.columns import LEAST_BETA, LEAST_FLEXIBILITY
from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.verifications.column.bending import Bending
from prontuario.jobs import Values
from prontuario.text import T, same
from prontuario.working import Answer, Q, Result
from prontuario.working.result import Assumption

_SWAYS = T(
    "A column that sways has no safe effective length. Say how its ends are held, or give $k_1$ and $k_2$.",
    "A nodi mobili non c'è una lunghezza libera a favore di sicurezza. Indica i vincoli, oppure $k_1$ e $k_2$.",
)
# By (5.16), rounded up, with k of 0.1 at a fixed foot and 1000 at a pin.
_SWAYING = (
    (1.5, T("fixed foot, $k_2$ ≤ 0.5", "incastro al piede, $k_2$ ≤ 0,5")),
    (1.9, T("stiff beams, $k$ ≤ 0.5", "travi rigide, $k$ ≤ 0,5")),
    (2.2, T("fixed and pinned", "incastro e cerniera")),
    (4, T("shallow beams, $k$ ≤ 3", "travi in spessore, $k$ ≤ 3")),
)


def ask_length(r: Result, v: Values, member: Member) -> None:
    """It was checked with the least β that it can have, so a fail stands and a pass does not."""
    unsaid = [axis for axis, span in member.spans.items() if span.unsaid and span.support == "unbraced"]
    if not unsaid or not member.N.value:
        return
    own = len(unsaid) == 1 or v.word("support") != "unbraced"
    fields = [f"input.{axis}.beta" for axis in unsaid] if own else ["input.beta"]
    label = same("$β$ = {beta}: {ends}")
    answers = (Answer(label.fill(beta=beta, ends=ends), dict.fromkeys(fields, beta)) for beta, ends in _SWAYING)
    r.leave_open("sway_length", _SWAYS, fields[0], tuple(answers))


def ask_force(r: Result, v: Values) -> None:
    """Nobody means a column to carry nothing."""
    if not v.has("N") and not v.has("loads"):
        text = T("The column has no axial force: give it.", "Il pilastro non ha sforzo normale: indicalo.")
        r.leave_open("no_axial_force", text, "input.N", (Answer(same("$N_Ed$ = 0"), {"input.N": 0}),))


def state_bracing(r: Result, member: Member) -> None:
    """A new form starts braced, so that is said beside the verdict until the job tells more of the frame."""
    if any(span.unsaid and span.support == "braced" for span in member.spans.values()):
        r.assumed.append(Assumption("input.support", T("no sway, $β$ = 1", "nodi fissi, $β$ = 1"), doubted=True))
    for axis in (axis for axis, span in member.spans.items() if span.borrowed):
        text = T("ends held alike about both axes", "stessi vincoli attorno ai due assi")
        r.assumed.append(Assumption(f"input.{axis}.beta", text))


def add_hints(r: Result, v: Values, axes: list[Bending]) -> None:
    for bending in axes:
        _on_length(r, v, bending)
    if isinstance(v.get("creep"), Q) and v.has("phi_ef"):
        text = T("$φ_ef$ is given, so $φ_∞$ is not used.", "È indicato $φ_ef$: $φ_∞$ non è usato.")
        r.warn("phi_ef_overrides", text, v.field("creep"))


def _on_length(r: Result, v: Values, bending: Bending) -> None:
    axis, span = bending.a.axis, bending.a.span
    for end, k in enumerate(bending.flexibilities, 1):
        if k < LEAST_FLEXIBILITY:
            text = T(
                "$k_{end}$ = {k} is used as it is, but real joints are not that stiff: 0.1 is the advised least.",
                "$k_{end}$ = {k} è usato com'è, ma nessun nodo reale è tanto rigido: si consiglia almeno 0,1.",
            )
            r.warn("flexibility", text.fill(end=end, k=k), owner(v, axis, f"k{end}").field(f"k{end}"))
    if not isinstance(span.restraint, Q):
        return
    typed = owner(v, axis, "beta")
    if typed.has("k1") or typed.has("k2"):
        text = T("$β$ is given, so $k_1$ and $k_2$ are not used.", "È indicato $β$: $k_1$ e $k_2$ non sono usati.")
        r.warn("beta_overrides", text, typed.field("beta"))
    least = LEAST_BETA[span.support]
    if span.restraint < least:
        text = T(
            "$β$ = {beta} is below {least}, which is what fully fixed ends give to such a column.",
            "$β$ = {beta} è minore di {least}, il valore di un pilastro di questo tipo con incastri perfetti.",
        )
        r.warn("beta_low", text.fill(beta=span.restraint, least=least), typed.field("beta"))
