"""What a result says of the profile that it chose from a family."""

from collections.abc import Sequence

from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.properties import PROPERTIES, quantity
from prontuario.text import T, Text, literal
from prontuario.working import Result
from prontuario.working.result import Remark

PROFILE = T("Profile", "Profilo")


def report_choice(r: Result, family: str, chosen: Section) -> None:
    text = T(
        "The {family} profiles were tried in order of mass. This is the working of {name}.",
        "I profili {family} sono stati provati in ordine di peso. Segue la verifica di {name}.",
    )
    r.w.note(text.fill(family=family, name=chosen.name))
    r.proposal = chosen.name
    r.fact("name", (chosen.single or chosen).name, PROFILE, literal(chosen.name), headline=True)
    r.value("mass", quantity(chosen, "mass"), headline=True)


def warn_if_incomplete(r: Result, chosen: Section) -> None:
    if r.status == "incomplete":
        text = T(
            "No profile of this family passes outright. {name} is the lightest that does not fail what was checked.",
            "Nessun profilo della serie è pienamente verificato. {name} è il più leggero che supera "
            "le verifiche svolte.",
        )
        r.warn("none_complete", text.fill(name=chosen.name))


def offer_lighter(r: Result, lighter: Section, its: Result) -> None:
    """Name a lighter profile whose own result is `incomplete`."""
    gap = next(remark for remark in its.unchecked if remark.governs)
    text = T(
        "{name} is lighter, and may do once this is settled. {gap}",
        "{name} è più leggero e può bastare, una volta chiarito questo punto. {gap}",
    )
    r.warnings.append(Remark("lighter", text.fill(name=lighter.name, gap=gap.text), gap.field, answers=gap.answers))


def none_passes(r: Result, family: str, heaviest: Section, its: Result, names: Sequence[str]) -> None:
    """The heaviest profile's working shows how far off the family is. Its values in `names` are given as absent."""
    reason = T(
        "No {family} profile passes. The heaviest, {name}: {why} Try another family or steel, or add restraints.",
        "Nessun profilo {family} è verificato. Il più pesante, {name}: {why} Prova un'altra serie o un altro "
        "acciaio, oppure aggiungi dei ritegni.",
    ).fill(family=family, name=heaviest.name, why=why_not(its))
    r.fail("selection", T("No profile passes", "Nessun profilo è verificato"), reason)
    r.w.lines += its.w.lines
    r.unchecked += its.unchecked
    r.absent("name", "", PROFILE, headline=True)
    r.absent("mass", PROPERTIES["mass"].symbol, PROPERTIES["mass"].about)
    for name in names:
        r.absent(name, its.values[name].symbol, its.values[name].about)


def why_not(result: Result) -> Text:
    """What keeps a profile from passing."""
    check = result.governing
    if result.status == "incomplete" or check is None:
        gap = next(remark for remark in result.unchecked if remark.governs)
        text = T("not checked, and could govern: {gap}", "esclusa, ma può essere determinante: {gap}")
        return gap.text if gap.field else text.fill(gap=gap.text)
    if check.ratio is None:
        return check.reason or check.label
    return T("“{check}” gives {ratio} > 1.", "«{check}» dà {ratio} > 1.").fill(
        check=check.label, ratio=max(round(check.ratio, 3), 1.001)
    )
