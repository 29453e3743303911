"""The limits on stresses and cracks that a code sets for one combination, and those that it leaves to another."""

from prontuario.codes import service as clauses
from prontuario.codes.concrete import THIN_SLAB_SHARE
from prontuario.codes.service import CHARACTERISTIC, CONCRETE_SHARE, FREQUENT, QUASI_PERMANENT, STEEL_SHARE
from prontuario.concrete.verifications.cover import cover_suits
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima
from prontuario.concrete.verifications.service.conditions import IN_PLACE, Conditions, exposure_doubts, is_thin
from prontuario.concrete.verifications.service.cracks import W_K, Crack, crack_width
from prontuario.concrete.verifications.service.stresses import StageTwo
from prontuario.concrete.verifications.service.tension_zone import is_regular
from prontuario.text import T, Text
from prontuario.working import Q, Result
from prontuario.working.doubts import settle
from prontuario.working.result import Answer
from prontuario.working.units import MPa, mm

_W_MAX = T("Limit on the crack width", "Apertura limite delle fessure")
_CONCRETE = T("Concrete stress", "Tensione nel calcestruzzo")
_STEEL = T("Stress in the bars", "Tensione nelle barre")
_AT_BARS = T("Crack width at the bars", "Apertura delle fessure presso le barre")
_CONCRETE_LIMIT = T("Limit on the concrete's stress", "Tensione limite nel calcestruzzo")
_STEEL_LIMIT = T("Limit on the bars' stress", "Tensione limite nelle barre")
_CREEPS = T("Beyond 0.45 $f_ck$ creep is not linear.", "Oltre 0,45 $f_ck$ la viscosità non è più lineare.")
_NO_LIMIT = T(
    "$σ_c$ ≤ 0.6 $f_ck$, which the Eurocode asks only in exposure classes XD, XF and XS. Here $σ_c$ is {share} $f_ck$.",
    "$σ_c$ ≤ 0,6 $f_ck$, che l'Eurocodice chiede solo nelle classi di esposizione XD, XF e XS. Qui $σ_c$ vale {share} "
    "$f_ck$.",
)


def check_limits(r: Result, m: MaterialSteps, stresses: StageTwo, conditions: Conditions) -> None:
    r.absent("w_k", "w_k", W_K)
    r.absent("w_max", "w_max", _W_MAX)
    if stresses.sigma_c > m.fck or _steel_stress(stresses) > m.fyk:
        text = T(
            "Stage II stresses pass the strength of a material: the section is not linear, and they are only nominal.",
            "Le tensioni in stadio II superano la resistenza di un materiale: la sezione non è lineare e sono solo "
            "nominali.",
        )
        r.warn("not_linear", text)
    if not conditions.combination:
        text = T(
            "Stress limits and crack width: choose a combination to check them.",
            "Limiti di tensione e apertura delle fessure: scegli una combinazione per verificarli.",
        )
        r.skip("limits", text)
        return

    def check(trial: Result, given: Conditions) -> None:
        _verify(trial, MaterialSteps(trial.w, m.code, m.concrete, m.rebar), stresses, given)

    _verify(r, m, stresses, conditions)
    _other_combinations(r, m, stresses, conditions.combination, conditions.exposure)
    settle(r, conditions, exposure_doubts(m.code, conditions, _harshest(m, stresses)), check)


def _harshest(m: MaterialSteps, stresses: StageTwo) -> str:
    """The cover is taken to suit the exposure, so a thin one rules out the classes beyond an ordinary building's."""
    suits = cover_suits(m, stresses.cracked.model.section, clauses.HARSHEST_EXPOSURE, Minima())
    return clauses.HARSHEST_EXPOSURE if suits else clauses.COASTAL_EXPOSURE


def _verify(r: Result, m: MaterialSteps, stresses: StageTwo, conditions: Conditions) -> None:
    if conditions.combination != FREQUENT:
        verify_concrete_stress(r, m, stresses, conditions, _CONCRETE)
    if conditions.combination == CHARACTERISTIC:
        r.w.heading(_STEEL)
        verify_steel_stress(r, m, stresses)
    r.w.heading(W_K)
    verify_crack(r, m, stresses, conditions.combination, conditions.exposure)


def _steel_stress(stresses: StageTwo) -> Q:
    return max(abs(stresses.sigma_s), abs(stresses.sigma_s_pushed))


def verify_concrete_stress(
    r: Result, m: MaterialSteps, stresses: StageTwo, conditions: Conditions, heading: Text | None = None
) -> None:
    combination, exposure, cast = conditions
    if combination == CHARACTERISTIC and not clauses.limits_characteristic_compression(m.code, exposure):
        share = stresses.sigma_c.value / m.concrete.fck
        r.skip("concrete_stress", _NO_LIMIT.fill(share=round(share, 3)), governs=share > 1)
        return
    if heading:
        r.w.heading(heading)
    clause, formula = m.code.cite(clauses.STRESSES), CONCRETE_SHARE[combination] * m.fck
    if cast == IN_PLACE and is_thin(m, stresses):
        formula = THIN_SLAB_SHARE * formula
    limit = r.w.let("σ_c,lim", formula, MPa, about=_CONCRETE_LIMIT, clause=clause)
    reason = _CREEPS if combination == QUASI_PERMANENT else None
    r.verify("concrete_stress", _CONCRETE, stresses.sigma_c / limit, clause, reason)


def verify_steel_stress(r: Result, m: MaterialSteps, stresses: StageTwo) -> None:
    clause = m.code.cite(clauses.STRESSES)
    limit = r.w.let("σ_s,lim", STEEL_SHARE * m.fyk, MPa, about=_STEEL_LIMIT, clause=clause)
    r.verify("steel_stress", _STEEL, _steel_stress(stresses) / limit, clause)


