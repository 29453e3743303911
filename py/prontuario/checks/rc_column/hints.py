"""Warnings on inputs that are overridden or unusual."""

from prontuario.checks.rc_column.inputs import owner
from prontuario.codes.columns import LEAST_BETA, LEAST_FLEXIBILITY
from prontuario.concrete.verifications.column.bending import Bending
from prontuario.jobs import Values
from prontuario.text import T
from prontuario.working import Q, Result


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
