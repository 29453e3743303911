"""The table of demand and resistance, led by the check that governs."""

from prontuario.present import wording
from prontuario.present.summary import MARKS
from prontuario.text import Lang, T, literal, same
from prontuario.working import Q, Result
from prontuario.working.result import Verification

_CHECK, _WHERE = T("Check", "Verifica"), T("Where", "Dove")
_FIGURES = (T("Demand", "Domanda"), T("Resistance", "Capacità"), T("Ratio", "Rapporto"))
_CLAUSE = T("Clause", "Riferimento")


def by_weight(result: Result) -> list[Verification]:
    """The governing check, then those that fail, then the rest from the largest ratio."""
    return sorted(result.checks, key=lambda c: (c is not result.governing, c.ok, -(c.ratio or 0)))


def checks_html(result: Result, lang: Lang) -> str:
    if not result.checks:
        return ""
    placed = any(check.where for check in result.checks)
    heads = [(text, "") for text in (_CHECK, *[_WHERE] * placed)]
    heads += [*((text, ' class="number"') for text in _FIGURES), (_CLAUSE, "")]
    head = "".join(f'<th scope="col"{style}>{text.html(lang)}</th>' for text, style in heads)
    rows = "".join(_row(check, placed, check is result.governing, lang) for check in by_weight(result))
    return (
        f'<div class="scroll" tabindex="0" role="group" aria-label="{wording.CHECKS.html(lang)}">'
        f'<table class="pairs-table"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>'
    )


def _row(check: Verification, placed: bool, governs: bool, lang: Lang) -> str:
    status = "pass" if check.ok else "fail"
    where = f'<td class="where">{check.where.html(lang) if check.where else ""}</td>' * placed
    digits = check.step.result_digits() if check.step else 0
    sides = [_side(q, digits, lang) for q in check.pair] if check.pair else ["—", "—"]
    pair = "".join(f'<td class="number">{side}</td>' for side in sides)
    mark = f'<span role="img" aria-label="{wording.STATUS[status].html(lang)}">{MARKS[status]}</span>'
    return ('<tr class="marked">' if governs else "<tr>") + (
        f"<td>{check.label.html(lang)}</td>{where}{pair}"
        f'<td class="number {status}">{wording.ratio_text(check.ratio, lang)}\u00a0{mark}</td>'
        f'<td><span class="clause">{check.clause}</span></td></tr>'
    )


def _side(q: Q, digits: int, lang: Lang) -> str:
    amount = literal(q.show(lang, digits))
    return (same("${symbol}$ = {x}").fill(symbol=q.symbol, x=amount) if q.symbol else amount).html(lang)


def reasons_html(result: Result, lang: Lang) -> str:
    """Why a check fails, where its ratio does not tell."""
    failed = [(check.label, check.reason) for check in by_weight(result) if check.reason]
    items = "".join(f"<li>{label.html(lang)}: {reason.html(lang)}</li>" for label, reason in failed)
    title = T("Why it fails", "Motivi dell'esito negativo").html(lang)
    return items and f'<div class="remarks governs"><h3>{title}</h3><ul>{items}</ul></div>'


def findings_html(result: Result, lang: Lang) -> str:
    """The leading values that the table does not already give."""
    tabled = {abs(q.value) / q.unit.job_size for check in result.checks for q in check.pair or ()}
    parts = []
    for value in result.values.values():
        repeated = isinstance(value.raw, float) and any(abs(abs(value.raw) - x) <= 1e-9 * x for x in tabled)
        if value.headline and value.raw is not None and not repeated and value.shown.show(lang) != result.proposal:
            shown = same("${s}$ = {x}").fill(s=value.symbol, x=value.shown) if value.symbol else value.shown
            label = value.about.html(lang) + ":" * (not value.symbol)
            parts.append(f'<span class="label">{label}</span> {shown.html(lang)}')
    between = "\u00a0· " if result.checks else "<br>"
    return f'<p class="findings">{between.join(parts)}</p>' if parts else ""
