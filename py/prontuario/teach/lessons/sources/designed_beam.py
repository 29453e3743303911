"""For `rc.design`: the beam at the depth that it needs, and its strains at failure."""

from functools import partial

from prontuario.jobs.job import Job
from prontuario.present.svg import Canvas, Frame
from prontuario.text import Lang, T, rounded, same
from prontuario.working import Q, Result
from prontuario.working.units import permille

_TITLE = T("The depth needed, and the strains", "L'altezza necessaria e le deformazioni")
_BASE, _WIDTH = 300.0, 150.0
# One scale for all but the deepest beams, so that the depth is seen to change.
_ROOM = 700.0


def add(job: Job, r: Result) -> None:
    found = {step.result.symbol: step.result for step in r.w.steps()}
    xi, eps_cu = job.values.q("xi"), found["ε_cu"]
    about = T("Elongation of the bars at failure", "Allungamento delle barre a rottura")
    eps_s = r.value("eps_s", r.w.let("ε_s", eps_cu * (1 - xi) / xi, permille, about=about))
    r.drawing("needed", _TITLE, partial(_svg, job, found["d_req"].value, eps_cu, eps_s))


def _svg(job: Job, d: float, eps_cu: Q, eps_s: Q, lang: Lang) -> str:
    b, c, xi, u = map(job.values.num, ("b", "c", "xi", "u"))
    h = max(d + c, _ROOM)
    canvas = Canvas(lang, 176)
    frame = Frame.fit((0, -h, b, 0), (40, 20, 90, 150))

    def band(top: float, bottom: float, inset: float, style: str) -> None:
        canvas.shape([frame.all([(inset, -top), (b - inset, -top), (b - inset, -bottom), (inset, -bottom)])], style)

    band(0, d + c, 0, "concrete")
    band(0, xi * d, 0, "compressed")
    steel = h / 90 * h / d
    band(d - steel, d + steel, c, "bar")
    band(c - u * steel, c + u * steel, c, "bar")
    (left, top), (right, bars) = frame.at(0, 0), frame.at(b, -d)
    axis = frame.at(0, -xi * d)[1]
    canvas.dimension((left - 9, top), (left - 9, bars), same("$d$ = {d}").fill(d=rounded(d, 3)), side=-1)
    for y in (top, axis, bars):
        canvas.line([(right + 4, y), (_BASE + 40, y)], "guide")
    scale = _WIDTH / (6 * eps_cu.value)
    pushed, pulled = _BASE + eps_cu.value * scale, _BASE - eps_s.value * scale
    canvas.shape([[(_BASE, top), (pushed, top), (_BASE, axis)]], "compressed")
    canvas.shape([[(_BASE, bars), (pulled, bars), (_BASE, axis)]], "stretched")
    canvas.text((pushed - 10, top - 9), same("$ε_cu$ = {e}").fill(e=eps_cu), style="small accent")
    canvas.text((min(pulled + 20, _BASE - 20), bars + 10), same("$ε_s$ = {e}").fill(e=eps_s), style="small second")
    return canvas.svg(_TITLE)
