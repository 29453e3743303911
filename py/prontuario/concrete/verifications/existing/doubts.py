"""What keeps an existing member's end from a pass: inputs that disagree, and concrete beyond the tests."""

from prontuario.codes.existing import STRONGEST_TESTED
from prontuario.concrete.verifications.existing.member import End
from prontuario.concrete.verifications.hoops.hooped import contradict, doubt_idle_legs
from prontuario.text import T
from prontuario.working import Answer, Doubt, Result


def guard_end(r: Result, end: End) -> None:
    doubt_idle_legs(r, end.hooped)
    if end.detailed and not end.closed:
        text = T(
            "Seismic detailing needs hoops closed at 135°, and these are taken as open at 90°. Say which is true.",
            "I dettagli antisismici richiedono staffe chiuse a 135°, e queste risultano aperte a 90°. Indica il vero.",
        )
        answers = (
            Answer(T("Hooks at 135°", "Ganci a 135°"), {"input.stirrups.hooks": 135}),
            Answer(T("No seismic detailing", "Senza dettagli antisismici"), {"input.detailed": None}),
        )
        contradict(r, "open_hooks", text, "input.detailed", answers)
    fcm = round(end.hooped.reinforced.concrete.fck * end.FC.value, 6)
    if fcm > STRONGEST_TESTED and r.status != "fail":
        text = T(
            "Above {most} MPa the formula for $θ_u$ overrated 12 of 23 laboratory columns, even with its factors. "
            "Confirm the rotation by another model.",
            "Oltre {most} MPa la formula di $θ_u$ ha sovrastimato 12 pilastri di laboratorio su 23, anche con i suoi "
            "coefficienti. Conferma la rotazione con un altro modello.",
        )
        contradict(r, "strong_concrete", text.fill(most=STRONGEST_TESTED), "input.concrete", ())


def lap_doubts(end: End) -> list[Doubt[End]]:
    """If the lap's bars are not those of the named steel. A short hooked lap counts for more than a ribbed one."""
    lap, rebar = end.lap, end.hooped.reinforced.rebar
    if lap is None or not rebar.name or rebar.plain != (lap.bars == "ribbed"):
        return []
    if rebar.plain:
        question = T(
            "This steel's bars are plain, but the lap is of ribbed bars.",
            "Le barre di questo acciaio sono lisce, ma la sovrapposizione è di barre nervate.",
        )
        supposing, worse = T("they have no hooks", "non hanno ganci"), lap._replace(bars="plain")
        names = {"hooked": T("With hooks", "Con ganci"), "plain": T("Without hooks", "Senza ganci")}
    else:
        question = T(
            "This steel's bars are ribbed, but the lap is of plain bars.",
            "Le barre di questo acciaio sono nervate, ma la sovrapposizione è di barre lisce.",
        )
        supposing, worse = T("they are ribbed", "sono nervate"), lap._replace(bars="ribbed")
        names = {"ribbed": T("Ribbed", "Nervate")}
    field = "input.lap.bars"
    answers = tuple(Answer(label, {field: name}) for name, label in names.items())
    return [Doubt("lapped_bars", question, supposing, field, lambda at: at._replace(lap=worse), answers)]
