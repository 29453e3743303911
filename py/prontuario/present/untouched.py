"""The example's values on the page's line of assumptions."""

from html import escape

from prontuario.text import Lang, T
from prontuario.working.result import Assumption

_FROM_THE_EXAMPLE = T("from the example:", "dall'esempio:")
_CONFIRM = T("Confirm them", "Confermali")


def untouched_buttons(values: Assumption, lang: Lang) -> str:
    """Each leads to its field, and the last confirms them all."""
    button = '<button type="button" class="link untouched" data-goto="{}">{}{}</button>'
    heads = [f"{_FROM_THE_EXAMPLE.html(lang)} ", *[""] * (len(values.parts) - 1)]
    each = [button.format(escape(p.field), h, p.text.html(lang)) for p, h in zip(values.parts, heads, strict=True)]
    return "".join(each) + f'<button type="button" class="link" data-confirm>{_CONFIRM.html(lang)}</button>'