def verify_crack(r: Result, m: MaterialSteps, stresses: StageTwo, combination: str, exposure: str) -> None:
    clause, asked = clauses.cite_crack_limit(m.code), clauses.limits_cracks(m.code, combination)
    crack = crack_width(m, stresses, lasting=combination == QUASI_PERMANENT)
    limit = clauses.crack_limit(m.code, combination, exposure)
    w_max = None if limit is None else r.value("w_max", r.w.given("w_max", limit, mm, about=_W_MAX, clause=clause))
    if isinstance(crack, Text):
        text = T(
            "Crack width: the formula does not apply, as {why}.",
            "Apertura delle fessure: la formula non vale, perché {why}.",
        )
        r.w.note(text.fill(why=crack))
        if asked:
            r.leave_open("crack_width", text.fill(why=crack), "input.rebar" if m.rebar.plain else "input.bars")
        else:
            r.skip("crack_width", text.fill(why=crack))
        return
    r.value("w_k", crack.w_k, headline=True)
    _qualify(r, m, stresses, crack, w_max)
    if w_max is not None:
        advice = T(
            "Add steel, or use more and thinner bars.", "Aumenta l'armatura, o usa più barre di diametro minore."
        )
        r.verify("crack_width", W_K, crack.w_k / w_max, clause, advice)
    elif asked:
        text = T(
            "The limit on the crack width: choose an exposure class.",
            "Il limite di apertura delle fessure: scegli una classe di esposizione.",
        )
        if exposure:
            text = T(
                "The limit on the crack width: the Eurocode gives none for {exposure}. Use an XC, XD or XS class.",
                "Il limite di apertura delle fessure: l'Eurocodice non ne dà per {exposure}. Usa una classe XC, XD "
                "o XS.",
            ).fill(exposure=exposure)
        r.skip("crack_width", text)
        if not r.checks:
            _verify_mildest(r, m, crack, combination)


def _verify_mildest(r: Result, m: MaterialSteps, crack: Crack, combination: str) -> None:
    """With nothing else to verify, the limit that every class at least asks gives the verdict something to rest on."""
    clause, limit = clauses.cite_crack_limit(m.code), clauses.crack_limit(m.code, combination, "X0") or 0
    about = T("Limit on the crack width in the mildest exposure", "Apertura limite nell'ambiente meno aggressivo")
    r.verify("crack_width", W_K, crack.w_k / r.w.given("w_max", limit, mm, about=about, clause=clause), clause)


def _qualify(r: Result, m: MaterialSteps, stresses: StageTwo, crack: Crack, w_max: Q | None) -> None:
    """Say where the width is less sure than it looks."""
    if crack.w_k > 0 and not is_regular(stresses.cracked):
        text = T(
            "The crack formula is meant for bending square to a straight face. Here it is applied square to the "
            "neutral axis, and $w_k$ is an estimate.",
            "La formula delle fessure è pensata per la flessione retta su un lembo piano. Qui è applicata "
            "ortogonalmente all'asse neutro e $w_k$ è una stima.",
        )
        r.warn("crack_estimate", text)
    if crack.at_bars is None or crack.at_bars <= crack.w_k:
        return
    text = T(
        "The bars are far apart, so $w_k$ is the width between them. At the bars the formula gives more: {w}.",
        "Le barre sono rade, quindi $w_k$ è l'apertura tra di esse. In corrispondenza delle barre la formula dà di "
        "più: {w}.",
    ).fill(w=crack.at_bars)
    if m.code.name == "NTC2018" and w_max is not None and crack.at_bars > w_max:
        r.fail("crack_at_bars", _AT_BARS, text, m.code.cite(clauses.CRACK_WIDTH))
    else:
        r.warn("crack_at_bars", text)


def _other_combinations(r: Result, m: MaterialSteps, stresses: StageTwo, combination: str, exposure: str) -> None:
    if combination != CHARACTERISTIC:
        text = T(
            "Stresses under the characteristic combination: run the check again with its actions.",
            "Le tensioni in combinazione caratteristica (rara): ripeti la verifica con le sue azioni.",
        )
        limited = clauses.limits_characteristic_compression(m.code, exposure)
        most = m.fck * (CONCRETE_SHARE[CHARACTERISTIC] if limited else 1)
        exceeded = _steel_stress(stresses) > STEEL_SHARE * m.fyk or stresses.sigma_c > most
        if exceeded:
            text = T(
                "Stresses under the characteristic combination: these lighter actions already exceed its limits.",
                "Le tensioni in combinazione caratteristica (rara): queste azioni, minori, ne superano già i limiti.",
            )
            answer = Answer(T("Check them", "Verificale"), {"input.combination": CHARACTERISTIC})
            r.leave_open("characteristic", text, "input.combination", (answer,))
        else:
            r.skip("characteristic", text)
    if combination != QUASI_PERMANENT:
        text = T(
            "Concrete stress and crack width under the quasi-permanent combination.",
            "Tensione nel calcestruzzo e apertura delle fessure in combinazione quasi permanente.",
        )
        r.skip("quasi_permanent", text)
    if combination != FREQUENT and m.code.is_italian:
        r.skip(
            "frequent",
            T("Crack width under the frequent combination.", "L'apertura delle fessure in combinazione frequente."),
        )
    if combination == FREQUENT and not m.code.is_italian:
        text = T(
            "Nothing is verified: for ordinary bars the Eurocode sets no limit under the frequent combination.",
            "Nulla è verificato: per l'armatura ordinaria l'Eurocodice non pone limiti in combinazione frequente.",
        )
        r.warn("no_limits", text)
