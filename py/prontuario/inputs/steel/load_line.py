"""Where the loads cross a channel or an angle, which they twist unless they pass through its shear centre."""

from collections.abc import Callable
from typing import TypeVar

from prontuario.jobs import Choice, Doubted, Values, When
from prontuario.jobs.sorts import Other, Situation
from prontuario.steel.mechanics.section import Section
from prontuario.steel.mechanics.torsion.load_lines import eccentricities
from prontuario.text import T
from prontuario.working import Answer, Doubt

S = TypeVar("S")

_LINES = {
    "flange": T("Middle of the flange", "A metà dell'ala"),
    "web": T("Over the web", "Sull'anima"),
    "centre": T("Shear centre", "Centro di taglio"),
    "held": T("Twist is prevented", "Torsione impedita"),
}
_WORSE = {
    "flange": T("they act on the middle of the flange", "agiscono a metà dell'ala"),
    "web": T("they act over the web", "agiscono sull'anima"),
}
_QUESTION = T(
    "The loads are taken through the shear centre. Anywhere else they twist the beam, unless what it carries "
    "prevents that.",
    "I carichi sono assunti nel centro di taglio. Altrove torcono la trave, se ciò che porta non lo impedisce.",
)


def load_line_field(applies: Callable[[Situation], object], when: When | None = None) -> Choice:
    """`applies` says whether this job's loads could twist its section."""
    others = [Other(label, line, _WORSE.get(line)) for line, label in _LINES.items()]
    says = T("loads through the shear centre", "carichi nel centro di taglio")
    return Choice(
        "load_line",
        T("Load on a channel or angle", "Carico su U o angolare"),
        _LINES,
        optional=True,
        blank=T("Not stated", "Non indicato"),
        assumes=Doubted(says, lambda at: others if applies(at) else (), applies, tried_as="load_line"),
        rare=True,
        when=when,
        help=T("Off the shear centre, it twists the beam.", "Fuori dal centro di taglio, torce la trave."),
    )


def worst_line(section: Section) -> str | None:
    """The one farthest from the shear centre."""
    lines = eccentricities(section)
    return max(lines, key=lines.__getitem__, default=None)


def load_line_doubts(v: Values, section: Section, swap: Callable[[S, str], S]) -> list[Doubt[S]]:
    """One doubt if the job does not say where the loads act. `swap` puts a line in the subject."""
    line = worst_line(section)
    if line is None or v.get("load_line") or v.get("load_level") == "centre":
        return []
    field = v.field("load_line")
    answers = tuple(Answer(label, {field: name}) for name, label in _LINES.items())
    return [Doubt("load_line", _QUESTION, _WORSE[line], field, lambda subject: swap(subject, line), answers, True)]
